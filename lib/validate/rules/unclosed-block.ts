import { Token } from '../../tokenizer/token-type.js';
import { indentBefore, indentOfLine } from '../lines.js';
import { quote } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Opener } from '../token-cursor.js';
import type { TokenPass } from '../token-pass.js';

function describe({ css }: TokenPass, { start, end }: Opener): Finding {
  return { start, end, message: `This ${quote(css.slice(start, end))} is never closed` };
}

/** Takes back the parentheses and square brackets that are open, and reports the outermost. */
function dropBrackets(pass: TokenPass): Finding | undefined {
  const { open } = pass;
  const dropped = open.splice(open.findLastIndex(({ type }) => type === Token.LeftCurlyBracket) + 1);
  if (dropped.length === 0) return undefined;
  const isNew = (pass.damaged.at(-1)?.end ?? 0) <= dropped[0].start;
  for (const { end } of dropped) {
    pass.blank(end - 1, end);
    pass.damage(end - 1, end);
  }
  return isNew ? describe(pass, dropped[0]) : undefined;
}

/** If a brace turns out to be missing, a block that took an outer block's `}` is the likeliest to lack its own. */
function noteOutdent({ css, start, open, outdented }: TokenPass): undefined {
  const indent = open.length > 1 ? indentBefore(css, start) : -1;
  if (indent !== -1 && indent < indentOfLine(css, open.at(-1)!.start)) outdented.push(open.at(-1)!);
}

/** A brace, parenthesis or square bracket that nothing closes. */
export const unclosedBlock: Rule = {
  severity: 'error',
  tokens: [Token.LeftCurlyBracket, Token.RightCurlyBracket, Token.EOF],
  token(pass) {
    const { open, type } = pass;
    if (type === Token.RightCurlyBracket) return pass.inBrackets ? dropBrackets(pass) : noteOutdent(pass);
    if (type === Token.LeftCurlyBracket) {
      // A block may stand in parentheses, so only one that they never close after shows the mistake.
      return pass.inBrackets && pass.neverCloses(open.at(-1)!) ? dropBrackets(pass) : undefined;
    }
    const bracket = dropBrackets(pass);
    // Each of the outer blocks lacks its brace only because an inner one took it, or the file was cut short.
    const last = open.at(-1);
    const innermost = last && (pass.outdented.find(({ start }) => start > last.start) ?? last);
    if (innermost) pass.unclosedBlocks.add(innermost.start);
    for (const { start } of open) pass.unclosedBlocks.add(start);
    const endsInMistake = pass.damaged.at(-1)?.end === pass.css.length;
    return bracket ?? (endsInMistake ? undefined : innermost && describe(pass, innermost));
  },
};
