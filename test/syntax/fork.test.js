import patches from '@csstools/css-syntax-patches-for-csstree' with { type: 'json' };
import { describe, expect, test } from 'vitest';
import { createLexer, createSyntax, fork, generate, lexer, parse, tokenTypes } from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';

const accepts = (syntax, property, value) => syntax.lexer.matchProperty(property, value).error === null;
const typesIn = (syntax, css, options) =>
  syntax
    .findAll(syntax.parse(css, options), () => true)
    .map(({ type }) => type)
    .join(' ');

describe('grammars', () => {
  test.each([
    [{ properties: { top: '| up' } }, 'top', ['up', '1px'], ['down']],
    [{ properties: { top: 'up' } }, 'top', ['up'], ['1px']],
    [{ properties: { top: null } }, 'top', [], ['1px']],
    [{ properties: { mine: '| <mine>' }, types: { mine: 'a' } }, 'mine', ['a'], ['b']],
    [{ units: { length: ['hand'] } }, 'top', ['1hand'], ['1px']],
    [{ cssWideKeywords: ['reset'] }, 'top', ['reset', 'inherit'], []],
  ])('%j', (extension, property, valid, invalid) => {
    const syntax = fork(extension);
    expect([...valid, ...invalid].filter((value) => accepts(syntax, property, value))).toEqual(valid);
  });

  test('at-rules gain preludes and descriptors', () => {
    const own = fork({ atrules: { brand: { prelude: '<ident>' }, page: { descriptors: { size: '| huge' } } } }).lexer;
    const results = [
      own.matchAtrulePrelude('brand', 'a'),
      own.matchAtruleDescriptor('page', 'size', 'huge'),
      own.matchAtrulePrelude('page', ':first'),
    ];
    expect(results.map(({ error }) => error)).toEqual([null, null, null]);
  });

  test("csstools' patches for css-tree name no type that we lack", () => {
    expect(fork(patches.next).lexer.validate()).toBe(null);
  });

  test('createLexer and createSyntax know only what they are given', () => {
    const config = { generic: true, properties: { a: '<length>' } };
    for (const syntax of [{ lexer: createLexer(config) }, createSyntax(config)]) {
      expect([accepts(syntax, 'a', '1px'), accepts(syntax, 'top', '1px')]).toEqual([true, false]);
    }
  });
});

test('a fork never changes the syntax that it came from', () => {
  const parent = fork({});
  parent.fork((config) => {
    config.properties.top = 'up';
    config.units.length.push('hand');
    config.atrules.page.descriptors.size = 'huge';
    config.node.Number.generate = () => {};
    config.atrule.media.parse.prelude = null;
    config.scope.Value.getNode = () => undefined;
    return config;
  });
  for (const syntax of [parent.fork({}), { lexer, parse, generate }]) {
    expect(['up', '1hand', '1px'].map((value) => accepts(syntax, 'top', value))).toEqual([false, false, true]);
    expect(syntax.lexer.matchAtruleDescriptor('page', 'size', 'A4').error).toBe(null);
    expect(syntax.generate(syntax.parse('@media (a: 1){b{c:2}}', { strict: true }))).toBe('@media (a:1){b{c:2}}');
  }
});

test('a fork that wraps every function reads and prints real CSS the same', () => {
  const wrap = (original) =>
    function (...args) {
      return original.apply(this, args);
    };
  const deep = (value) => {
    if (typeof value === 'function') return wrap(value);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, entry]) => [key, key === 'structure' ? entry : deep(entry)]);
    return { ...value, ...Object.fromEntries(entries) };
  };
  const keys = ['node', 'atrule', 'pseudo', 'scope', 'features', 'parseContext'];
  const syntax = fork((config) => ({ ...config, ...Object.fromEntries(keys.map((key) => [key, deep(config[key])])) }));
  const css = `${realStylesheets().at(-1).css} a{b:if(else:--c({d}))} @container style(--a:1){} e{f g}`;
  const ast = syntax.parse(css);
  expect(JSON.stringify(ast) === JSON.stringify(parse(css))).toBe(true);
  expect(syntax.generate(ast, { pretty: true }) === generate(ast, { pretty: true })).toBe(true);
});

describe("the parser's tables", () => {
  const syntax = fork({
    node: {
      Pair: {
        structure: { left: 'Identifier', rest: [['Number']] },
        walkContext: 'pair',
        parse() {
          const left = this.Identifier();
          this.eat(tokenTypes.Colon);
          return { type: 'Pair', loc: null, left, rest: this.createSingleNodeList(this.Number()) };
        },
        generate(node) {
          this.node(node.left);
          this.token(tokenTypes.Colon, ':');
          this.children({ children: node.rest });
        },
      },
    },
    atrule: { set: { parse: { prelude: pair } } },
    pseudo: { with: { parse: pair } },
    scope: { Value: { pair } },
    features: {
      media: {
        has: function () {
          return this.Pair();
        },
      },
    },
    parseContext: { pair: 'Pair' },
  });
  function pair() {
    return [this.parseWithFallback(this.Pair, () => this.Raw(this.consumeUntilLeftCurlyBracketOrSemicolon, true))];
  }

  test.each([['@set a:1;'], [':with(a:1){}'], ['b{c:pair(a:1)}'], ['@media has(a:1){}'], ['a:1', 'pair']])(
    '%s',
    (css, context) => {
      expect(typesIn(syntax, css, { context, strict: true })).toContain('Pair Identifier Number');
      expect(syntax.generate(syntax.parse(css, { context }))).toBe(css);
    },
  );

  test('an error in a custom reader is recovered from, with its place', () => {
    const errors = [];
    expect(typesIn(syntax, '@set a b;', { onParseError: ({ column }) => errors.push(column) })).toContain('Raw');
    expect(errors).toEqual([7]);
  });

  test('the walker and checkStructure know the new type', () => {
    const ast = syntax.parse('@set a:1;');
    expect(
      syntax.find(ast, function () {
        return this.pair;
      }).type,
    ).toBe('Identifier');
    expect(syntax.lexer.checkStructure(ast)).toBe(false);
  });
});
