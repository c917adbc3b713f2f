// What a browser checks in a value with substitution functions, before it puts the rest off.
import { Token } from '../tokenizer/token-type.js';
import { endsDeclaration, findBrokenToken } from './generic/any-value.js';
import type { Matcher } from './matcher/matcher.js';
import { isSubstitutionFunction } from './substitution.js';
import { First } from './tokens/first.js';
import { components, contents, splitAt, type ValueToken } from './value-token.js';

/** The grammar of the argument before the fallback. */
const HEADS: Record<string, string> = {
  var: '<custom-property-name>',
  inherit: '<custom-property-name>',
  env: '<custom-ident> <integer [0,∞]>*',
  attr: "[<ident>? '|']? <ident> [type(<any-value>)|<ident>|'%']?",
};

/** https://drafts.csswg.org/css-values-5/#if-notation */
const IF_CONDITION = 'else|<boolean-expr[(<any-value>)]>';

/** Marks the substitution functions, so that each stands for any tokens, and returns them. */
export function markSubstitutions({ tokens, grammars }: Matcher): ValueToken[] {
  const found: ValueToken[] = [];
  for (const token of tokens) {
    if (token.type !== Token.Function || !isSubstitutionFunction(token.name)) continue;
    // A dialect may give a dashed function a grammar of its own.
    if (token.name.startsWith('--') && `${token.value}()` in grammars.definitions.types) continue;
    token.bit = First.Any;
    found.push(token);
  }
  return found;
}

/** The first token that keeps a value with these substitution functions from being valid. */
export function findMalformed(matcher: Matcher, functions: readonly ValueToken[]): ValueToken | null {
  const { tokens, end } = matcher;
  let wrong = findBrokenToken(tokens, 0, end);
  const note = (token: ValueToken | null | undefined): void => {
    if (token && (wrong === null || token.index < wrong.index)) wrong = token;
  };
  note(findWrongInArgument(tokens.slice(0, end)));
  for (const opener of functions) note(findWrongInFunction(matcher, opener));
  return wrong;
}

/** Braces must wrap all of an argument or a value. https://drafts.csswg.org/css-values-5/#component-function-commas */
function findWrongInArgument(tokens: readonly ValueToken[]): ValueToken | undefined {
  const parts = components(tokens);
  return parts.find((token) => endsDeclaration(token) || (token.type === Token.LeftCurlyBracket && parts.length > 1));
}

function findWrongInFunction(matcher: Matcher, opener: ValueToken): ValueToken | undefined {
  const { tokens } = matcher;
  const first = tokens[opener.index + 1];
  const isPlainVar = opener.size === 3 && first.type === Token.Ident && first.name.length > 2;
  if (isPlainVar && opener.name === 'var' && first.name.startsWith('--')) return undefined;

  const inside = contents(tokens, opener);
  if (opener.name === 'if') return findWrongInBranches(matcher, inside, first);
  if (!Object.hasOwn(HEADS, opener.name)) return findWrongInList(matcher, opener, inside);
  const [head] = splitAt(inside, ',');
  if (!matcher.matches(HEADS[opener.name], head)) return first;
  return components(inside).find(endsDeclaration);
}

function findWrongInBranches(matcher: Matcher, inside: ValueToken[], first: ValueToken): ValueToken | undefined {
  const branches = splitAt(inside, ';');
  if (branches.length > 1 && branches.at(-1)?.length === 0) branches.pop();
  let start = first.index;
  for (const branch of branches) {
    const [condition] = splitAt(branch, ':');
    if (!matcher.matches(IF_CONDITION, condition)) return matcher.tokens[start];
    if (condition.length === branch.length) return matcher.tokens[start + branch.length];
    const wrong = components(branch).find(endsDeclaration);
    if (wrong) return wrong;
    start += branch.length + 1;
  }
  return undefined;
}

/** The arguments of `random-item()`, where items may be empty, or of a custom function, where none may. */
function findWrongInList({ tokens }: Matcher, opener: ValueToken, inside: ValueToken[]): ValueToken | undefined {
  const isCustom = opener.name.startsWith('--');
  if (isCustom && inside.length === 0) return undefined;
  const list = splitAt(inside, ',');
  let start = opener.index + 1;
  for (const argument of list) {
    const [first, second] = argument;
    const isBraced = first?.type === Token.LeftCurlyBracket;
    const isNamed = second?.type === Token.Colon && first.type === Token.Ident && first.name.startsWith('--');
    const isEmpty = argument.length === (isBraced || isNamed ? 2 : 0);
    if (isEmpty && (isCustom || argument === list[0])) return tokens[start];
    const wrong =
      findWrongInArgument(argument) ?? (isBraced ? components(contents(argument, first)).find(endsDeclaration) : null);
    if (wrong) return wrong;
    start += argument.length + 1;
  }
  return isCustom || list.length > 1 ? undefined : tokens[start - 1];
}
