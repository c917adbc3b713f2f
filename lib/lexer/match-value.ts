import type { CssNode } from '../ast/nodes.generated.js';
import { generate as generateGrammar } from '../definition-syntax/generate.js';
import type { GenerateFunction } from '../generator/create-generate.js';
import { LimitError } from '../tokenizer/limits.js';
import { Token } from '../tokenizer/token-type.js';
import { findMalformed, markSubstitutions } from './check-substitutions.js';
import type { MatchOptions } from './config.js';
import type { SyntaxDescriptor } from './descriptor.js';
import { matchError } from './errors.js';
import { LexerMatchResult } from './match-result.js';
import type { Grammars } from './matcher/grammars.js';
import { Matcher } from './matcher/matcher.js';
import { Step, type MatchedSyntax } from './matcher/step.js';
import { readPrinted, readValue } from './tokens/read-value.js';
import type { TokenList } from './tokens/token-list.js';

/** What a value may have besides what its grammar says. */
export const enum Allow {
  Nothing,
  /** Substitution functions, unless the grammar itself matches them. */
  Substitutions,
  /** Substitution functions and the CSS-wide keywords, as in a property. */
  Cascade,
}

function acceptedStep(step: Step | null, { type, name }: SyntaxDescriptor): Step {
  return step?.inner ? step : new Step(0, 0, { type, name } as MatchedSyntax, null, 0);
}

function run(matcher: Matcher): Step | null {
  const step = matcher.match(matcher.root);
  if (step === null && matcher.missing !== null) throw new Error(`Bad syntax reference: ${matcher.missing}`);
  return step;
}

/** The result for a valid value, or the index of the first wrong token. */
function judge(
  grammars: Grammars,
  descriptor: SyntaxDescriptor,
  { tokens, hasFunction }: TokenList,
  allow: Allow,
  options: MatchOptions | undefined,
): LexerMatchResult | number {
  const { type, name } = tokens[0];
  if (allow === Allow.Cascade && tokens.length === 2 && type === Token.Ident && grammars.cssWideKeywords.has(name)) {
    const keyword = new Step(0, 1, { type: 'Keyword', name }, null, 0);
    return new LexerMatchResult(null, new Step(0, 1, null, keyword, 0), tokens);
  }

  const root = grammars.ofRoot(descriptor);
  let matcher = new Matcher(grammars, tokens, root);
  const functions = allow === Allow.Cascade && hasFunction ? markSubstitutions(matcher) : null;
  if (functions !== null && functions.length > 0) return judgeDeferred(matcher, descriptor, functions, options);
  const step = run(matcher);
  if (step !== null) return new LexerMatchResult(null, acceptedStep(step, descriptor), tokens);
  if (allow !== Allow.Substitutions) return matcher.furthest;

  const { furthest } = matcher;
  matcher = new Matcher(grammars, tokens, root);
  const unmatched = markSubstitutions(matcher);
  return unmatched.length === 0 ? furthest : judgeDeferred(matcher, descriptor, unmatched, options);
}

function judgeDeferred(
  matcher: Matcher,
  descriptor: SyntaxDescriptor,
  functions: Matcher['tokens'],
  options: MatchOptions | undefined,
): LexerMatchResult | number {
  const wrong = findMalformed(matcher, functions);
  if (wrong !== null) return wrong.index;
  matcher.furthest = 0;
  if (options?.checkSubstitutions && run(matcher) === null) return matcher.furthest;
  const result = new LexerMatchResult(null, acceptedStep(null, descriptor));
  result.deferred = true;
  return result;
}

/** Matches a value against a grammar. */
export function matchValue(
  grammars: Grammars,
  generate: GenerateFunction,
  descriptor: SyntaxDescriptor,
  value: CssNode | string,
  allow: Allow,
  options?: MatchOptions,
): LexerMatchResult {
  try {
    const list = readValue(value, generate, options);
    const outcome = judge(grammars, descriptor, list, allow, options);
    if (typeof outcome !== 'number') return outcome;
    const printed = list.css === null ? readPrinted(value as CssNode, generate, options) : list;
    const syntax = descriptor.syntax === null ? '<generic>' : generateGrammar(descriptor.syntax);
    return new LexerMatchResult(matchError(syntax, value, printed, outcome), null, list.tokens);
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.includes('stack');
    throw overflowed ? new LimitError('maxDepth', 'The value nests deeper than the call stack allows') : error;
  }
}
