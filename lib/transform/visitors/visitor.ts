import type { CssNode, CssNodePlain } from '../../ast/nodes.generated.js';
import type { VisitorDependency } from '../result.js';

/** What takes a node's place: a node, CSS text, or an array of either. An empty array removes it, and nothing keeps it. */
export type VisitorResult = CssNode | CssNodePlain | string | ReadonlyArray<CssNode | CssNodePlain | string> | void;

type NodeOf<Type> = Extract<CssNode, { type: Type }>;

/** Where the visited node is. The object is reused, so read it during the call. */
export interface VisitContext {
  /** The name of the file. */
  readonly filename: string;
  /** The node that holds this one, or null at the root. */
  readonly parent: CssNode | null;
  /** The nearest at-rule around the node. */
  readonly atrule: NodeOf<'Atrule'> | null;
  /** The nearest style rule around the node. */
  readonly rule: NodeOf<'Rule'> | null;
  /** The declaration around the node. */
  readonly declaration: NodeOf<'Declaration'> | null;
  /** Adds a warning at the node to the result. */
  warn(message: string): void;
}

/** Sees one node. */
export type Visit<Node> = (node: Node, context: VisitContext) => VisitorResult;

/** The node types whose visitors may be keyed by name: a property for `Declaration`, a unit for `Dimension`. */
type NamedType = Extract<CssNode, { name: unknown } | { type: 'Declaration' | 'Dimension' }>['type'];

type VisitsOf<Type> = Visit<NodeOf<Type>> | (Type extends NamedType ? Record<string, Visit<NodeOf<Type>>> : never);

/**
 * Functions by node type, and then optionally by name. `Rule` is called before a rule's children, `RuleExit` after.
 *
 * @example
 * const visitor = { Function: { theme: () => '2rem' }, Declaration: { zoom: () => [] } };
 */
export type Visitor = { [Type in CssNode['type'] as Type | `${Type}Exit`]?: VisitsOf<Type> | undefined };

/** What a visitor function is given. */
export interface VisitorOptions {
  /** Lists a file or a pattern in the result's `dependencies`. */
  addDependency: (dependency: VisitorDependency) => void;
}

/** Makes a visitor. It is called once for each compilation, so it is the place for state. */
export type VisitorFunction = (options: VisitorOptions) => Visitor;
