import { expect, test } from 'vitest';
import { parse } from '../../lib/parser/index.js';
import { compareSpecificity, SelectorError, specificity } from '../../lib/selectors/index.js';

test.each([
  ['*|*, a|*', [0, 0, 0]],
  ['*|a \\*', [0, 0, 2]],
  ['#a.b[c]:hover d:AFTER', [1, 3, 2]],
  ['a b c, .d', [0, 1, 0]],
  [':not(#a, b):has(+ .c):where(#d)', [1, 1, 0]],
  [':is(#a:nope, #a::before, 1, b)', [0, 0, 1]],
  [':has(:is(:has(#a), b))', [0, 0, 1]],
  [':nth-last-child(1 of a, .b):nth-of-type(2)', [0, 3, 0]],
  [':host-context(a)::slotted(#b)', [1, 1, 2]],
  [':-webkit-any(#a)::part(b)', [0, 1, 1]],
  ['::view-transition-new(*)', [0, 0, 0]],
  ['::view-transition-new(*.a)', [0, 0, 1]],
  [':future-thing(#a) &', [0, 1, 0]],
])('%s', (selector, expected) => {
  expect(specificity(selector)).toEqual(expected);
  expect(specificity(parse(`${selector}{}`, { list: false }).children[0].prelude)).toEqual(expected);
});

test('& counts as its parent', () => expect(specificity('& + :is(&, a)', { parent: [0, 1, 1] })).toEqual([0, 2, 2]));

test('columns do not carry over', () => expect(compareSpecificity([0, 0, 300], [0, 1, 0])).toBeLessThan(0));

test('bad text throws', () => expect(() => specificity('a,')).toThrow(SelectorError));
