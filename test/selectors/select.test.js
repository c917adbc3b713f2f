import { describe, expect, test } from 'vitest';
import { matches, select, selectAll } from '../../lib/selectors/index.js';

/** `h('p#id', { title: 'x' }, child, 'text')` */
function h(head, attributes = {}, ...children) {
  const [tag, id] = head.split('#');
  const node = { tag, attributes: new Map(Object.entries({ id, ...attributes })), parent: null };
  node.children = children.map((child) =>
    Object.assign(typeof child === 'string' ? { text: child } : child, { parent: node }),
  );
  return node;
}

const adapter = {
  name: (node) => node.tag,
  parent: (node) => node.parent,
  children: (node) => node.children,
  attribute: (element, name) => element.attributes.get(name),
  text: (node) => node.text,
};

const ids = (root, selector, options) =>
  selectAll(root, selector, { adapter, ...options })
    .map((element) => element.attributes.get('id'))
    .join(' ');

const list = h(
  'ul#list',
  { lang: 'de-Latn-CH' },
  h('li#a', { class: 'x y' }),
  'text',
  h('li#b', { type: 'A' }, 'text'),
  h('li#c', { class: 'x' }, h('b#d')),
);
const page = h('body', {}, h('h2#title', { dir: 'auto' }, 'שלום'), list, h('p#after', { lang: '' }, h('b#e')));

test.each([
  ['b, LI.x', 'a c d e'],
  ['h2 + * > .y ~ li', 'b c'],
  ['[type=a]', 'b'],
  ['[type=a s]', ''],
  ['[class~=X i]:not(:empty)', 'c'],
  ['li:nth-child(2 of .x), li:nth-last-of-type(3)', 'a c'],
  [':has(> li b)', 'list'],
  [':has(+ ul, ~ p > b)', 'title list'],
  [':is(1, :nope, p):last-child', 'after'],
  ['ul:lang(fr, "*-CH"), b:lang("")', 'list e'],
  [':dir(rtl):heading(2)', 'title'],
  [':root > p, p::before, :hover, :host(a)', 'after'],
])('%s', (selector, expected) => expect(ids(page, selector)).toBe(expected));

test('relative selectors start at the scope', () => {
  expect(ids(list, '> :first-child, & b, body #b')).toBe('a b d');
  expect(ids(list, '+ p, b')).toBe('d after');
  expect(ids(page, ':scope b', { scope: list })).toBe('d');
  expect(matches(list, '> ul', { adapter, scope: page })).toBe(true);
  expect(matches(list, ':scope', { adapter })).toBe(true);
});

test('select gives the first match or null', () => {
  expect(select(page, 'p, ul', { adapter })).toBe(list);
  expect(select(page, 'body', { adapter })).toBeNull();
});

test('namespaces', () => {
  const root = h(
    'root',
    {},
    h('a#one', { ns: 'urn:1', class: 'x' }),
    h('a#two', { ns: 'urn:2', class: 'x' }),
    h('a#none'),
  );
  const attributes = (element) =>
    element === root.children[1] ? [{ localName: 'k', namespaceURI: 'urn:1', value: 'v' }] : [];
  const spaced = { ...adapter, namespace: (element) => element.attributes.get('ns'), attributes };
  const found = (selector, namespaces) => ids(root, selector, { adapter: spaced, namespaces });
  expect(['n|a', '|a', 'a', '[n|k=v]', '[k]'].map((selector) => found(selector, { n: 'urn:1' }))).toEqual([
    'one',
    'none',
    'one two none',
    'two',
    '',
  ]);
  expect(['.x', '*|*:is(.x)'].map((selector) => found(selector, { '': 'urn:2' }))).toEqual(['two', 'one two']);
  expect(() => found('constructor|a')).toThrow('`constructor` is not declared');
});

test("the adapter's state comes before the markup", () => {
  const form = h('form', {}, h('input#a', { type: 'checkbox', checked: '' }), h('input#b', { type: 'checkbox' }));
  const state = (element, name) =>
    (element === form.children[1] && ['checked', 'state(Busy)'].includes(name)) || undefined;
  expect([ids(form, ':checked'), ids(form, ':unchecked')]).toEqual(['a', 'b']);
  expect(ids(form, ':checked:state(Busy)', { adapter: { ...adapter, state } })).toBe('b');
});

test('columns', () => {
  const table = h(
    'table',
    {},
    h('colgroup', {}, h('col#left'), h('col#right', { span: '2' })),
    h('tr', {}, h('td#a', { rowspan: '2' }), h('td#b', { colspan: '2' })),
    h('tr', {}, h('td#c'), h('td#d')),
  );
  const selectors = ['#right || td', ':nth-col(2)', ':nth-last-col(1)', 'col:has(|| #a)'];
  expect(selectors.map((selector) => ids(table, selector))).toEqual(['b c d', 'b c', 'b d', 'left']);
});

test('bad input gets a clear error', () => {
  expect(() => ids(page, 'a:hovr')).toThrow(
    expect.objectContaining({ name: 'SelectorError', kind: 'unknown-pseudo-class' }),
  );
  expect(() => selectAll(page, 'a')).toThrow('pass an `adapter`');
  expect(() => ids(page, 'a '.repeat(1002))).toThrow(expect.objectContaining({ limit: 'maxCombinators' }));
});

describe('the work is linear in the size of the tree', () => {
  const SIZE = 10_000;
  let deep = h('a');
  for (let depth = 0; depth < SIZE; depth++) deep = h('a', {}, deep);
  const wide = h('a', {}, ...Array.from({ length: SIZE }, () => h('a')));

  test.each(
    [
      [`b ${'a '.repeat(8)}`, deep],
      [`b ${'> a a '.repeat(4)}`, deep],
      [':has(a a > a b)', deep],
      [':is(:is(b a) a) a, :lang(en), :dir(rtl), :read-write', deep],
      ['b ~ a ~ a ~ a, :has(~ a ~ b)', wide],
      [`${':nth-child(n of '.repeat(8)}:nth-last-of-type(n):empty b${')'.repeat(8)}`, wide],
    ].map(([selector, root]) => [selector, () => root]),
  )('%s', (selector, root) => {
    let reads = 0;
    const name = (node) => (reads++, node.tag);
    expect(ids(root(), selector, { adapter: { ...adapter, name } })).toBe('');
    expect(reads).toBeLessThan(SIZE * 30);
  });

  test('the longest selector fits the stack', () => {
    let leaf = deep;
    while (leaf.children.length > 0) [leaf] = leaf.children;
    expect(matches(leaf, `${':is('.repeat(255)}${'a '.repeat(1001)}${')'.repeat(255)}`, { adapter })).toBe(true);
  });
});
