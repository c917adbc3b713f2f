import { groupByPrecedence } from '../../definition-syntax/group.js';
import type { DSNode, DSNodeGroup, DSNodeMultiplier, DSNodeType } from '../../definition-syntax/nodes.js';
import { isDigit } from '../../tokenizer/char-code.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import { DefaultLimit } from '../../tokenizer/limits.js';
import { Token } from '../../tokenizer/token-type.js';
import { TokenList } from '../tokens/token-list.js';
import { isPunctuation } from '../value-token.js';
import { AnyOrder } from './any-order.js';
import { Block } from './block.js';
import { Choice } from './choice.js';
import type { Grammars } from './grammars.js';
import { Comma, Literal, Spelling } from './literals.js';
import { pairBrackets, type BlockNode } from './pair-brackets.js';
import { Range } from './range.js';
import { Recursion, Reference } from './reference.js';
import { Optional, Repeat, UNBOUNDED } from './repeat.js';
import { NonEmpty, Sequence } from './sequence.js';
import type { Term } from './term.js';

/** Turns the tree of a grammar into terms. */
export function compile(node: DSNode | BlockNode, grammars: Grammars): Term {
  switch (node.type) {
    case 'Group': {
      const term = compileGroup(pairBrackets(node), grammars);
      return node.disallowEmpty ? new NonEmpty(term) : term;
    }
    case 'Block': {
      const compileContents = (): Term => compileGroup(groupByPrecedence(node.contents), grammars);
      return new Block(compile(node.opener, grammars), compileContents, node.closer);
    }
    case 'Multiplier':
      return compileMultiplier(node, grammars);
    case 'Boolean':
      return compileBoolean(compile(node.term, grammars), grammars);
    case 'Type':
      return compileType(node, grammars, false);
    case 'Property':
      return new Reference(node, grammars.ofPropertyReference(node.name));
    case 'Keyword': {
      const isNumeric = isDigit(node.name.charCodeAt(node.name.startsWith('-') ? 1 : 0));
      return isNumeric ? compileText(node, node.name) : new Literal(node, Token.Ident, asciiLowerCase(node.name));
    }
    case 'AtKeyword':
      return new Literal(node, Token.AtKeyword, asciiLowerCase(node.name));
    case 'Function':
      return new Literal(node, Token.Function, asciiLowerCase(node.name));
    case 'Comma':
      return new Comma(node);
    case 'Token':
      return compileText(node, node.value);
    case 'String':
      return compileText(node, node.value.slice(1, -1));
    default:
      throw new Error(`Unknown node type: ${(node as DSNode).type}`);
  }
}

function compileText(node: DSNode, text: string): Term {
  const list = new TokenList(DefaultLimit.MaxDepth);
  list.scan(text);
  const [first] = list.tokens;
  if (text.length === 1 && first && isPunctuation(first, text) && first.type !== Token.Ident)
    return new Literal(node, first.type, text);
  return list.tokens.length === 0 ? new Sequence([]) : new Spelling(node, list.tokens);
}

function compileType(node: DSNodeType, grammars: Grammars, withPercentages: boolean): Term {
  const term = new Reference(node, grammars.ofType(node, withPercentages));
  return node.opts ? new Range(term, node.opts) : term;
}

function compileMultiplier(node: DSNodeMultiplier, grammars: Grammars): Term {
  const term = compile(node.term, grammars);
  if (node.max === 1) return node.min === 0 ? new Optional(term) : term;
  return new Repeat(term, node.min, node.max || UNBOUNDED, node.comma ? new Literal(node, Token.Comma, ',') : null);
}

function compileGroup({ terms, combinator }: DSNodeGroup, grammars: Grammars): Term {
  if (terms.length === 1) return compile(terms[0], grammars);
  if (combinator === '|') return compileChoice(terms, grammars);
  const compiled = terms.map((term) => compile(term, grammars));
  return combinator === ' ' ? new Sequence(compiled) : new AnyOrder(compiled, combinator === '&&', findTwins(terms));
}

/** Beside `<percentage>`, math may have percentages. https://drafts.csswg.org/css-values-4/#mixed-percentages */
function compileChoice(terms: readonly DSNode[], grammars: Grammars): Term {
  const has = (name: string): boolean => terms.some((term) => term.type === 'Type' && term.name === name);
  const withPercentages = has('percentage');
  return new Choice(
    terms.map((term) => {
      if (term.type !== 'Type') return compile(term, grammars);
      return compileType(term, grammars, withPercentages || (term.name === 'number' && has('length-percentage')));
    }),
  );
}

/** Up to so many terms, trying every subset costs less than comparing them. */
const MAX_UNCOMPARED = 8;

function findTwins(terms: readonly DSNode[]): number[] {
  if (terms.length <= MAX_UNCOMPARED) return terms.map(() => -1);
  const texts = terms.map((term) => JSON.stringify(term));
  return texts.map((text, index) => (index === 0 ? -1 : texts.lastIndexOf(text, index - 1)));
}

/** https://drafts.csswg.org/css-values-5/#boolean */
function compileBoolean(test: Term, grammars: Grammars): Term {
  const keyword = (name: string): Term => compile({ type: 'Keyword', name }, grammars);
  const opener = compile({ type: 'Token', value: '(' }, grammars);
  const nested = new Block(opener, () => expression, { type: 'Token', value: ')' });
  const operand = new Choice([test, nested, grammars.ofText('<function-token> <any-value>? ) | ( <any-value>? )')]);
  const chain = (name: string): Term => new Repeat(new Sequence([keyword(name), operand]), 0, UNBOUNDED, null);
  const expression: Term = new Choice([
    new Sequence([keyword('not'), operand]),
    new Sequence([operand, new Choice([chain('and'), chain('or')])]),
  ]);
  return expression;
}

/** Compiles once, and lets the grammar refer to itself meanwhile. */
export function compileOnce(compiled: WeakMap<object, Term>, key: object, build: () => Term): Term {
  let term = compiled.get(key);
  if (term !== undefined) return term;
  compiled.set(key, new Recursion(() => compileOnce(compiled, key, build)));
  try {
    compiled.set(key, (term = build()));
    return term;
  } finally {
    if (term === undefined) compiled.delete(key);
  }
}
