import { readBlockContents } from '../../ast/block-contents.js';
import type {
  Atrule,
  Block,
  Combinator,
  CssNode,
  Declaration,
  DeclarationList,
  Raw,
} from '../../ast/nodes.generated.js';
import { missingEnd, trackBrackets } from '../../generator/unclosed.js';
import { createParse, type ParseFunction } from '../../parser/create-parse.js';
import { cssDialect } from '../../parser/css-dialect.js';
import type { AtruleReaders } from '../../parser/dialect.js';
import type { Parser } from '../../parser/parser.js';
import { selectorList } from '../../parser/pseudos.js';
import { readForgivingList } from '../../parser/selector-lists.js';
import { Char } from '../../tokenizer/char-code.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';
import type { StopAt } from '../../tokenizer/stop-at.js';
import { UNPAIRED } from '../../tokenizer/token-table.js';
import { isCloser, Token } from '../../tokenizer/token-type.js';
import type { CommonOptions, CustomAtRuleDefinition } from '../options.js';
import { hooked } from './rule-hook.js';

// The parser keeps whatever it can. A compiler has to know what a browser would drop, so these readers are stricter.

/** A value may hold anything but these tokens. https://drafts.csswg.org/css-syntax/#typedef-declaration-value */
function readDeclaration(parser: Parser): Declaration {
  const first = parser.tokenIndex;
  const node = cssDialect.nodes.Declaration(parser);
  const { types, starts, tokenIndex } = parser;
  for (let index = first; index < tokenIndex; index++) {
    const type = types[index];
    if (type === Token.BadString) parser.error('The string is not closed on its line', starts[index]);
    if (type === Token.BadUrl) parser.error('This address needs quotes', starts[index]);
    if (isCloser(type) && parser.table.pairs[index] === UNPAIRED)
      parser.error(`"${parser.source[starts[index]]}" closes nothing`, starts[index]);
  }
  if (typeof node.important === 'string' && canonicalName(node.important) === 'important') node.important = true;
  return node;
}

/** The bundler reports at these two, and positions for them alone cost next to nothing. */
function readAtrule(parser: Parser, nested?: boolean): Atrule {
  const start = parser.tokenStart;
  const node = cssDialect.nodes.Atrule(parser, nested);
  const name = canonicalName(node.name);
  if (name === 'import' || name === 'namespace')
    node.loc ??= parser.locator.getLocationRange(start, parser.tokenStart, parser.filename);
  return node;
}

/** These two keep no node for a `;` that ends nothing. */
function readBlock(parser: Parser, holdsDeclarations: boolean): Block {
  const start = parser.tokenStart;
  parser.eat(Token.LeftCurlyBracket);
  const children = readBlockContents(parser, holdsDeclarations, false);
  parser.close(Token.RightCurlyBracket);
  return { type: 'Block', loc: parser.locate(start), children };
}

function readDeclarationList(parser: Parser): DeclarationList {
  const children = readBlockContents(parser, true, false);
  return { type: 'DeclarationList', loc: parser.locateList(children), children };
}

/** The end of the input closes everything, but the output may go on after it. */
function readRaw(parser: Parser, stopAt: StopAt | null, trim: boolean): Raw {
  const { tokenIndex: first, tokenStart } = parser;
  const node = cssDialect.nodes.Raw(parser, stopAt, trim);
  if (!parser.eof || first === parser.tokenCount) return node;
  const { types, starts, source, tokenCount } = parser;
  const closers = types.subarray(first, tokenCount).reduce(trackBrackets, '');
  const end = missingEnd(types[tokenCount - 1], source.slice(starts[tokenCount - 1])) + closers;
  if (end !== '') node.value = source.slice(tokenStart) + end;
  return node;
}

function readCombinator(parser: Parser, allowsDeep: boolean): Combinator {
  const start = parser.tokenStart;
  const node = cssDialect.nodes.Combinator(parser);
  if (node.name === '>' && parser.isDelim(Char.GreaterThan) && parser.isDelim(Char.GreaterThan, 1)) {
    parser.skip(2);
    node.name = '>>>';
    node.loc = parser.locate(start);
  }
  if (!allowsDeep && (node.name === '>>>' || node.name.startsWith('/')))
    parser.error(`"${node.name}" is not standard: it needs nonStandard.deepSelectorCombinator`, start);
  const next = parser.getTokenStart(parser.significantIndex(parser.tokenIndex));
  if ('>+~,){'.includes(parser.source.charAt(next))) parser.error('Selector is expected', next);
  return node;
}

function customReaders({ body }: CustomAtRuleDefinition): AtruleReaders {
  return { prelude: null, block: (parser) => parser.nodes.Block(parser, body !== 'rule-list') };
}

/** Gives the nodes of one type a `loc`, in a parse that is otherwise without positions. */
function located<Node extends CssNode>(read: (parser: Parser, nested?: boolean) => Node): typeof read {
  return (parser, nested) => {
    const start = parser.locator.getPosition(parser.tokenStart);
    const node = read(parser, nested);
    node.loc = { source: parser.filename, start, end: parser.locator.getPosition(parser.tokenStart) };
    return node;
  };
}

function createParser({ nonStandard, cssModules, customAtRules }: CommonOptions, locatesRules: boolean): ParseFunction {
  const allowsDeep = Boolean(nonStandard?.deepSelectorCombinator);
  const pseudos = new Map(cssDialect.pseudos).set('is', readForgivingList).set('where', readForgivingList);
  if (cssModules) pseudos.set('global', selectorList).set('local', selectorList);
  const atrules = new Map(cssDialect.atrules);
  for (const [name, rule] of Object.entries(customAtRules ?? {}))
    atrules.set(asciiLowerCase(name), customReaders(rule));
  const nodes = {
    ...cssDialect.nodes,
    Atrule: locatesRules ? located(readAtrule) : hooked(readAtrule),
    Block: readBlock,
    Combinator: (parser: Parser) => readCombinator(parser, allowsDeep),
    Declaration: locatesRules ? located(readDeclaration) : readDeclaration,
    DeclarationList: readDeclarationList,
    Raw: readRaw,
    Rule: locatesRules ? located(cssDialect.nodes.Rule) : hooked(cssDialect.nodes.Rule),
  };
  return createParse({ ...cssDialect, nodes, pseudos, atrules });
}

const plainParsers: ParseFunction[] = [];

/** The parser for the syntax that the options allow. */
export function parserFor(options: CommonOptions, locatesRules = false): ParseFunction {
  const isPlain = !options.nonStandard && !options.cssModules && !options.customAtRules;
  return isPlain
    ? (plainParsers[Number(locatesRules)] ??= createParser({}, locatesRules))
    : createParser(options, locatesRules);
}
