import { expect, test } from 'vitest';
import { decode, findEncodingProblem } from '../../lib/tokenizer/decode.js';

const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['', {}, 'utf-8', ''],
  ['\xc3\xb1', {}, 'utf-8', 'ñ'],
  ['\xef\xbb\xbf\xc3\xb1', { protocolEncoding: 'koi8-r' }, 'utf-8', 'ñ'],
  ['\xff\xfea\x00', {}, 'utf-16le', 'a'],
  ['\xfe\xff\x00a', {}, 'utf-16be', 'a'],
  ['@charset "latin1";\x80\x93', {}, 'windows-1252', '€“'],
  ['@charset "sjis";\x82\xa0', { environmentEncoding: 'latin1' }, 'shift_jis', 'あ'],
  ['@charset "latin1";\xc1', { protocolEncoding: ' KOI8-R ' }, 'koi8-r', 'а'],
  ['@charset "latin1";\xc1', { protocolEncoding: 'constructor' }, 'windows-1252', 'Á'],
  ['@charset "utf-16";\xc3\xb1', {}, 'utf-8', 'ñ'],
  ["@charset 'latin1';\xc1", {}, 'utf-8', '\ufffd'],
  [' @charset "latin1";\xc1', { environmentEncoding: 'koi8-r' }, 'koi8-r', 'а'],
  ['@charset "iso-8859-16";\xa4\xfe\xff', {}, 'iso-8859-16', '€țÿ'],
  ['@charset "x-user-defined";\x80', {}, 'x-user-defined', '\uf780'],
  ['@charset "iso-2022-kr";a', {}, 'replacement', '\ufffd'],
])('%j with %j is %s', (input, options, encoding, afterCharset) => {
  const result = decode(bytes(input), options);
  expect([result.encoding, result.css.split(';').at(-1)]).toEqual([encoding, afterCharset]);
});

test('takes an ArrayBuffer, and refuses text', () => {
  expect(decode(Uint8Array.of(97).buffer)).toEqual({ css: 'a', encoding: 'utf-8' });
  expect(() => decode('a')).toThrow(TypeError);
});

test.each([
  ['a\xef\xbf\xbdb', undefined],
  ['\xef\xbb\xbf\xc3\xb1\xef\xbf\xbdb\xe9', 3],
  ['\xff\xfea\x00\x00\xd8', 1],
  ['a\x00{\x00}\x00', 0],
])('the first loss in %j is at %s', (input, offset) => {
  expect(findEncodingProblem(bytes(input), decode(bytes(input)))?.offset).toBe(offset);
});
