import { Char } from './char-code.js';

export const enum Stop {
  No,
  Before,
  After,
}

/** Given a token's first character, says whether a run of tokens goes on (0), ends before it (1) or after it (2). */
export type StopAt = (code: number) => number;

export const atBlockEnd: StopAt = () => Stop.No;
export const atBlock: StopAt = (code) => (code === Char.LeftCurlyBracket ? Stop.Before : Stop.No);
export const atBlockOrSemicolon: StopAt = (code) =>
  code === Char.LeftCurlyBracket || code === Char.Semicolon ? Stop.Before : Stop.No;
export const atValueEnd: StopAt = (code) =>
  code === Char.Exclamation || code === Char.Semicolon ? Stop.Before : Stop.No;
export const afterSemicolon: StopAt = (code) => (code === Char.Semicolon ? Stop.After : Stop.No);
