import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import cases from '../../fixtures/lexer/grammars.json';
import { definitionSyntax, Lexer, lexer, parse } from '../../lib/index.ts';

const matches = (syntax, value, by = lexer) => by.match(syntax, value).error === null;

test.each(cases)('%s', (syntax, valid, invalid) => {
  expect([valid, invalid].flat().filter((value) => matches(syntax, value))).toEqual(valid);
});

/** Every end of a match of `node` in `words` from `start`, straight from the definitions of the combinators. */
function ends(node, words, start) {
  const after = (starts, term) => [...new Set(starts.flatMap((each) => ends(term, words, each)))];
  if (node.type === 'Keyword') return words[start] === node.name ? [start + 1] : [];
  if (node.type === 'Multiplier') {
    const found = [];
    for (let count = 0, starts = [start]; count <= (node.max || words.length + node.min); count++) {
      if (count >= node.min) found.push(...starts);
      starts = after(starts, node.term);
    }
    return found;
  }
  const inAnyOrder = (terms, starts, mayStop) => [
    ...(mayStop || terms.length === 0 ? starts : []),
    ...terms.flatMap((term) =>
      inAnyOrder(
        terms.filter((other) => other !== term),
        after(starts, term),
        node.combinator === '||',
      ),
    ),
  ];
  const all =
    node.combinator === ' '
      ? node.terms.reduce(after, [start])
      : node.combinator === '|'
        ? node.terms.flatMap((term) => ends(term, words, start))
        : inAnyOrder(node.terms, [start], false);
  return all.filter((end) => !node.disallowEmpty || end > start);
}

describe('against the definitions', () => {
  const word = fc.constantFrom('a', 'b', 'c');
  const grammarOf = (depth) => {
    const group = () =>
      fc
        .tuple(
          fc.array(grammarOf(depth - 1), { minLength: 1, maxLength: 3 }),
          fc.constantFrom(' ', ' | ', ' || ', ' && '),
          fc.nat(4),
        )
        .map(([terms, combinator, mark]) => `[ ${terms.join(combinator)} ]${mark === 0 ? '!' : ''}`);
    const multiplier = fc.constantFrom('', '', '?', '*', '+', '{2}', '{1,2}', '{2,}');
    return fc.tuple(depth === 0 ? word : fc.oneof(word, group(), group()), multiplier).map((parts) => parts.join(''));
  };

  // A long value takes the path that shares work between repetitions.
  test.each([0, 60])('after %i other tokens', (padding) => {
    fc.assert(
      fc.property(grammarOf(2), fc.array(word, { maxLength: 6 }), (syntax, words) => {
        const expected = ends(definitionSyntax.parse(syntax), words, 0).includes(words.length);
        expect(matches(`x* ${String(syntax)}`, 'x '.repeat(padding) + words.join(' '))).toBe(expected);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('ambiguous values', () => {
  const lastTypes = (property, text) => {
    const value = parse(text, { context: 'value' });
    const result = lexer.matchProperty(property, value);
    return value.children.toArray().map((node) => result.getTrace(node).at(-1).name);
  };
  test('0 is a number before it is a length', () => {
    expect(lastTypes('flex', '0 0 0')).toEqual(['number', 'number', 'length']);
    expect(lastTypes('line-height', '0')).toEqual(['number']);
  });
  test('a keyword comes before a custom name', () => {
    expect(lastTypes('animation', 'ease ease')).toEqual(['ease', 'custom-ident']);
    expect(lastTypes('font-family', 'serif')).toEqual(['serif']);
  });
});

test('a value is judged the same whatever was matched before it', () => {
  const config = {
    generic: true,
    properties: {
      p: "[ <integer [1,5]> | <number [1,∞]> c | f( <number [0,1]># [ / a ]? ) | <length [0,∞]> | <resolution> | <zero> a | <hex-color> | <id-selector> b | 90deg | 'C' | <percentage> ]{1,2}",
    },
  };
  const pieces =
    '0 -0 0.0 f(0,1) f(0,2) F(.5,1.0) f(.5,1.5) f(1/a) f(1*a) f() 1 1.0 .5 9 -1 +1 1e0 1px -1px 0px 1PX 1e-999px -1x 1x 90deg 9deg 1% a b c C #abc #123 #12 #ab calc(1px+1px) calc(1px+ 1px) calc(1px + 1px)';
  const values = fc.array(fc.constantFrom(...pieces.split(/ (?![^(]*\))/)), { minLength: 1, maxLength: 2 });
  const seasoned = new Lexer(config);
  fc.assert(
    fc.property(values, fc.boolean(), (parts, asTree) => {
      const value = asTree ? parse(parts.join(' '), { context: 'value' }) : parts.join(' ');
      expect(seasoned.matchProperty('p', value).matched).toEqual(new Lexer(config).matchProperty('p', value).matched);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe('references', () => {
  const own = new Lexer({
    generic: true,
    types: { right: 'a <right>?', left: '<left> a | b', broken: 'a | <nowhere>' },
    properties: { list: 'a#', either: 'b | a#' },
  });
  test("<'property'> leaves out a top-level #", () => {
    expect([matches("<'list'>", 'a', own), matches("<'list'>", 'a,a', own), matches("<'either'>", 'a,a', own)]).toEqual(
      [true, false, true],
    );
  });
  test('recursion ends', () => {
    expect([matches('<right>', 'a a a', own), matches('<left>', 'b a', own), matches('<left>', 'a', own)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(() => own.match('<right>', 'a '.repeat(100_000))).toThrow(expect.objectContaining({ name: 'LimitError' }));
  });
  test('an undefined type is thrown only if nothing else matches', () => {
    expect(matches('<broken>', 'a', own)).toBe(true);
    expect(() => own.match('<broken>', 'b')).toThrow('Bad syntax reference: <nowhere>');
  });
});

// Each of these would take minutes if its cost grew faster than its size.
describe('long and deep values', () => {
  test.each([
    ['[ a+ ]+ b', 'a '],
    ['[ a | a | a a ]* b', 'a '],
    ['a* a* a* b', 'a '],
    ['[ a+ c? ]* b', 'a '],
    ['[ a* || c* ]+ b', 'a '],
    ['[ <ident>+ ]# , b', 'a a,'],
  ])('%s', (syntax, unit) => {
    expect([matches(syntax, `${unit.repeat(15_000)}b`), matches(syntax, `${unit.repeat(15_000)}1`)]).toEqual([
      true,
      false,
    ]);
  });

  test('many terms in any order', () => {
    const names = Array.from({ length: 70 }, (_, index) => `k${index}`);
    expect(matches(names.join(' && '), names.toReversed().join(' '))).toBe(true);
    expect(matches(names.map(() => 'a?').join(' && '), `${'a '.repeat(40)}b`)).toBe(false);
  });

  test.each([
    ['content', '"a" ', '"b"'],
    ['font-family', 'a b,', 'c'],
    ['font-family', 'var(--a) b ', 'c'],
    ['transition', 'top 1s var(--a) ', ''],
    ['grid-template-columns', '[a] 1px var(--a) ', ''],
    ['grid-template', '"a" var(--a) ', ''],
    ['background', 'var(--a) 0 0,', 'red'],
  ])('%s: %s…', (property, unit, last) => {
    expect(lexer.matchProperty(property, unit.repeat(3000) + last, { checkSubstitutions: true }).error).toBe(null);
  });

  test.each([
    ['width', 'calc(1px + ', '1px', ')'],
    ['width', 'calc-size(', 'auto', ', size)'],
    ['top', 'anchor(top, calc(', '1px', '))'],
    ['opacity', 'calc-interpolate(0, 0: ', '1', ')'],
    ['color', 'rgb(from ', 'red', ' r g b)'],
    ['color', 'color-mix(in srgb, ', 'red', ', red)'],
    ['background', 'light-dark(', 'red', ', red)'],
    ['background', 'cross-fade(', 'url(a)', ' 1%, url(b))'],
    ['top', 'var(--a,', '1px', ')'],
  ])('%s: %s 256 deep', (property, open, middle, close) => {
    const depth = 256 / (open.split('(').length - 1);
    const nest = (inner, times = depth) => open.repeat(times) + inner + close.repeat(times);
    expect(lexer.matchProperty(property, nest(middle)).matched).not.toBe(null);
    expect(lexer.matchProperty(property, nest('!')).error.mismatchOffset).toBe(open.length * depth);
    expect(() => lexer.matchProperty(property, nest(middle, depth + 1))).toThrow('maxDepth (256)');
  });

  test('math in the options of math', () => {
    expect(lexer.matchProperty('top', `${'calc-interpolate('.repeat(60)}1px${', 0: 1px)'.repeat(60)}`).error).toBe(
      null,
    );
  });

  test.each(['media', 'supports', 'container'])('@%s 256 deep', (name) => {
    expect(lexer.matchAtrulePrelude(name, `${'(not '.repeat(255)}(width: 1px)${')'.repeat(255)}`).error).toBe(null);
  });

  test('the limits are options', () => {
    expect(() => lexer.matchProperty('top', 'calc((1px))', { maxDepth: 1 })).toThrow('maxDepth (1)');
    expect(() => lexer.matchProperty('top', '100px', { maxLength: 4 })).toThrow('maxLength (4)');
    expect(() => lexer.matchProperty('top', 'calc('.repeat(100_000), { maxDepth: Infinity })).toThrow('call stack');
  });
});
