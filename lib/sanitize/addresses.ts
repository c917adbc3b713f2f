import { encodeString, encodeUrl } from '../ast/escapes.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import { Token } from '../tokenizer/token-type.js';
import type { Job, Refusal } from './job.js';
import { tables, unprefixed } from './tables.js';
import { isFunction, type Piece } from './tokens.js';

const PAGE_HOST = 'page.invalid';

/** The browser's own reading of an address, since it ignores tabs and takes `\` for `/`. */
function resolve(address: string, scheme: string): URL | null {
  try {
    return new URL(address, `${scheme}://${PAGE_HOST}/`);
  } catch {
    return null;
  }
}

/** Whether the text, taken as an address, leads to another site. */
export function namesAnotherHost(text: string): boolean {
  return ['http', 'https'].some((scheme) => ![PAGE_HOST, ''].includes(resolve(text, scheme)?.host ?? ''));
}

function isRasterImage(address: string): boolean {
  const type = /^data:image\/([a-z.-]+)[;,]/.exec(asciiLowerCase(address.slice(0, 40)));
  return type !== null && tables().rasterTypes.has(type[1]);
}

function namesElement({ value, parent }: Piece, property: string): boolean {
  const isOutermost = parent === null || (isFunction(parent, 'url') && parent.parent === null);
  return value.startsWith('#') && isOutermost && tables().fragmentProperties.has(unprefixed(property));
}

const shorten = (address: string): string => (address.length > 80 ? `${address.slice(0, 79)}…` : address);

/** Judges the address in a token, and rewrites the token if the hook gives another. */
export function checkAddress(piece: Piece, property: string | null, job: Job): Refusal | undefined {
  const { value } = piece;
  // A font or a stylesheet may be read whatever type its data claims to have.
  const harmless = property !== null && property !== 'src' && (namesElement(piece, property) || isRasterImage(value));
  const answer: unknown = job.options.url?.(value, { property, atrule: job.atrule, harmless }) ?? harmless;
  if (answer === false) return ['url', `The address ${JSON.stringify(shorten(value))} is not allowed`];
  if (answer !== true && typeof answer !== 'string') throw new TypeError('`url` must return a boolean or a string');

  const address = answer === true ? value : answer;
  if (resolve(address, 'https')?.protocol.endsWith('script:')) return ['script', 'The address is a script'];
  if (address !== value) piece.text = piece.type === Token.Url ? encodeUrl(address) : encodeString(address);
  return undefined;
}
