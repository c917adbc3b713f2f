import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatStylesheet } from '../../lib/edit/format.js';
import { generate, parse } from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { seeded, stylesheet } from '../support/arbitraries.js';

const format = (css) => formatStylesheet(css, '  ');

test.each([
  ['', ''],
  ['/* a */', '/* a */\n'],
  ['/*! a */a{/* b */top:0;/* c */\nleft:0}', '/*! a */\na {\n  /* b */\n  top: 0; /* c */\n  left: 0;\n}\n'],
  ['a/* b */,c{d:1/* e */2!important;f/* : */:0}', 'a/* b */,c {\n  d: 1/* e */2!important;\n  f/* : */:0;\n}\n'],
  ['@import /* a */ "b";@media/* c */{}', '@import /* a */ "b";\n\n@media /* c */ {}\n'],
  ["a{b:'\\f101' url( 'c d' )}", "a {\n  b: '\\f101' url( 'c d' );\n}\n"],
  ['a{b:0;\r\n\r\nc:"d"\r\n   "e"}', 'a {\r\n  b: 0;\r\n\r\n  c: "d"\r\n   "e";\r\n}\r\n'],
])('%j', (css, expected) => expect(format(css)).toBe(expected));

test.each([
  ['a{\ncolor red}', 'Colon is expected', 2],
  ['a{}\n\n/* open', 'The file ends before the closing */', 3],
  ['a{top:0', 'The file ends before the closing }', 1],
])('%j is refused', (css, message, line) => {
  expect(() => format(css)).toThrow(expect.objectContaining({ message, line }));
});

function expectLossless(css) {
  const read = (text) => {
    const comments = [];
    const ast = parse(text, {
      parseCustomProperty: true,
      onComment: (value) => comments.push(value.replaceAll('\r', '')),
    });
    return JSON.stringify([comments, generate(ast, { pretty: true })]);
  };
  const once = format(css);
  expect(format(once) === once).toBe(true);
  expect(read(once) === read(css)).toBe(true);
}

test('keeps the meaning and every comment, and is stable', () => {
  for (const { css } of realStylesheets()) expectLossless(css);
  fc.assert(fc.property(stylesheet, expectLossless), seeded(500));
});
