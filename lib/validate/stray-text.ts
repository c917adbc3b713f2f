import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, isCloser, isTrivia, Token } from '../tokenizer/token-type.js';
import { tokensIn, type Range } from './range.js';
import type { TokenPass } from './token-pass.js';

/** Whether the current token ends text that stands among rules and never reached a block. */
export function endsStrayText(pass: TokenPass): boolean {
  return pass.statementStart !== -1 && pass.statementType !== Token.AtKeyword && pass.inRuleList;
}

/** The name before the colon, if the stray text starts as a declaration does. */
export function strayName(pass: TokenPass): Range | null {
  const [name, colon] = tokensIn(pass.css, { start: pass.statementStart, end: pass.start });
  return name.type === Token.Ident && colon?.type === Token.Colon ? name : null;
}

/** Where the declarations that follow the current token end, and whether a `}` comes next. */
function findRunEnd({ css, start }: TokenPass): { end: number; brace: number } {
  const scanner = new Scanner(css, start);
  let end = start;
  let depth = 0;
  for (let type; ;) {
    const tokenStart = scanner.end;
    type = scanner.next();
    if (type === Token.RightCurlyBracket) return { end: tokenStart, brace: scanner.end };
    if (type === Token.EOF) return { end: tokenStart, brace: -1 };
    if (type === Token.LeftCurlyBracket || type === Token.AtKeyword) return { end, brace: -1 };
    if (isTrivia(type)) continue;
    if (closerOf(type) !== Token.EOF) depth++;
    else if (isCloser(type)) depth--;
    else if (type === Token.Semicolon && depth <= 0) end = scanner.end;
  }
}

/**
 * Blanks the stray text and the declarations after it, which are one mistake: a brace is missing or came too early.
 * The range is undefined if the text only follows from a mistake that has been reported.
 */
export function skipStrayText(pass: TokenPass): (Range & { endsWithBrace: boolean }) | undefined {
  const start = pass.statementStart;
  const run = findRunEnd(pass);
  const endsWithBrace = run.brace !== -1;
  const end = endsWithBrace && pass.open.length === 0 ? run.brace : run.end;
  if (endsWithBrace && pass.open.length > 0) pass.missingOpeners++;
  const isNew = (pass.damaged.at(-1)?.end ?? 0) <= start;
  pass.skip(start, end);
  pass.statementStart = -1;
  return isNew ? { start, end, endsWithBrace } : undefined;
}
