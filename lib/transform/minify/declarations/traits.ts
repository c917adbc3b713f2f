// What it takes for a browser to read a declaration, which decides whether another is its fallback.
import * as history from '../../../../data/minify/first-grammars.js';
import { functionNameOf } from '../../../ast/node-kinds.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { namedColorValues } from '../../../color/named-colors.generated.js';

import { lexer } from '../../../lexer/default-lexer.js';

import { isSubstitution } from '../../../lexer/substitution.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { keywordOf, print, someDeep } from '../nodes.js';
import type { Entry } from './pool.js';

/** The facts about a declaration that take the lexer to find. */
export interface Traits {
  readonly isValid: boolean;
  /** Whether it holds `var()` and no other function of that kind. Every browser that has `var()` reads it. */
  readonly onlyNeedsVar: boolean;
  /** The value without its quantities. A browser that reads one value reads every valid one of the same shape. */
  readonly shape: string;
  /** Whether it fits the grammar that the property first had. */
  readonly fitsFirstGrammar: boolean;
  /** The shapes of its components that are newer than CSS 2. */
  readonly novelties: readonly string[];
  /** Whether those have been in every engine for long. */
  readonly isEstablished: boolean;
}

let grammars: Map<string, string> | undefined;

function listFirstGrammars(): Map<string, string> {
  return new Map(
    history.firstGrammars.flatMap(([text, names]) =>
      names.split(' ').flatMap((name) => history.sides.map((side) => [name.replace('*', side), text] as const)),
    ),
  );
}

const isLaterColor = (node: CssNode): boolean => history.laterColorNames.includes(keywordOf(node));
const signOf = (text: string): string => (text.startsWith('-') ? '-' : '');

function shapeOf(node: CssNode, isArgument: boolean): string {
  switch (node.type) {
    case 'Identifier':
      return namedColorValues.has(keywordOf(node)) && !isLaterColor(node) ? '#' : keywordOf(node);
    case 'Hash':
      return node.value.length % 3 === 0 ? '#' : '#alpha';
    case 'Dimension':
      return `${signOf(node.value)}1${history.firstUnits.includes(node.unit) ? 'px' : node.unit}`;
    case 'Percentage':
      return `${signOf(node.value)}1%`;
    case 'Number':
      // Browsers have differed on single numbers, such as `font-weight: 450`.
      return isArgument ? '1' : node.value;
    case 'String':
    case 'Url':
      return node.type;
    case 'Function':
    case 'Parentheses': {
      const inside = node.children.toArray().map((child) => shapeOf(child, true));
      return `${functionNameOf(node)}(${inside.join(' ')})`;
    }
    default:
      return print(node);
  }
}

function isNovel(node: CssNode): boolean {
  if (node.type === 'Dimension') return !history.firstUnits.includes(node.unit);
  if (node.type === 'Hash') return node.value.length % 3 !== 0;
  return node.type === 'Function' ? node.name !== 'url' : isLaterColor(node);
}

function isRecent(node: CssNode): boolean {
  if (node.type === 'Dimension') return isNovel(node) && !history.establishedUnits.includes(node.unit);
  if (node.type !== 'Function') return false;
  const name = canonicalName(node.name);
  if (!history.establishedFunctions.includes(name)) return true;
  // Constants, relative colours and the division of units are all recent.
  const inside = shapeOf(node, true);
  const hasWord = someDeep(node.children, (child) => child.type === 'Identifier');
  return (
    hasWord ||
    (name === 'calc' ? inside.replaceAll('/ 1 ', '').replaceAll('/ 1)', '').includes('/') : !inside.includes(','))
  );
}

function study({ property, value, text, important }: Entry): Traits {
  const traits = {
    isValid: false,
    onlyNeedsVar: false,
    shape: '',
    fitsFirstGrammar: false,
    novelties: [],
    isEstablished: false,
  };
  if (typeof important === 'string') return traits;
  if (property.isCustom) {
    // Any property takes what a custom property does, once its value holds a `var()`.
    return { ...traits, isValid: lexer.matchProperty('color', `var(--a) ${text}`).error === null };
  }
  if (value.type === 'Raw' || !property.isUnderstood) return traits;
  const { error, deferred } = lexer.matchProperty(property.name, value);
  if (error !== null) return traits;
  const nodes = value.children.toArray();
  if (deferred) {
    const isOther = (node: CssNode): boolean => isSubstitution(node) && node.name !== 'var';
    return { ...traits, isValid: true, shape: text, onlyNeedsVar: !someDeep(nodes, isOther) };
  }
  const grammar = (grammars ??= listFirstGrammars()).get(property.name);
  return {
    isValid: true,
    onlyNeedsVar: false,
    shape: nodes.map((node) => shapeOf(node, false)).join(' '),
    fitsFirstGrammar:
      grammar !== undefined &&
      !lexer.cssWideKeywords.includes(keywordOf(nodes[0])) &&
      lexer.match(grammar, value).error === null,
    novelties: nodes.filter(isNovel).map((node) => shapeOf(node, false)),
    isEstablished: !someDeep(nodes, isRecent),
  };
}

export function traitsOf(entry: Entry): Traits {
  return (entry.traits ??= study(entry));
}

/** Whether the targets are known to read a declaration. Without targets, nothing is. */
export function isReadByTargets(entry: Entry): boolean {
  const { browsers, name } = entry.property;
  return browsers.hasTargets && traitsOf(entry).isValid && browsers.readsDeclaration(name, entry.value);
}

/** Whether every browser that reads `earlier` reads the value of `later`, so that `earlier` is not its fallback. */
export function needsNoFallback(later: Entry, earlier: Entry): boolean {
  const traits = traitsOf(later);
  if (!traits.isValid) return false;
  if (later.property.isCustom || (traits.fitsFirstGrammar && traits.novelties.length === 0)) return true;
  const old = traitsOf(earlier);
  if (traits.onlyNeedsVar && old.onlyNeedsVar) return true;
  if (later.property === earlier.property && old.isValid && traits.shape === old.shape) return true;
  if (traits.fitsFirstGrammar && traits.novelties.every((each) => old.novelties.includes(each))) return true;
  return isReadByTargets(later);
}

/** Whether a value may share a shorthand with others: no browser that counts would drop them all because of it. */
export function isJoinable(entry: Entry): boolean {
  const { fitsFirstGrammar, novelties, isEstablished } = traitsOf(entry);
  if (!fitsFirstGrammar) return false;
  return novelties.length === 0 || (entry.property.browsers.hasTargets ? isReadByTargets(entry) : isEstablished);
}
