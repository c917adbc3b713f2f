import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decode, findEncodingProblem, type Decoded } from '../tokenizer/decode.js';
import { OffsetToLocation } from '../tokenizer/offset-to-location.js';
import { describeFileError } from '../validate/imports/node-files.js';
import { FileError } from './command.js';

/** The operand that stands for standard input. */
export const STDIN = '-';

/** A stylesheet as it was read. */
export interface Input extends Decoded {
  /** The path, or `<stdin>`. */
  name: string;
  bytes: Uint8Array;
}

export const nameOf = (path: string): string => (path === STDIN ? '<stdin>' : path);

/** Reads a file or standard input. Throws a `FileError`. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return path === STDIN ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw new FileError(`Cannot read ${nameOf(path)}: ${describeFileError(error)}`);
  }
}

/** Reads and decodes a file or standard input. Bytes that would be lost in decoding are a `FileError` too. */
export async function readInput(path: string): Promise<Input> {
  const name = nameOf(path);
  const bytes = await readBytes(path);
  const decoded = decode(bytes);
  const problem = findEncodingProblem(bytes, decoded);
  if (problem) {
    const { line, column } = new OffsetToLocation(decoded.css).getPosition(problem.offset);
    throw new FileError(`Cannot read ${name}:${line}:${column}: ${problem.message}`);
  }
  return { name, bytes, ...decoded };
}
