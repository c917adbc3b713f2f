const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LETTERS_AND_DIGITS = `${LETTERS}0123456789`;

/** Spreads each bit of a 32-bit state over all the others. */
function avalanche(state: number): number {
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return (state ^ (state >>> 16)) >>> 0;
}

/**
 * Eight letters and digits that stand for `text` and start with a letter: 47 bits, not cryptographic. Users' class
 * names hold it, so it must never change.
 */
export function shortHash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(((high << 5) | (high >>> 27)) ^ code, 0x27d4eb2f);
  }
  let rest = (avalanche(high) >>> 11) * 2 ** 32 + avalanche(low ^ avalanche(high));
  let hash = '';
  for (let alphabet = LETTERS; hash.length < 8; alphabet = LETTERS_AND_DIGITS) {
    hash += alphabet[rest % alphabet.length];
    rest = Math.floor(rest / alphabet.length);
  }
  return hash;
}
