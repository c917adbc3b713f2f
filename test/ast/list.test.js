import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List } from '../../lib/index.js';
import { seeded } from '../support/arbitraries.js';

const listOf = (...values) => new List().fromArray(values);

function itemAt(list, index) {
  let item = list.head;
  while (index-- > 0) item = item.next;
  return item;
}

test('behaves as an array does, in both directions', () => {
  const steps = [
    (list, array, value) => [list.push(value), array.push(value)],
    (list, array, value) => [list.unshift(value), array.unshift(value)],
    (list, array) => expect(list.pop()?.data).toBe(array.pop()),
    (list, array) => expect(list.shift()?.data).toBe(array.shift()),
    (list, array, value, at) => [list.insertData(value, itemAt(list, at)), array.splice(at, 0, value)],
    (list, array, value, at) => [list.insertList(listOf(value, 0), itemAt(list, at)), array.splice(at, 0, value, 0)],
    (list, array, _value, at) => array.length > 0 && [list.remove(itemAt(list, at)), array.splice(at, 1)],
    (list, array, value, at) =>
      array.length > 0 && [list.replace(itemAt(list, at), listOf(value, 1)), array.splice(at, 1, value, 1)],
  ];
  const check = (script) => {
    const [list, array] = [new List(), []];
    for (const [step, value] of script) step(list, array, value, value % Math.max(array.length, 1));
    expect([[...list], list.size]).toEqual([array, array.length]);
    expect(list.reduceRight((all, value) => [value, ...all], [])).toEqual(array);
  };
  fc.assert(fc.property(fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(99))), check), seeded(300));
});

test('an iteration skips what is removed ahead of it, and reaches what is added', () => {
  const list = listOf(1, 2, 3);
  const seen = [];
  list.forEach((value, item) => {
    seen.push(value);
    if (value === 1) list.remove(item.next);
    if (value === 3) list.push(4);
  });
  expect(seen).toEqual([1, 3, 4]);
});

test('map, filter, some, copy and JSON', () => {
  const list = listOf(1, 2, 3);
  expect(
    JSON.stringify(
      list
        .copy()
        .map((value) => value * 2)
        .filter((value) => value > 2),
    ),
  ).toBe('[4,6]');
  expect([list.some((value) => value > 2), list.first, list.last]).toEqual([true, 1, 3]);
});

test('an item of another list is refused', () => {
  expect(() => listOf(1).remove(listOf(1).head)).toThrow("doesn't belong to list");
});
