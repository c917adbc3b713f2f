import { Char, codeAt, isUppercaseLetter } from './char-code.js';
import { unescape } from './unescape.js';

/** Whether the character at `offset` is the lowercase `reference`, ignoring ASCII case. */
export function cmpChar(source: string, offset: number, reference: number): boolean {
  const code = codeAt(source, offset);
  return (isUppercaseLetter(code) ? code | Char.LowercaseBit : code) === reference;
}

/** Whether the text from `start` to `end` is the lowercase `reference`, ignoring ASCII case. */
export function cmpStr(source: string, start: number, end: number, reference: string): boolean {
  if (end - start !== reference.length || start < 0) return false;
  for (let index = 0; index < reference.length; index++) {
    if (!cmpChar(source, start + index, reference.charCodeAt(index))) return false;
  }
  return true;
}

/** Lowercases A to Z only. `toLowerCase` would also turn the Kelvin sign into a k. */
export function asciiLowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) {
    if (isUppercaseLetter(text.charCodeAt(index))) return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }
  return text;
}

/** A name as a browser compares it with a keyword: escapes resolved, ASCII lowercased. */
export function canonicalName(name: string): string {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code >= Char.UpperA && code <= Char.Backslash) return asciiLowerCase(unescape(name));
  }
  return name;
}
