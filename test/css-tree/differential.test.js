// css-tree is the judge of all that it reads as the specs do. docs/css-tree.md has the rest.
import * as cssTree from 'css-tree';
import fc from 'fast-check';
import { SourceMapConsumer } from 'source-map-js';
import { expect, test } from 'vitest';
import * as grove from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { declaration, seeded, selector } from '../support/arbitraries.js';

const [ours, theirs] = [{ ...grove }, { ...cssTree }];

/** All that a caller can see of one parse. */
function outcome({ parse, walk, generate }, css, options) {
  const errors = [];
  const onParseError = ({ line, column, message }) => errors.push([line, column, message]);
  const ast = parse(css, { ...options, positions: true, filename: 'a.css', onParseError });
  const order = [];
  walk(ast, { enter: ({ type }) => void order.push(type), leave: () => void order.push('/') });
  return JSON.stringify([errors, generate(ast), generate(ast, { mode: 'spec' }), order.join(), ast]);
}

test.each(realStylesheets().filter(({ nested }) => !nested))('$name gives the same tree and text', ({ css }) => {
  expect(outcome(ours, css) === outcome(theirs, css)).toBe(true);
});

test('so do damaged rules, with every parsing option', () => {
  const broken = fc.constantFrom('color red', 'top:1 ? 2', '', '*zoom:1', 'a:b!ie', 'a:#', 'a:"b\n', '1:2', 'a:(])');
  const rule = fc.tuple(
    fc.oneof(selector, fc.constantFrom('..a', 'a[b=]', ':nth-child(x)')),
    fc.array(fc.oneof(declaration, broken), { maxLength: 4 }),
  );
  const flags = fc.record({
    parseValue: fc.boolean(),
    parseRulePrelude: fc.boolean(),
    parseCustomProperty: fc.boolean(),
  });
  fc.assert(
    fc.property(rule, flags, ([head, items], options) => {
      const css = `${head}{${items.join(';')}}`;
      expect(outcome(ours, css, options)).toBe(outcome(theirs, css, options));
    }),
    seeded(500),
  );
});

test('the source map has the same mappings', () => {
  const mappingsOf = ({ parse, generate }) => {
    const { map } = generate(parse(realStylesheets()[0].css, { positions: true }), { sourceMap: true });
    const found = new Set();
    new SourceMapConsumer(map.toString()).eachMapping((entry) => entry.source && found.add(JSON.stringify(entry)));
    return [...found].join();
  };
  expect(mappingsOf(ours) === mappingsOf(theirs)).toBe(true);
});

test('a token stream gives the same answers', () => {
  const questions = Object.getOwnPropertyNames(theirs.TokenStream.prototype).filter((name) =>
    /^(lookup|get|is)/.test(name),
  );
  const answersOf = ({ TokenStream, tokenize }) => {
    const stream = new TokenStream('a /**/ f(1 [b]) ; c d e', tokenize);
    stream.skip(2);
    return questions.map((name) => [name, ...[0, 1, 2, 4, 8].map((index) => stream[name](index, 'f('))]);
  };
  expect(answersOf(ours)).toEqual(answersOf(theirs));
});

test('we have every export and every method of its classes', () => {
  expect(Object.keys(theirs).filter((name) => typeof ours[name] !== typeof theirs[name])).toEqual([]);
  for (const name of ['List', 'Lexer', 'TokenStream', 'OffsetToLocation']) {
    expect(Object.getOwnPropertyNames(theirs[name].prototype).filter((key) => !(key in ours[name].prototype))).toEqual(
      [],
    );
  }
});
