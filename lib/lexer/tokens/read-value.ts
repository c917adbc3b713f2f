import type { List } from '../../ast/list.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { checkLength, DefaultLimit, type Limits } from '../../tokenizer/limits.js';
import { Token } from '../../tokenizer/token-type.js';
import type { LexerSyntax } from '../config.js';
import type { ValueToken } from '../value-token.js';
import { TokenList } from './token-list.js';

/** The tokens of a value. The usual nodes of a value are read directly, and any others are printed first. */
export function readValue(value: CssNode | string, syntax: LexerSyntax, limits?: Limits): TokenList {
  const list = new TokenList(limits?.maxDepth ?? DefaultLimit.MaxDepth);
  if (typeof value !== 'string') return addNode(list, value) ? list.finish() : readPrinted(value, syntax, limits);
  checkLength(value.length, limits?.maxLength);
  list.css = value;
  list.scan(value);
  return list.finish();
}

/** The tokens of nodes that are one token each. A function is listed twice, for its start and its end. */
export function readNodes(nodes: CssNode | CssNode[]): ValueToken[] {
  const list = new TokenList(DefaultLimit.MaxDepth);
  for (const node of Array.isArray(nodes) ? nodes : [nodes]) {
    if (node.type !== 'Function') addNode(list, node);
    else if (list.opener?.node === node) list.addPunctuation(Token.RightParenthesis, ')', node);
    else list.openFunction(node.name, node);
  }
  return list.finish().tokens;
}

/** The tokens of a node's printed text, each with the innermost node that printed it. */
export function readPrinted(value: CssNode, syntax: LexerSyntax, limits?: Limits): TokenList {
  const ends: number[] = [];
  const owners: CssNode[] = [];
  let owner = value;
  const list = new TokenList(limits?.maxDepth ?? DefaultLimit.MaxDepth);
  list.css = syntax.generate(value, {
    decorator: (handlers) => ({
      ...handlers,
      node(node) {
        const outer = owner;
        handlers.node((owner = node));
        owner = outer;
      },
      emit(text, type, isAuto) {
        ends.push((ends.at(-1) ?? 0) + text.length);
        owners.push(owner);
        handlers.emit(text, type, isAuto);
      },
    }),
  });
  let piece = 0;
  list.scan(list.css, (offset) => {
    while (ends[piece] <= offset) piece++;
    return owners[piece];
  });
  return list.finish();
}

/** False for a node that has to be printed. */
function addNode(list: TokenList, node: CssNode): boolean {
  switch (node.type) {
    case 'Value':
      return addChildren(list, node.children);
    case 'Identifier':
      list.addName(Token.Ident, node.name, node, node.name);
      return true;
    case 'Dimension':
      list.add(Token.Dimension, canonicalName(node.unit), node.value, node, node.value + node.unit);
      return true;
    case 'Number':
      list.add(Token.Number, '', node.value, node, node.value);
      return true;
    case 'Percentage':
      list.add(Token.Percentage, '%', node.value, node, `${node.value}%`);
      return true;
    case 'Hash':
      list.addName(Token.Hash, node.value, node, `#${node.value}`);
      return true;
    case 'String':
    case 'Url':
      list.add(node.type === 'Url' ? Token.Url : Token.String, '', node.value, node, null);
      return true;
    case 'Function':
      list.openFunction(node.name, node);
      return addRestOfBlock(list, node, Token.RightParenthesis, ')');
    case 'Parentheses':
      list.addPunctuation(Token.LeftParenthesis, '(', node);
      return addRestOfBlock(list, node, Token.RightParenthesis, ')');
    case 'Brackets':
      list.addPunctuation(Token.LeftSquareBracket, '[', node);
      return addRestOfBlock(list, node, Token.RightSquareBracket, ']');
    case 'Operator':
    case 'Raw':
    case 'WhiteSpace':
      if (node.value === ',') list.add(Token.Comma, ',', ',', node, ',');
      else scanNode(list, node.value, node);
      return true;
    default:
      return false;
  }
}

// A closure in `addNode` would make every call allocate its scope.
function scanNode(list: TokenList, text: string, node: CssNode): void {
  list.scan(text, () => node);
}

function addRestOfBlock(list: TokenList, node: CssNode & { children: List<CssNode> }, type: Token, text: string) {
  if (!addChildren(list, node.children)) return false;
  list.addPunctuation(type, text, node);
  return true;
}

function addChildren(list: TokenList, children: List<CssNode> | CssNode[]): boolean {
  if (Array.isArray(children)) {
    for (let index = 0; index < children.length; index++) {
      if (index > 0) separate(list, children[index - 1], children[index]);
      if (!addNode(list, children[index])) return false;
    }
    return true;
  }
  for (let item = children.head; item !== null; item = item.next) {
    if (!addNode(list, item.data)) return false;
    if (item.next !== null) separate(list, item.data, item.next.data);
  }
  return true;
}

/** A tree keeps white space only where it matters, inside operators. Other neighbours are taken to be apart. */
function separate(list: TokenList, previous: CssNode, next: CssNode): void {
  if (previous.type !== 'Operator' && next.type !== 'Operator') list.addSpace(' ');
}
