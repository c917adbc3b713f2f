import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A space, `>`, `+`, `~`, `||` or the old `/deep/`. */
export interface Combinator extends CssNodeCommon {
  type: 'Combinator';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

export function parse(parser: Parser): Combinator {
  const start = parser.tokenStart;
  const code = parser.code();
  const isSpace = parser.at(Token.WhiteSpace);
  parser.next();
  if (code === Char.Slash) {
    parser.eatIdent('deep');
    parser.eatDelim(Char.Slash);
  } else if (code === Char.Pipe) {
    parser.eatDelim(Char.Pipe);
  } else if (!isSpace && code !== Char.GreaterThan && code !== Char.Plus && code !== Char.Tilde) {
    parser.error('Combinator is expected', start);
  }
  return { type: 'Combinator', loc: parser.locate(start), name: isSpace ? ' ' : parser.substrToCursor(start) };
}

export function print(node: Combinator, out: Printer): void {
  out.tokenize(node.name);
}
