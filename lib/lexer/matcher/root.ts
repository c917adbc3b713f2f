import type { List } from '../../ast/list.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { Reference } from './reference.js';
import type { Step } from './step.js';

const MAX_KNOWN = 256;
const MAX_KNOWN_LENGTH = 32;

/** The only child of a `Value`. */
export function onlyChildOf(value: CssNode | string): CssNode | null {
  if (typeof value === 'string' || value.type !== 'Value') return null;
  const children = value.children as List<CssNode> | CssNode[];
  if (Array.isArray(children)) return children.length === 1 ? children[0] : null;
  return children.head !== null && children.head.next === null ? children.head.data : null;
}

/** The text of a node that is one short token, or `''`. */
function keyOf(node: CssNode): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'Number':
      return node.value;
    case 'Dimension':
      return node.value + node.unit;
    case 'Percentage':
      return `${node.value}%`;
    case 'Hash':
      return `#${node.value}`;
    default:
      return '';
  }
}

/**
 * The grammar of a whole value. Three in four real values are one keyword, number or colour, and a property sees the
 * same few again and again, so the root keeps how those matched.
 */
export class Root extends Reference {
  private readonly known = new Map<string, { type: string; step: Step }>();

  recall(node: CssNode): Step | null {
    const known = this.known.get(keyOf(node));
    return known !== undefined && known.type === node.type ? known.step : null;
  }

  remember(node: CssNode, step: Step): void {
    const key = keyOf(node);
    if (key === '' || key.length > MAX_KNOWN_LENGTH) return;
    if (this.known.size >= MAX_KNOWN) this.known.clear();
    // A slice of a stylesheet would keep all of it alive.
    this.known.set(`${key} `.slice(0, -1), { type: node.type, step });
  }
}
