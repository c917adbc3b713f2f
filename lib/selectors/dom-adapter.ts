import type { Adapter, AdapterAttribute } from './adapter.js';
import { isMarkupState } from './html/states.js';

/** The members of DOM nodes that are read. */
interface DomNode {
  nodeType: number;
  nodeValue: string | null;
  localName: string;
  namespaceURI: string | null;
  parentNode: DomNode | null;
  firstChild: DomNode | null;
  previousSibling: DomNode | null;
  nextSibling: DomNode | null;
  ownerDocument: DomNode | null;
  attributes: Iterable<AdapterAttribute>;
  getAttributeNS(namespace: null, name: string): string | null;
  matches(selector: string): boolean;
  contentType?: string;
  compatMode?: string;
  type?: string;
  value?: string;
  checked?: boolean;
  selected?: boolean;
  indeterminate?: boolean;
}

const enum NodeType {
  Element = 1,
  Text = 3,
  CData = 4,
  Document = 9,
}

function childrenOf(node: DomNode): DomNode[] {
  const children: DomNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Only the DOM's own engine knows of the pointer, the focus and the like. It throws on a name that it lacks. */
function askEngine(element: DomNode, pseudoClass: string): boolean | undefined {
  try {
    return element.matches(`:${pseudoClass}`);
  } catch {
    return undefined;
  }
}

/** What the user or a script may have changed since the markup was read. */
function state(element: DomNode, pseudoClass: string): boolean | undefined {
  const inputType = element.localName === 'input' ? element.type : undefined;
  switch (pseudoClass) {
    case 'root':
      return element.parentNode?.nodeType === NodeType.Document;
    case 'checked':
      if (element.localName === 'option') return element.selected;
      return inputType === 'checkbox' || inputType === 'radio' ? element.checked : undefined;
    case 'indeterminate':
      return inputType === 'checkbox' ? element.indeterminate : undefined;
    case 'blank':
      return typeof element.value === 'string' && (inputType || element.localName === 'textarea')
        ? element.value === ''
        : undefined;
    case 'defined':
    case 'open':
      return askEngine(element, pseudoClass);
    default:
      return isMarkupState(pseudoClass) ? undefined : askEngine(element, pseudoClass);
  }
}

export const domAdapter: Adapter<DomNode> = {
  name: (node) => (node.nodeType === NodeType.Element ? node.localName : null),
  parent: (node) => node.parentNode,
  children: childrenOf,
  attribute: (element, name) => element.getAttributeNS(null, name),
  text: (node) => (node.nodeType === NodeType.Text || node.nodeType === NodeType.CData ? node.nodeValue : null),
  namespace: (element) => element.namespaceURI,
  attributes: (element) => element.attributes,
  mode(node) {
    const { contentType = 'text/html', compatMode } = node.ownerDocument ?? node;
    return contentType !== 'text/html' ? 'xml' : compatMode === 'BackCompat' ? 'quirks' : 'html';
  },
  state,
  previous: (node) => node.previousSibling,
  next: (node) => node.nextSibling,
};
