import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import families from '../../fixtures/lexer/values.json';
import { generate, lexer, parse } from '../../lib/index.ts';

/** The value as text, and as each kind of tree that it parses to. */
function formsOf(value) {
  const raw = { type: 'Raw', value };
  try {
    return [value, raw, parse(value, { context: 'value' }), parse(value, { context: 'value', list: false })];
  } catch {
    return [value, raw];
  }
}

describe.each(Object.entries(families))('%s', (_, rows) => {
  const cases = rows.flatMap(([property, valid, invalid]) =>
    [valid, invalid].flat().map((value) => [property, value, valid.includes(value)]),
  );
  test.each(cases)('%s: %s', (property, value, isValid) => {
    for (const form of formsOf(value)) {
      expect(lexer.matchProperty(property, form).error?.name).toBe(isValid ? undefined : 'SyntaxMatchError');
    }
  });
});

test.each([
  ['calc-mix(1px 20%, 2em)', true],
  ['calc-mix(1px 120%, 2em)', false],
  ['calc-mix(1px, 2)', false],
  ['calc-interpolate(50% by ease, 0%: 1px, linear, 50% 100%: 2em + 1%)', true],
  ['calc-interpolate(50%, 1px, 2px)', false],
  ['calc-interpolate(0%: 1px)', false],
  ['calc-interpolate(50%, 0%: 1px, 100%: 1s)', false],
  ['round(line-width, 1.5px)', true],
  ['inherit(--a, 1px)', true],
  ['var(var(--name))', true],
  ['random-item(--a, 1px, {2px})', true],
  ['calc(1px * progress(no-clamp 1, 0, 2))', true],
])('from the drafts: %s', (value, isValid) => expect(lexer.matchProperty('top', value).error === null).toBe(isValid));

test('a percentage inside math needs a place that takes one', () => {
  const verdicts = ['top', 'outline-offset'].map(
    (property) => lexer.matchProperty(property, 'calc(sign(1%) * 1px)').error === null,
  );
  expect(verdicts).toEqual([true, false]);
});

describe('substitution', () => {
  const isPossible = (property, value) => !lexer.matchProperty(property, value, { checkSubstitutions: true }).error;

  test('a deferred match claims nothing', () => {
    const value = parse('red var(--a)', { context: 'value' });
    const result = lexer.matchProperty('border', value, { checkSubstitutions: true });
    expect(result).toMatchObject({ error: null, deferred: true, matched: { match: [] } });
    expect([result.isType(value.children.first, 'color'), result.getTrace(value.children.first)]).toEqual([
      false,
      null,
    ]);
    expect(lexer.matchProperty('border', 'red').deferred).toBe(false);
  });

  test('only descriptors that cascade are deferred, and no prelude is', () => {
    expect(lexer.matchAtruleDescriptor('page', 'size', 'var(--a)').deferred).toBe(true);
    expect(lexer.matchAtruleDescriptor('font-face', 'font-display', 'var(--a)').error.name).toBe('SyntaxMatchError');
    expect(lexer.matchAtruleDescriptor('position-try', 'top', 'inherit').error).toBe(null);
    expect(lexer.matchAtruleDescriptor('font-face', 'font-display', 'inherit').error.name).toBe('SyntaxMatchError');
    expect(lexer.matchAtrulePrelude('keyframes', 'var(--a)').error.name).toBe('SyntaxMatchError');
  });

  test('a grammar that matches the function itself is not deferred', () => {
    expect(lexer.match('var( <dashed-ident> )', 'var(--a)')).toMatchObject({ error: null, deferred: false });
    expect(lexer.matchType('color', 'var(--a)')).toMatchObject({ error: null, deferred: true });
  });

  test.each([
    ['outline', 'var(--a) dotted var(--b)', true],
    ['outline', 'var(--a) doted', false],
    ['color', 'hsl(var(--a) / 50%)', true],
    ['color', 'rgb(var(--a), 1, 2, 3, 4)', false],
    ['color', 'rgb(var(--from) r g b)', true],
    ['color', 'var(--a) inherit', true],
    ['padding', '1px var(--a) 1px 1px 1px', true],
    ['padding', '1px var(--a) 1px 1px 1px 1px', false],
    ['box-shadow', 'inset var(--a)', true],
    ['box-shadow', 'var(--a), red', false],
    ['top', 'calc(1px var(--a) 2px)', true],
    ['top', 'clamp(var(--a))', true],
    ['top', 'round(var(--a), 1px, 2px)', true],
    ['top', 'calc(var(--a) * 1px 2px)', false],
    ['top', 'calc(var(--a) + red)', false],
    ['top', 'calc(var(--a) +)', false],
    ['top', 'calc(var(--a) + 1s)', false],
    ['top', 'var(--a)px', false],
  ])('%s: %s', (property, value, possible) => {
    expect([lexer.matchProperty(property, value).error, isPossible(property, value)]).toEqual([null, possible]);
  });

  test('any run of a valid value can be replaced with var()', () => {
    const valid = [
      ['background', 'url(a) left 1px top/2px auto no-repeat,rgb(1,2,3) fixed'],
      ['font', 'italic bold 1em/2 a b,"c",serif'],
      ['grid', '[a] "b c" 1fr [d] "e e"/minmax(1px,2px) auto'],
      ['grid-template-columns', '[a b] repeat(auto-fill,[c] 1px 2px) 3px'],
      ['transition', 'top 1s cubic-bezier(0,1,1,0) 2s,left steps(2,end)'],
      ['background-image', 'radial-gradient(circle 1px at top left in oklch longer hue,red 1% 2%,3%,blue)'],
      ['color', 'color(from rgb(1 2 3/4%) xyz x calc(y*2) z/alpha)'],
      ['top', 'clamp(none,round(up,(1px + 2%)*3/4 - 5em,1px),min(1px,2px*sin(1deg)))'],
      ['width', 'calc-size(auto,size*2 + random(fixed .5,1px,2px))'],
      ['clip-path', 'polygon(evenodd,0 0,1px 2px) border-box'],
    ];
    const lists = (node) => (node.children ? [node.children, ...node.children.flatMap(lists)] : []);
    const [substitution] = parse('var(--a)', { context: 'value', list: false }).children;
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(4)), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom(...valid), edits, ([property, text], changes) => {
        const value = parse(text, { context: 'value', list: false });
        for (const [which, start, length] of changes) {
          const all = lists(value).filter((list) => list !== substitution.children);
          const list = all[which % all.length];
          list.splice(start % (list.length + 1), length, substitution);
        }
        expect(isPossible(property, value), generate(value)).toBe(true);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
