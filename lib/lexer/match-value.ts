import type { CssNode } from '../ast/nodes.generated.js';
import { generate as generateGrammar } from '../definition-syntax/generate.js';
import { Token } from '../tokenizer/token-type.js';
import { overflowAsLimit } from '../tokenizer/within-stack.js';
import { findMalformed, markSubstitutions } from './check-substitutions.js';
import type { LexerSyntax, MatchOptions } from './config.js';
import type { SyntaxDescriptor } from './descriptor.js';
import { matchError } from './errors.js';
import { LexerMatchResult } from './match-result.js';
import type { Grammars } from './matcher/grammars.js';
import { Matcher } from './matcher/matcher.js';
import { Step } from './matcher/step.js';
import { First } from './tokens/first.js';
import { readPrinted, readValue } from './tokens/read-value.js';
import { components } from './value-token.js';

/** What a value may have besides what its grammar says. */
export const enum Allow {
  Nothing,
  /** Substitution functions, unless the grammar itself matches them. */
  Substitutions,
  /** Substitution functions and the CSS-wide keywords, as in a property. */
  Cascade,
}

/** The match of a value that has no tokens, or whose tokens are not known yet. */
const emptyStep = ({ root }: Matcher): Step => new Step(0, 0, root.syntax, null, 0);

function run(matcher: Matcher): Step | null {
  const step = matcher.match(matcher.root);
  if (step === null && matcher.missing !== null) throw new Error(`Bad syntax reference: ${matcher.missing}`);
  return step && (step.inner === null ? emptyStep(matcher) : step);
}

/** The result for a valid value, or the index of the first wrong token. */
function judge(
  matcher: Matcher,
  hasFunction: boolean,
  allow: Allow,
  options: MatchOptions | undefined,
): LexerMatchResult | number {
  const { grammars, tokens, root } = matcher;
  if (allow === Allow.Cascade) {
    const { type, name } = tokens[0];
    if (tokens.length === 2 && type === Token.Ident && grammars.cssWideKeywords.has(name)) {
      const keyword = new Step(0, 1, { type: 'Keyword', name }, null, 0);
      return new LexerMatchResult(null, new Step(0, 1, null, keyword, 0), tokens);
    }
    const outcome = hasFunction ? judgeDeferred(matcher, options) : null;
    if (outcome !== null) return outcome;
  }
  const known = root.shapes.ofTokens(tokens);
  if (known) return new LexerMatchResult(null, known, tokens);
  const step = run(matcher);
  if (step !== null) {
    if (!matcher.isBeyondShape) grammars.countShapes(root.shapes.add(tokens, step));
    return new LexerMatchResult(null, step, tokens);
  }
  const outcome = allow === Allow.Substitutions ? judgeDeferred(new Matcher(grammars, tokens, root), options) : null;
  return outcome ?? matcher.furthest;
}

/** Whether the value is a CSS-wide keyword if its substitutions are empty. */
function mayBeCssWide({ tokens, grammars }: Matcher): boolean {
  const [first, second] = components(tokens).filter(({ bit }) => bit !== First.Any);
  return first.type === Token.Ident && grammars.cssWideKeywords.has(first.name) && second.type === Token.EOF;
}

/** Null if the value has no substitution function. */
function judgeDeferred(matcher: Matcher, options: MatchOptions | undefined): LexerMatchResult | number | null {
  const functions = markSubstitutions(matcher);
  if (functions.length === 0) return null;
  matcher.hasSubstitution = true;
  const wrong = findMalformed(matcher, functions);
  if (wrong !== null) return wrong.index;
  if (options?.checkSubstitutions && !mayBeCssWide(matcher) && run(matcher) === null) return matcher.furthest;
  const result = new LexerMatchResult(null, emptyStep(matcher));
  result.deferred = true;
  return result;
}

/** Matches a value against a grammar. */
export function matchValue(
  grammars: Grammars,
  syntax: LexerSyntax,
  descriptor: SyntaxDescriptor,
  value: CssNode | string,
  allow: Allow,
  options?: MatchOptions,
): LexerMatchResult {
  const root = grammars.ofRoot(descriptor);
  try {
    const list = readValue(value, syntax, options);
    const outcome = judge(new Matcher(grammars, list.tokens, root), list.hasFunction, allow, options);
    if (typeof outcome !== 'number') return outcome;
    const printed = list.css === null ? readPrinted(value as CssNode, syntax, options) : list;
    const grammar = descriptor.syntax === null ? '<generic>' : generateGrammar(descriptor.syntax);
    return new LexerMatchResult(matchError(grammar, value, printed, outcome), null, list.tokens);
  } catch (error) {
    throw overflowAsLimit(error, 'value');
  }
}
