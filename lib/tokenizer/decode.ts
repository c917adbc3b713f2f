import { decodeAs, getEncoding } from './encodings.js';

/** What is known about a stylesheet's encoding from outside it. Each is a label, such as `latin1`. */
export interface DecodeOptions {
  /** The `charset` of the HTTP `Content-Type`. It wins over `@charset`. */
  protocolEncoding?: string | null | undefined;
  /** The encoding of the page or stylesheet that refers to this one. `@charset` wins over it. */
  environmentEncoding?: string | null | undefined;
}

/** A stylesheet's text, and the lowercase name of the encoding that it was read in. */
export interface Decoded {
  css: string;
  encoding: string;
}

/** Why bytes could not be decoded, and where in the text. `isTotal` says that none of the text is right. */
interface EncodingProblem {
  offset: number;
  message: string;
  isTotal: boolean;
}

const CHARSET_START = '@charset "';
const MAX_CHARSET_END = 1024;
const UTF8_REPLACEMENT = [0xef, 0xbf, 0xbd];

const hasAt = (bytes: Uint8Array, offset: number, expected: number[]): boolean =>
  expected.every((byte, index) => bytes[offset + index] === byte);

/** The encoding that a byte order mark names, or null. https://encoding.spec.whatwg.org/#bom-sniff */
export function sniffBom(bytes: Uint8Array): string | null {
  if (hasAt(bytes, 0, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (hasAt(bytes, 0, [0xfe, 0xff])) return 'utf-16be';
  return hasAt(bytes, 0, [0xff, 0xfe]) ? 'utf-16le' : null;
}

function declaredEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] !== CHARSET_START.charCodeAt(0) || bytes[1] !== CHARSET_START.charCodeAt(1)) return null;
  const head = String.fromCharCode(...bytes.subarray(0, MAX_CHARSET_END));
  const end = head.indexOf('"', CHARSET_START.length);
  if (!head.startsWith(CHARSET_START) || end === -1 || head[end + 1] !== ';') return null;
  const encoding = getEncoding(head.slice(CHARSET_START.length, end));
  // A rule that could be read as ASCII is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

/**
 * Turns a stylesheet's bytes into text as a browser does: by its byte order mark, `protocolEncoding`, its `@charset`,
 * `environmentEncoding`, or else as UTF-8. https://drafts.csswg.org/css-syntax/#input-byte-stream
 *
 * @example
 * const { css, encoding } = decode(readFileSync('old.css'));
 */
export function decode(bytes: Uint8Array | ArrayBuffer, options: DecodeOptions = {}): Decoded {
  if (typeof bytes !== 'object' || typeof bytes?.byteLength !== 'number') throw new TypeError('decode() takes bytes');
  const view = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  const encoding =
    sniffBom(view) ??
    getEncoding(options.protocolEncoding) ??
    declaredEncoding(view) ??
    getEncoding(options.environmentEncoding) ??
    'utf-8';
  return { css: decodeAs(view, encoding), encoding };
}

/** The offset in `css` of the first character that stands for bytes which could not be decoded, or -1. */
function findUndecodable(bytes: Uint8Array, { css, encoding }: Decoded): number {
  let offset = css.indexOf('\ufffd');
  if (offset === -1) return -1;
  if (encoding !== 'utf-8') {
    try {
      decodeAs(bytes, encoding, true);
      return -1;
    } catch {
      return offset;
    }
  }
  // U+FFFD may also be in the file on purpose.
  const encoder = new TextEncoder();
  let byteOffset = sniffBom(bytes) ? 3 : 0;
  for (let previous = 0; offset !== -1; previous = offset, offset = css.indexOf('\ufffd', offset + 1)) {
    byteOffset += encoder.encode(css.slice(previous, offset)).length;
    if (!hasAt(bytes, byteOffset, UTF8_REPLACEMENT)) return offset;
  }
  return -1;
}

/** What is wrong with a stylesheet's bytes, and where in its text. Null if they were read without loss. */
export function findEncodingProblem(bytes: Uint8Array, decoded: Decoded): EncodingProblem | null {
  const { css, encoding } = decoded;
  const hasZeroInEachPair = css.length >= 4 && [0, 1].some((first) => css[first] === '\0' && css[first + 2] === '\0');
  if (hasZeroInEachPair || (encoding === 'utf-16le' && css[0] === '\0')) {
    const likely = encoding === 'utf-16le' ? 'UTF-32' : 'UTF-16 without a byte order mark, or UTF-32';
    return {
      offset: 0,
      message: `The encoding seems to be ${likely}, which browsers cannot read. Save it as UTF-8`,
      isTotal: true,
    };
  }
  const offset = findUndecodable(bytes, decoded);
  if (offset === -1) return null;
  const message =
    encoding === 'utf-8' && !sniffBom(bytes) && !declaredEncoding(bytes)
      ? 'These bytes are not UTF-8, and the file names no encoding. Save it as UTF-8, or start it with @charset "…";'
      : `These bytes are not valid in the file's encoding, ${encoding.toUpperCase()}. Save it as UTF-8`;
  return { offset, message, isTotal: encoding === 'replacement' };
}
