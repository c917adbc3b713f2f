import * as cssTree from 'css-tree';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findAll, generate, Lexer, lexer, List, parse, tokenTypes } from '../../lib/index.ts';
import { defaultLexerConfig } from '../../lib/lexer/default-lexer.ts';
import { realStylesheets } from '../../scripts/stylesheets.mjs';

const valueOf = (text, options) => parse(text, { context: 'value', ...options });
const print = (runs) => runs.map((nodes) => [...nodes].map((node) => generate(node)).join(' '));

describe('results', () => {
  const value = valueOf('calc(1px + 2px) solid color-mix(in srgb, red, #00f)');
  const [width, style, color] = value.children.toArray();
  const result = lexer.matchProperty('border', value);

  test('traces', () => {
    expect(result.getTrace(style)).toMatchObject([{ name: 'border' }, { name: 'line-style' }, { type: 'Keyword' }]);
    expect(result.getTrace(value)).toBe(null);
    expect([width, width.children.first, style].map((node) => result.isType(node, 'length'))).toEqual([
      true,
      true,
      false,
    ]);
    expect([result.isKeyword(style), result.isKeyword(color), result.isProperty(color, 'border')]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('the nodes of a type or property', () => {
    expect(print(result.nodesOfType('color'))).toEqual([generate(color), 'red', '#00f']);
    expect(print(lexer.matchProperty('font', valueOf('1px a b, c')).nodesOfProperty('font-family'))).toEqual([
      'a b',
      'c',
    ]);
    expect(lexer.matchProperty('color', 'red').nodesOfType('color')).toEqual([]);
  });

  test('a value seen before gives a result about its own node', () => {
    const [first, second] = [valueOf('red'), valueOf('red')].map((each) => [
      each.children.first,
      lexer.matchProperty('color', each),
    ]);
    expect([second[1].isType(second[0], 'color'), second[1].isType(first[0], 'color')]).toEqual([true, false]);
    expect(second[1].matched).toEqual(first[1].matched);
    expect(lexer.matchProperty('top', valueOf('0')).error).toBe(null);
    expect(lexer.matchProperty('top', { type: 'Value', children: [{ type: 'Identifier', name: '0' }] }).error).not.toBe(
      null,
    );
  });

  test('a result is about the nodes as they were matched', () => {
    const [, again] = [1, 2].map(() => {
      const shadow = valueOf('0 0 rgb(1, 2, 3)');
      return { shadow, match: lexer.matchProperty('box-shadow', shadow) };
    });
    const removed = again.shadow.children.pop().data;
    expect(again.match.nodesOfType('color')).toEqual([[removed]]);
  });

  test('traces in a long value', () => {
    const long = valueOf(`${'0 0 red,'.repeat(50)}0 0`);
    const match = lexer.matchProperty('box-shadow', long);
    expect(long.children.filter((node) => match.isType(node, 'color')).size).toBe(50);
  });

  test('fragments', () => {
    const ast = parse('a { color: red; border: 0 light-dark(#000, #fff); top: red }');
    const fragments = lexer.findAllFragments(ast, 'Type', 'color');
    expect(print(fragments.map(({ nodes }) => nodes))).toEqual(['red', 'light-dark(#000,#fff)', '#000', '#fff']);
    expect(fragments.map(({ parent }) => parent.size)).toEqual([1, 2, 3, 3]);
  });

  test("with css-tree's grammars, real declarations match as they do there", () => {
    const ours = new Lexer(cssTree.lexer.dump());
    const declarations = findAll(parse(realStylesheets()[0].css), ({ type }) => type === 'Declaration');
    const distinct = new Map(declarations.map((node) => [generate(node), node]));
    const outcome = ({ matched, error }) =>
      JSON.stringify([matched, error?.message], (key, each) => (key === 'node' ? each.type : each));
    for (const [text, { property, value: node }] of distinct) {
      if (/(var|attr|calc)\(/.test(text) || property.startsWith('--')) continue;
      const plain = valueOf(generate(node), { list: false });
      expect(outcome(ours.matchProperty(property, plain)), text).toBe(
        outcome(cssTree.lexer.matchProperty(property, plain)),
      );
    }
  });
});

describe('errors', () => {
  test.each([
    ['border', '1px solidd red', 'solidd'],
    ['margin', '1px 2px 3px 4px 5px', '5px'],
    ['color', 'rgb(1, 2)', ')'],
    ['color', 'rgb(1 2 red)', 'red'],
    ['color', 'rbg(1 2 3)', 'rbg('],
    ['top', 'calc(1px + 2s)', '2s'],
    ['top', 'calc(2s)', 'calc('],
    ['top', 'var(a)', 'a'],
    ['padding', '1px -2px', '-2px'],
    ['grid-template-areas', '"a b" "c" "d e"', '"c"'],
    ['counter-reset', 'a 1 none', 'none'],
    ['box-shadow', '1px', ''],
  ])('%s: %s', (property, text, wrong) => {
    for (const value of [text, valueOf(text)]) {
      const { css, mismatchOffset, mismatchLength } = lexer.matchProperty(property, value).error;
      expect(css.slice(mismatchOffset, mismatchOffset + mismatchLength)).toBe(wrong);
    }
  });

  test.each([{}, { parseValue: false }])('positions are in the source (%o)', (options) => {
    const ast = parse('a {\n  top: 1px\n    red }', { positions: true, filename: 'a.css', ...options });
    const { error } = lexer.matchDeclaration(ast.children.first.block.children.first);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({ line: 3, column: 5, offset: 19, loc: { source: 'a.css', end: { column: 8 } } });
  });

  test.each([
    [() => lexer.matchProperty('colr', 'red'), 'SyntaxReferenceError', 'Unknown property `colr`'],
    [() => lexer.matchProperty('__proto__', 'red'), 'SyntaxReferenceError', 'Unknown property `__proto__`'],
    [() => lexer.matchProperty('--a', 'red'), 'Error', "Lexer matching doesn't applicable for custom properties"],
    [() => lexer.matchType('constructor', 'a'), 'SyntaxReferenceError', 'Unknown type `constructor`'],
    [() => lexer.match(null, 'a'), 'SyntaxReferenceError', 'Bad syntax'],
    [() => lexer.match('a|b', 'c'), 'SyntaxMatchError', 'Mismatch\n  syntax: a | b\n   value: c\n  --------^'],
    [() => lexer.matchDeclaration(valueOf('a')), 'Error', 'Not a Declaration node'],
    [() => lexer.matchAtrulePrelude('x', 'a'), 'SyntaxReferenceError', 'Unknown at-rule `@x`'],
    [
      () => lexer.matchAtrulePrelude('font-face', 'a'),
      'SyntaxError',
      'At-rule `@font-face` should not contain a prelude',
    ],
    [() => lexer.matchAtrulePrelude('keyframes', null), 'SyntaxError', 'At-rule `@keyframes` should contain a prelude'],
    [() => lexer.matchAtruleDescriptor('media', 'a', 'b'), 'SyntaxError', 'At-rule `@media` has no known descriptors'],
    [() => lexer.matchAtruleDescriptor('page', 'a', 'b'), 'SyntaxReferenceError', 'Unknown at-rule descriptor `a`'],
  ])('%#: %s', (run, name, message) => {
    const { error, matched } = run();
    expect([error.name, error.message, matched]).toEqual([name, message, null]);
  });

  test('no text makes a match throw, and an error lies within the text', () => {
    const pieces = [
      'calc(',
      'var(',
      'rgb(',
      'if(',
      '--f(',
      'from ',
      '(',
      ')',
      '[',
      ']',
      '{',
      '}',
      ',',
      ':',
      ';',
      ' + ',
      '*',
      '1px',
      '0',
      '--a',
      'red',
      ' ',
      '"',
      '\\',
      'url(',
      '\n',
      'u+1',
      '/*',
      'round(',
      'calc-size(',
      'anchor(',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((each) => each.join(''));
    fc.assert(
      fc.property(
        fc.constantFrom('top', 'width', 'background', 'grid', 'font'),
        texts,
        fc.boolean(),
        (property, text, checkSubstitutions) => {
          const { error } = lexer.matchProperty(property, text, { checkSubstitutions });
          expect(error?.loc.end.offset ?? 0).toBeLessThanOrEqual(text.length);
        },
      ),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('names', () => {
  test('case, escapes, hacks and prefixes', () => {
    expect(['TOP', 't\\6f p', '*top', '-x-top'].map((name) => lexer.getProperty(name).name)).toEqual([
      'top',
      'top',
      'top',
      'top',
    ]);
    expect([lexer.getProperty('-x-top', false), lexer.getAtrule('-x-media', false)]).toEqual([null, null]);
    expect([
      lexer.checkPropertyName('top'),
      lexer.checkAtruleName('MEDIA'),
      lexer.checkAtrulePrelude('layer', null),
    ]).toEqual([undefined, undefined, undefined]);
  });

  test('preludes, descriptors and selectors as trees', () => {
    const [media, face] = parse(
      '@media print and (1px < width) {} @font-face { unicode-range: U+0-7F, u+4?? }',
    ).children;
    expect(lexer.matchAtrulePrelude('media', media.prelude).error).toBe(null);
    expect(lexer.matchAtruleDescriptor('font-face', 'unicode-range', face.block.children.first.value).error).toBe(null);
    expect([lexer.matchSelector('> a', { nested: true }).error, lexer.matchSelector('> a').error.name]).toEqual([
      null,
      'SelectorError',
    ]);
  });
});

describe('other grammars', () => {
  const stock = defaultLexerConfig();
  const extend = (table, name, text) => new Lexer({ ...stock, [table]: { ...stock[table], [name]: text } });
  const verdicts = (by, property, ...values) => values.map((value) => by.matchProperty(property, value).error === null);

  test('a rule in prose spares what a dialect adds', () => {
    const appended = extend('types', 'counter-name', `${stock.types['counter-name']} | none`);
    expect([lexer, appended].map((by) => verdicts(by, 'counter-reset', 'a none')[0])).toEqual([false, true]);
    const areas = extend(
      'properties',
      'grid-template-areas',
      `${stock.properties['grid-template-areas']} | auto <string>`,
    );
    expect(verdicts(areas, 'grid-template-areas', 'auto "a"', '"a b" "c"')).toEqual([true, false]);
    expect(
      verdicts(extend('properties', 'grid-template-areas', '<string>*'), 'grid-template-areas', '"a b" "c"'),
    ).toEqual([true]);
  });

  test('units and CSS-wide keywords', () => {
    const own = new Lexer({ ...stock, units: { length: ['rpx'] }, cssWideKeywords: ['reset'] });
    expect(verdicts(own, 'top', '1rpx', 'calc(1rpx * 2)', '1px', 'reset', 'inherit')).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
  });

  test('a dashed function with a grammar is not deferred', () => {
    const own = new Lexer({ generic: true, properties: { a: '<--up()>' }, types: { '--up()': '--up( <number> )' } });
    expect(verdicts(own, 'a', '--up(1)', '--up(a)', '--down(a)')).toEqual([true, false, true]);
  });

  test('without generic types', () => {
    const own = new Lexer({ properties: { a: '<length>' }, types: { length: 'long' } });
    expect(verdicts(own, 'a', 'long', '1px', 'var(--a, b)')).toEqual([true, false, true]);
  });

  test('a type written in code sees white space', () => {
    const pair = (token, next) => (next(1)?.type === tokenTypes.WhiteSpace && next(2).value === token.value ? 3 : 0);
    expect(verdicts(new Lexer({ types: { pair }, properties: { a: '<pair> z' } }), 'a', 'x x z', 'x y z', 'x')).toEqual(
      [true, false, false],
    );
  });

  test('adding a type takes effect at once', () => {
    const own = new Lexer({ types: { t: 'x' }, properties: { a: '<t>' } });
    expect(verdicts(own, 'a', valueOf('x'))).toEqual([true]);
    own.addType_('t', 'y');
    expect(verdicts(own, 'a', valueOf('x'), 'y')).toEqual([false, true]);
  });

  test("validate and dump are css-tree's", () => {
    const config = {
      generic: true,
      cssWideKeywords: ['unset'],
      types: { a: '<b> | <c>', c: "<'x'>", d: '<d>' },
      properties: { p: '<a>', q: '<length>' },
      atrules: { r: { prelude: 'a | b', descriptors: { s: 'a || b' } }, e: {} },
    };
    const [ours, theirs] = [new Lexer(config), cssTree.createLexer(config)];
    expect(ours.validate()).toEqual(theirs.validate());
    for (const flags of [[], [true], [false, true]]) expect(ours.dump(...flags)).toEqual(theirs.dump(...flags));
    expect(ours.toString()).toBe(theirs.toString());
    expect(lexer.validate()).toBe(null);
  });
});

describe('checkStructure', () => {
  test('parsed trees are sound', () => {
    for (const { css } of realStylesheets()) expect(lexer.checkStructure(parse(css, { positions: true }))).toBe(false);
  });

  test.each([
    [{ type: 'X' }, ['Unknown node type `X`']],
    [{ type: 'Number' }, ['Field `Number.loc` is missed', 'Field `Number.value` is missed']],
    [
      { type: 'Number', loc: null, value: 1, x: 1 },
      ['Bad value for `Number.value`', 'Unknown field `x` for Number node type'],
    ],
    [{ type: 'Number', loc: { source: 'a', start: {} }, value: '1' }, ['Bad value for `Number.loc.start`']],
    [{ type: 'Value', loc: null, children: null }, ['Bad value for `Value.children`']],
    [
      { type: 'Value', children: new List().fromArray([{ type: 'X' }]) },
      ['Field `Value.loc` is missed', 'Unknown node type `X`'],
    ],
  ])('%j', (node, messages) => expect(lexer.checkStructure(node).map(({ message }) => message)).toEqual(messages));
});
