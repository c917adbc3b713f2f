import fc from 'fast-check';
import { SourceMapConsumer } from 'source-map-js';
import { describe, expect, test } from 'vitest';
import { generate, parse, tokenNames, toPlainObject } from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { anyText, seeded, stylesheet } from '../support/arbitraries.js';

const print = (css, options) => generate(parse(css), options);
const tree = (css) => JSON.stringify(parse(css));

test.each([
  ['a { b : 1% 2px #fff url(x) c }', 'a{b:1% 2px #fff url(x)c}', 'a{b:1%2px#fff url(x)c}'],
  ['@media (a) and (b) {}', '@media (a) and (b){}', '@media(a)and (b){}'],
  ['@import "a" b;', '@import "a"b;', '@import"a"b;'],
  ['a { b: calc(1 + 2) c }', 'a{b:calc(1 + 2) c}', 'a{b:calc(1 + 2)c}'],
])('the modes on %j', (css, safe, spec) => {
  expect([print(css), print(css, { mode: 'spec' })]).toEqual([safe, spec]);
});

describe('tokens never run together', () => {
  test.each([
    ['a{b:1e +1}', 'a{b:1e +1}'],
    ['a{b:u +1}', 'a{b:u +1}'],
    ['a{b:c\\9/**/d}', 'a{b:c\\9/**/d}'],
    ['.a\\31/**/ b{}', '.a\\31/**/ b{}'],
    ['a/**/b{}', 'a/**/b{}'],
    ['@supports at-rule(@a ', '@supports at-rule(@a);'],
    ['-- > a{}', '-- >a{}'],
    ['a{b:calc(1+/**/2)}', 'a{b:calc(1+/**/2)}'],
    ['a{b:"bad\n;c:d}', 'a{b:"bad\n;c:d}'],
  ])('%j', (css, expected) => expect(print(css)).toBe(expected));

  test('text that the end of the input left open is closed only if more follows', () => {
    const ast = parse('a{--b:f("c');
    expect(generate(ast)).toBe('a{--b:f("c');
    ast.children.appendList(parse('d{}').children);
    expect(generate(ast)).toBe('a{--b:f("c")}d{}');
  });

  test('the text of hand-built strings, URLs and comments stays text', () => {
    const children = ['String', 'Url', 'Comment'].map((type) => ({ type, value: '")*/\n' }));
    expect(generate({ type: 'Value', children })).toBe('"\\")*/\\a"url(\\"\\)*/\\a)/*")* /\n*/');
  });
});

describe('a round trip', () => {
  test.each(['safe', 'spec'])('gives the same tree in %s mode', (mode) => {
    for (const { css } of realStylesheets()) expect(tree(print(css, { mode })) === tree(css)).toBe(true);
    fc.assert(
      fc.property(stylesheet, (css) => tree(print(css, { mode })) === tree(css)),
      seeded(300),
    );
  });

  test('gives the same tree for any text', () => {
    fc.assert(
      fc.property(anyText, (css) => {
        expect(tree(print(css))).toBe(tree(css));
      }),
      seeded(5000),
    );
  });

  test('is stable when pretty', () => {
    const pretty = (css) => print(css, { pretty: true });
    fc.assert(
      fc.property(fc.oneof(anyText, stylesheet), (css) => {
        expect(pretty(pretty(css))).toBe(pretty(css));
      }),
      seeded(3000),
    );
  });
});

test.each([
  ['a>b~c d,e:not(f,g){}', 'a > b ~ c d,\ne:not(f, g) {}'],
  ['[a="b"i]:nth-child(2n+1 of c){}', '[a="b" i]:nth-child(2n+1 of c) {}'],
  [
    'a{b:1px/2 c,d(1,-2*3)!important;--e:f ;--g:;}',
    'a {\n  b: 1px / 2 c, d(1, -2 * 3) !important;\n  --e: f;\n  --g: ;\n}',
  ],
  ['a{b:c;d{e:f}g:h}', 'a {\n  b: c;\n\n  d {\n    e: f;\n  }\n\n  g: h;\n}'],
  ['@layer a,b;@import"c"d;', '@layer a, b;\n@import "c" d;'],
  [
    '@media not a and (b:1/2)and (1px<=c<2px),((d)or (e)){}',
    '@media not a and (b: 1/2) and (1px <= c < 2px), ((d) or (e)) {}',
  ],
  ['@scope(a)to (b){}', '@scope (a) to (b) {}'],
  [
    'a{b:if(style(--c:1):d;else:attr(e type(<length>#),0))}',
    'a {\n  b: if(style(--c:1): d; else: attr(e type(<length>#), 0));\n}',
  ],
])('pretty printing %j', (css, expected) => expect(print(css, { pretty: true })).toBe(expected));

test('the indent is an option, and is only white space', () => {
  expect(print('a{b:c}', { pretty: { indent: '\t' } })).toBe('a {\n\tb: c;\n}');
  expect(() => print('a{b:c}', { pretty: { indent: 'x' } })).toThrow(TypeError);
});

test.each([false, true])('a source map points each selector and declaration at its source (pretty: %s)', (pretty) => {
  const source = 'a {\n  b: "😀";\n  c: 0\n}\n@media d {\n  e { f: g }\n}';
  const { css, map } = generate(parse(source, { positions: true, filename: 'in.css' }), { sourceMap: true, pretty });
  const at = (text, line, column) => text.split('\n')[line - 1][column];
  let mapped = '';
  new SourceMapConsumer(map.toJSON()).eachMapping((entry) => {
    if (entry.source === null) return;
    mapped +=
      at(css, entry.generatedLine, entry.generatedColumn) + at(source, entry.originalLine, entry.originalColumn);
  });
  expect([mapped, map.toJSON().sources]).toEqual(['aabbcc@@eeff', ['in.css']]);
});

test('a decorator sees every node and token, and makes the result', () => {
  const seen = [];
  const decorator = (handlers) => ({
    ...handlers,
    node(node) {
      seen.push(node.type);
      handlers.node(node);
    },
    emit: (value, type, auto) => seen.push(`${tokenNames[type]} ${auto}`),
    result: () => seen.join(),
  });
  expect(generate(parse('a b', { context: 'value' }), { decorator })).toBe(
    'Value,Identifier,ident-token false,Identifier,whitespace-token true,ident-token false',
  );
});

test('prints plain objects, and refuses an unknown node', () => {
  expect(generate(toPlainObject(parse('@media ((a) or (b)){c,d{e:f;g:h}}')))).toBe('@media ((a) or (b)){c,d{e:f;g:h}}');
  expect(() => generate({ type: 'constructor' })).toThrow('Unknown node type: constructor');
});

test('a source map is led through the map of its source, and holds the text', () => {
  const step = (css, filename, pretty) =>
    generate(parse(css, { positions: true, filename }), { sourceMap: true, pretty });
  const first = step('\n\n  a{b:c}', 'a.css', true);
  first.map.setSourceContent('a.css', 'text');
  const { map } = step(first.css, 'b.css', false);
  map.applySourceMap(new SourceMapConsumer(first.map.toJSON()), 'b.css', 'src');
  const reader = new SourceMapConsumer(map.toString());
  expect(reader.originalPositionFor({ line: 1, column: 2 })).toMatchObject({ source: 'src/a.css', line: 3, column: 4 });
  expect(reader.sourceContentFor('src/a.css')).toBe('text');
});

test('a style query keeps the spelling that the browser compares', () => {
  const css = `a{b:if(style(--c:'d'  url( e )):1)}`;
  expect(print(css)).toBe(css);
});
