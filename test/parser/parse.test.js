import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clone, findAll, generate, parse, walk } from '../../lib/index.js';
import parseSelector from '../../lib/parser/selector-parser.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { anyText, seeded } from '../support/arbitraries.js';

function read(css, options) {
  const errors = [];
  const onParseError = ({ line, column, message }) => errors.push(`${line}:${column} ${message}`);
  return { ast: parse(css, { ...options, onParseError }), errors };
}
const linesOf = (name) =>
  readFileSync(new URL(`../../fixtures/parser/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n');

test.each(linesOf('modern.txt'))('%s has no error and no Raw node', (css) => {
  const { ast, errors } = read(css, { parseCustomProperty: true });
  expect([errors, findAll(ast, (node) => node.type === 'Raw')]).toEqual([[], []]);
  expect(JSON.stringify(parse(generate(ast), { parseCustomProperty: true }))).toBe(JSON.stringify(ast));
});

test.each(realStylesheets())('$name has no error', ({ css }) => expect(read(css).errors).toEqual([]));

test.each([
  ['a{b:hover{c:d}}', ['Rule']],
  ['a{b:{c:d}}', ['Declaration']],
  ['a{--b:c{d:e};f:g}', ['Declaration', 'Declaration']],
  ['a{b{};c:d}', ['Rule', 'Declaration']],
  ['a{@b c}', ['Atrule']],
])('the items of %s', (css, types) => {
  expect(
    parse(css)
      .children.first.block.children.toArray()
      .map(({ type }) => type),
  ).toEqual(types);
});

describe('errors', () => {
  test.each([
    ['a{color red;top:0}', 'color red;', '1:9 Colon is expected'],
    ['a{top:0}\n..b{top:0}', '..b', '2:2 Identifier is expected'],
    ['a{top:1 ? 2}', '1 ? 2', '1:9 Unexpected input'],
    ['@media a b{}', 'a b', '1:10 Identifier "and" is expected'],
  ])('%j keeps its text and gives the place', (css, value, error) => {
    const { ast, errors } = read(css);
    expect([findAll(ast, (node) => node.type === 'Raw').map((node) => node.value), errors]).toEqual([[value], [error]]);
    expect(() => parse(css, { strict: true })).toThrow(error.replace(/^\S+ /, ''));
  });

  test('an error can show its line', () => {
    const formattedMessage = 'Parse error: Colon is expected\n    1 |a{b c}\n-----------^';
    expect(() => parse('a{b c}', { strict: true })).toThrow(
      expect.objectContaining({ name: 'SyntaxError', formattedMessage }),
    );
  });

  test('what onParseError throws reaches the caller once', () => {
    let calls = 0;
    const onParseError = () => {
      throw new Error(`call ${++calls}`);
    };
    expect(() => parse('@media a{b{c d}}', { onParseError })).toThrow('call 1');
  });

  test('no text makes the parser throw, or puts a node outside the text', () => {
    const check = (css) =>
      walk(parse(css, { positions: true }), ({ loc }) => {
        if (loc) expect(loc.start.offset <= loc.end.offset && loc.end.offset <= css.length).toBe(true);
      });
    fc.assert(fc.property(anyText, check), seeded(3000));
  });
});

test('positions start where the options say', () => {
  const { loc } = parse('a\n b', { context: 'value', positions: true, filename: 'f', offset: 10, line: 3, column: 5 });
  expect(loc).toEqual({
    source: 'f',
    start: { offset: 10, line: 3, column: 5 },
    end: { offset: 14, line: 4, column: 3 },
  });
});

test('a parse inside a callback leaves the outer one alone', () => {
  const inner = () => void parse('x{y:z(1)}');
  expect(generate(parse('a{b c;d:e}/**/f{g:h}', { onParseError: inner, onComment: inner }))).toBe('a{b c;d:e}f{g:h}');
});

test('the selector parser reads the same selectors', () => {
  const css = 'a>b:is(.c,[d=e i])::f,:nth-child(2n of g)';
  expect(parseSelector(css)).toEqual(parse(css, { context: 'selectorList' }));
});

describe('limits', () => {
  const nestings = [
    ['a{b:', 'f(', '1', ')', '}'],
    ['', 'a{', 'b:c', '}', ''],
    ['a', ':not(', 'b', ')', '{}'],
    ['@supports ', '(', 'a:b', ')', '{}'],
  ];

  test.each(nestings)('%s%s…', (before, open, middle, close, after) => {
    const nest = (depth) => before + open.repeat(depth) + middle + close.repeat(depth) + after;
    expect(generate(clone(parse(nest(250))))).toBe(nest(250));
    expect(() => parse(nest(257))).toThrow(expect.objectContaining({ name: 'LimitError', limit: 'maxDepth' }));
    expect(() => parse(nest(100_000), { maxDepth: Infinity })).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
  });

  test('maxLength', () => {
    expect(() => parse('a{}', { maxLength: 2 })).toThrow(expect.objectContaining({ limit: 'maxLength' }));
  });
});
