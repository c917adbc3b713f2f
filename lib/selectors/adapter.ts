/** An attribute, as the DOM describes it. */
export interface AdapterAttribute {
  readonly localName: string;
  readonly namespaceURI?: string | null | undefined;
  readonly value: string;
}

/**
 * How to read a tree. The first four functions are enough for most selectors.
 *
 * @example
 * const adapter = {
 *   name: (node) => node.tag,
 *   parent: (node) => node.parent,
 *   children: (node) => node.children,
 *   attribute: (element, name) => element.attributes.get(name),
 * };
 */
export interface Adapter<Node> {
  /** An element's name without its prefix. Nothing for another node, such as a text or the document. */
  name(node: Node): string | null | undefined;
  parent(node: Node): Node | null | undefined;
  /** The children, in order. They need not all be elements. */
  children(node: Node): Iterable<Node> | null | undefined;
  /** The value of the attribute with this name and no namespace. Nothing if there is none. */
  attribute(element: Node, name: string): string | null | undefined;
  /** The text of a text node, and nothing for any other. For `:empty`, `:dir()` and `:placeholder-shown`. */
  text?(node: Node): string | null | undefined;
  /** An element's namespace URL, or null if it has none. Default: HTML's. */
  namespace?(element: Node): string | null | undefined;
  /** All attributes, for selectors such as `[xlink|href]`. */
  attributes?(element: Node): Iterable<AdapterAttribute>;
  /** The kind of document, which decides where case matters. Default: `'html'`. */
  mode?(node: Node): 'html' | 'quirks' | 'xml';
  /**
   * Whether a pseudo-class such as `hover`, `checked` or `state(busy)` holds. Return nothing to have it worked out from
   * the markup, or taken as false where the markup cannot tell.
   */
  state?(element: Node, pseudoClass: string): boolean | undefined;
  /** The node before, which is otherwise looked up among the parent's children. */
  previous?(node: Node): Node | null | undefined;
  /** The node after, likewise. */
  next?(node: Node): Node | null | undefined;
}
