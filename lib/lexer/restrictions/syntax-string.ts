// https://drafts.css-houdini.org/css-properties-values-api-1/#parsing-syntax
import { types } from '../../../data/grammars.generated.js';
import { Token } from '../../tokenizer/token-type.js';
import { tokenize } from '../../tokenizer/tokenize.js';
import { unescape } from '../../tokenizer/unescape.js';
import { isReserved } from '../css-wide-keywords.js';
import type { Check } from '../restriction.js';

interface Piece {
  type: Token;
  text: string;
}

/** The pieces between the `|`s, each without the white space at its ends. */
function readComponents(syntax: string): Piece[][] {
  const components: Piece[][] = [[]];
  tokenize(syntax, (type, start, end) => {
    const text = syntax.slice(start, end);
    if (text === '|') components.push([]);
    else components.at(-1)!.push({ type, text });
  });
  for (const pieces of components) {
    if (pieces[0]?.type === Token.WhiteSpace) pieces.shift();
    if (pieces.at(-1)?.type === Token.WhiteSpace) pieces.pop();
  }
  return components;
}

function keywordGrammar(name: string): string | null {
  if (isReserved(name.toLowerCase())) return null;
  // The definition syntax has no way to spell the other characters.
  return /^[a-z\d-]+$/i.test(name) ? name : '<custom-ident>';
}

function componentGrammar(pieces: Piece[]): string | null {
  const last = pieces.at(-1)?.text;
  const multiplier = last === '+' || last === '#' ? last : '';
  if (multiplier !== '') pieces.pop();
  if (pieces.length === 1 && pieces[0].type === Token.Ident) {
    const keyword = keywordGrammar(unescape(pieces[0].text));
    return keyword && keyword + multiplier;
  }
  if (pieces.length !== 3 || pieces[0].text !== '<' || pieces[2].text !== '>') return null;
  const name = pieces[1].text;
  const isKnown = name === 'transform-list' ? multiplier === '' : types['syntax-type-name'].split(' | ').includes(name);
  return isKnown ? `<${name}>${multiplier}` : null;
}

/**
 * The grammar that the contents of an `@property` syntax string stand for, or null if they are invalid.
 *
 * @example
 * syntaxStringGrammar('<length>+|auto'); // '<length>+ | auto'
 */
export function syntaxStringGrammar(syntax: string): string | null {
  const components = readComponents(syntax);
  if (components.length === 1 && components[0].length === 1 && components[0][0].text === '*') {
    return '<declaration-value>?';
  }
  const grammars = components.map(componentGrammar);
  return grammars.includes(null) ? null : grammars.join(' | ');
}

/** A string must hold a syntax. */
export const syntaxString: Check = (tokens) =>
  tokens.find(({ type, value }) => type === Token.String && syntaxStringGrammar(value) === null);
