import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { sniffBom } from '../tokenizer/decode.js';
import { decodeAs } from '../tokenizer/encodings.js';
import { describeFileError } from '../validate/imports/node-files.js';
import { FileError } from './command.js';
import type { Input } from './read-input.js';

/** The file that a write to `path` lands in, also where a link points to nothing yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function replaceFile(target: string, data: string | Uint8Array, old: fs.Stats | undefined): void {
  // A rename would replace a read-only file without complaint.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.css-grove-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, data, { flag: 'wx', mode: old?.mode, flush: true });
    if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    if (old) fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file whole or not at all, keeping its mode and any link to it. Makes its folder. Throws a `FileError`. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (old && !old.isFile()) fs.writeFileSync(path, data);
    else replaceFile(followLinks(path), data, old);
  } catch (error) {
    throw new FileError(`Cannot write ${path}: ${describeFileError(error)}`);
  }
}

/** TextEncoder writes only UTF-8, so the decoder is asked what each byte, then each pair of bytes, stands for. */
function encodeLegacy(css: string, encoding: string): Uint8Array {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): void => {
    const character = decodeAs(Uint8Array.from(bytes), encoding);
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte <= 0xff; byte++) learn(byte);
  const characters = Array.from(css);
  if (characters.some((character) => !table.has(character))) {
    for (let lead = 0x81; lead <= 0xfe; lead++) for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
  }
  return Uint8Array.from(characters.flatMap((character) => table.get(character) ?? []));
}

/** Encodes text as `input` was encoded, with its byte order mark. Throws a `FileError` if anything would be lost. */
export function encodeLike(css: string, { name, bytes, encoding }: Input): Uint8Array {
  const marked = sniffBom(bytes) ? `\ufeff${css}` : css;
  if (encoding === 'utf-8') return Buffer.from(marked);
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const encoded = encodeLegacy(css, encoding);
  if (decodeAs(encoded, encoding) !== css) throw new FileError(`Cannot write ${name} in ${encoding}. Save it as UTF-8`);
  return encoded;
}
