import { asciiLowerCase } from './compare.js';

// What follows fills the gaps in Node's TextDecoder. https://encoding.spec.whatwg.org/#names-and-labels
const REPLACEMENT_LABELS = 'csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement';
const ISO_8859_16_FROM_A0 =
  '\u00a0ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ';
const X_USER_DEFINED_BASE = 0xf700;

/** The name of the encoding that a label stands for, or null. https://encoding.spec.whatwg.org/#concept-encoding-get */
export function getEncoding(label: string | null | undefined): string | null {
  if (!label) return null;
  const name = asciiLowerCase(label.trim());
  if (name === 'iso-8859-16' || name === 'x-user-defined') return name;
  if (REPLACEMENT_LABELS.split(' ').includes(name)) return 'replacement';
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return null;
  }
}

function mapBytes(bytes: Uint8Array, firstMapped: number, map: (byte: number) => number): string {
  const utf16 = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, index) => utf16.setUint16(index * 2, byte < firstMapped ? byte : map(byte), true));
  return new TextDecoder('utf-16le').decode(utf16);
}

/** Decodes bytes, less a byte order mark. Bad bytes become U+FFFD, or with `fatal` throw. */
export function decodeAs(bytes: Uint8Array, encoding: string, fatal = false): string {
  if (encoding === 'iso-8859-16') return mapBytes(bytes, 0xa0, (byte) => ISO_8859_16_FROM_A0.charCodeAt(byte - 0xa0));
  if (encoding === 'x-user-defined') return mapBytes(bytes, 0x80, (byte) => X_USER_DEFINED_BASE + byte);
  if (encoding === 'replacement') {
    if (fatal) throw new TypeError('Browsers refuse to decode this encoding');
    return bytes.length > 0 ? '\ufffd' : '';
  }
  const decoder = new TextDecoder(encoding, { fatal });
  // Outside streaming mode, Node 20 reads windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  return encoding === 'windows-1252'
    ? decoder.decode(bytes, { stream: true }) + decoder.decode()
    : decoder.decode(bytes);
}
