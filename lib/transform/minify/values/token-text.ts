// The value of a custom property, and the fallback of a `var()`: tokens that may end up anywhere.
import type { CssNode, Value } from '../../../ast/nodes.generated.js';
import { hexColor } from '../../../color/simple-colors.js';
import { parse } from '../../../parser/parse.js';
import { isDigit } from '../../../tokenizer/char-code.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { findWhiteSpaceEnd } from '../../../tokenizer/consume.js';
import { Scanner } from '../../../tokenizer/scanner.js';
import { Token } from '../../../tokenizer/token-type.js';
import type { Browsers } from '../browsers.js';
import { raw, type Surroundings } from '../nodes.js';
import { hexOfFunction, isLegacyColorFunction, shortenHex } from './colors.js';

const isNumeric = (type: Token): boolean =>
  type === Token.Number || type === Token.Percentage || type === Token.Dimension;
const opens = (type: Token): boolean =>
  type === Token.Function || type === Token.LeftParenthesis || type === Token.LeftSquareBracket;
const closes = (type: Token): boolean => type === Token.RightParenthesis || type === Token.RightSquareBracket;
const isFactorSign = (text: string): boolean => text === '*' || text === '/';

/** Whether white space between two tokens can matter, here or once they are substituted into math. */
function needsSpace(before: Token, beforeText: string, after: Token, afterText: string): boolean {
  if (before === Token.Comma) return after === Token.RightParenthesis;
  if (opens(before) || closes(after) || after === Token.Comma) return false;
  if (before === Token.Delim && after === Token.Delim) return true;
  return !isFactorSign(beforeText) && !isFactorSign(afterText);
}

/** `0.5` → `.5`. Other zeros stay: `1.0` is not an integer, and `1.10` may be a version that a script reads. */
function withoutLeadingZero(text: string): string {
  const start = text.startsWith('-') ? 1 : 0;
  const hasZero = text.startsWith('0.', start) && isDigit(text.charCodeAt(start + 2));
  return hasZero ? text.slice(0, start) + text.slice(start + 1) : text;
}

/** Reads a colour function of plain numbers, from after its name. Gives its hex form and where it ends. */
function readColorFunction(text: string, start: number, from: number, browsers: Browsers): [string, number] | null {
  const scanner = new Scanner(text, from);
  for (let type; (type = scanner.next()) !== Token.RightParenthesis;) {
    if (!isNumeric(type) && type !== Token.WhiteSpace && type !== Token.Comma && type !== Token.Delim) return null;
  }
  const { end } = scanner;
  const next = scanner.next();
  if (next !== Token.EOF && next !== Token.WhiteSpace && next !== Token.Comma && !closes(next)) return null;
  try {
    const node = (parse(text.slice(start, end), { context: 'value' }) as Value).children.first;
    const digits = node?.type === 'Function' ? hexOfFunction(node, false, browsers) : null;
    return digits === null ? null : [`#${digits}`, end];
  } catch {
    // A stray delimiter: not a colour.
    return null;
  }
}

/** Without leading white space. White space alone becomes one space, since older browsers reject `--a:;`. */
export function trimTokenText(text: string): string {
  return text.slice(findWhiteSpaceEnd(text, 0)) || (text === '' ? '' : ' ');
}

/** Drops comments and needless white space, and shortens fractions and colours. */
export function shortenTokenText(text: string, browsers: Browsers): string {
  let scanner = new Scanner(text, 0);
  let result = '';
  let before: Token = Token.EOF;
  let beforeText = '';
  let gap = '';
  for (let start = 0, type: Token; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (type === Token.WhiteSpace || type === Token.Comment) {
      gap = type === Token.WhiteSpace || gap === ' ' ? ' ' : '/**/';
      continue;
    }
    let token = text.slice(start, scanner.end);
    const name = type === Token.Function ? asciiLowerCase(token.slice(0, -1)) : '';
    // Braces hold code or data for a script, a style query compares text, and an escape may swallow a space.
    const isDelicate = type === Token.LeftCurlyBracket || type === Token.BadString || type === Token.BadUrl;
    if (isDelicate || name === 'style' || name.endsWith('element') || (type !== Token.String && token.includes('\\'))) {
      return trimTokenText(text);
    }
    const isApart = gap === ' ' || before === Token.EOF || before === Token.Comma || opens(before);
    if (isNumeric(type) && isApart) {
      token = withoutLeadingZero(token);
    } else if (type === Token.Hash && hexColor(token.slice(1)) !== null) {
      token = `#${shortenHex(token.slice(1))}`;
    } else if (isApart && isLegacyColorFunction(name)) {
      const color = readColorFunction(text, start, scanner.end, browsers);
      if (color !== null) {
        [token, type, scanner] = [color[0], Token.Hash, new Scanner(text, color[1])];
      }
    }
    if (gap !== '' && before !== Token.EOF && needsSpace(before, beforeText, type, token)) result += gap;
    result += token;
    before = type;
    beforeText = token;
    gap = '';
  }
  return result || (text === '' ? '' : ' ');
}

/** Shortens the fallback of a `var()`. */
export function shortenFallback(node: CssNode, { functionName }: Surroundings, browsers: Browsers): CssNode {
  if (node.type !== 'Raw' || functionName !== 'var') return node;
  const text = shortenTokenText(node.value, browsers);
  return text === node.value ? node : raw(text);
}
