import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  clone,
  fromPlainObject,
  generate,
  ident,
  keyword,
  lexer,
  parse,
  property,
  string,
  url,
} from '../../lib/index.js';
import { seeded } from '../support/arbitraries.js';

test.each([
  ['Identifier', ident, 'name', ident.decode],
  ['String', string, 'value', String],
  ['Url', url, 'value', String],
])('any text survives as one %s', (type, { encode, decode }, field, finish) => {
  const texts = fc.string({ unit: fc.constantFrom(...Array.from('a1-f \t\n\\"\'()é\x7f😀')), minLength: 1 });
  const check = (text) => {
    const nodes = parse(encode(text), { context: 'value' }).children.toArray();
    expect([decode(encode(text)), nodes.map((node) => [node.type, finish(node[field])])]).toEqual([
      text,
      [[type, text]],
    ]);
  };
  fc.assert(fc.property(texts, check), seeded(500));
});

test('names split into hack, vendor and base', () => {
  expect(property('*-WebKit-Mask')).toMatchObject({
    hack: '*',
    vendor: '-webkit-',
    basename: 'mask',
    name: '-webkit-mask',
  });
  expect(property('--A-b')).toMatchObject({ custom: true, vendor: '', name: '--A-b' });
  expect(keyword('-O-Keyframes')).toBe(keyword('-o-keyframes'));
  expect(keyword('__proto__').name).toBe('__proto__');
});

test('a clone shares nothing with its original', () => {
  const ast = parse('a{b:c}');
  clone(ast).children.first.block.children.clear();
  expect(generate(ast)).toBe('a{b:c}');
});

test('a tree survives JSON', () => {
  const ast = parse('@media (a){b:not(c){d:e(1)}}', { positions: true });
  expect(fromPlainObject(JSON.parse(JSON.stringify(ast)))).toEqual(ast);
});

test('a tree that was stored as JSON still opens', () => {
  const { css, ast } = JSON.parse(readFileSync(new URL('../../fixtures/stored/tree.json', import.meta.url), 'utf8'));
  const opened = fromPlainObject(ast);
  expect([generate(opened), lexer.checkStructure(opened)]).toEqual([css, false]);
});
