import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** One complex selector: simple selectors and combinators in a flat list. */
export interface Selector extends CssNodeCommon {
  type: 'Selector';
  children: List<CssNode>;
}

export const shape: NodeShape = {
  structure: {
    children: [
      [
        'TypeSelector',
        'IdSelector',
        'ClassSelector',
        'AttributeSelector',
        'PseudoClassSelector',
        'PseudoElementSelector',
        'NestingSelector',
        'Combinator',
        'Percentage',
      ],
    ],
  },
};

export function parse(parser: Parser): Selector {
  const children = parser.readSequence(parser.dialect.scopes.Selector);
  if (children.isEmpty) parser.error('Selector is expected');
  return { type: 'Selector', loc: parser.locateList(children), children };
}

/** Within a compound, a space would be a combinator. */
function keepCompound(previous: CssNode, next: CssNode, out: Printer): void {
  const { type } = next;
  if ((type !== 'TypeSelector' && type !== 'Percentage') || previous.type === 'Combinator') return;
  if (type === 'TypeSelector' && next.name.startsWith('|') && previous.type === 'TypeSelector')
    out.token(Token.Comment, '/**/');
  else out.keepTogether();
}

export function print(node: Selector, out: Printer): void {
  out.children(node, keepCompound);
}
