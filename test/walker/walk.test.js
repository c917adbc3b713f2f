import { expect, test } from 'vitest';
import { find, findAll, findLast, generate, parse, toPlainObject, walk } from '../../lib/index.js';

function trace(ast, options = {}, verdicts = {}) {
  const steps = [];
  walk(ast, {
    ...options,
    enter: (node) => (steps.push(node.type), verdicts[node.type]),
    leave: () => void steps.push('/'),
  });
  return steps.join(' ');
}
const declaration = () => parse('a:f(1) b', { context: 'declaration' });

test.each([
  ['in order', {}, {}, 'Declaration Value Function Number / / Identifier / / /'],
  ['in reverse', { reverse: true }, {}, 'Declaration Value Identifier / Function Number / / / /'],
  ['one type', { visit: 'Number' }, {}, 'Number /'],
  ['with skip', {}, { Function: walk.skip }, 'Declaration Value Function Identifier / / /'],
  ['with break', {}, { Number: walk.break }, 'Declaration Value Function Number'],
])('walks %s, over lists and arrays', (_name, options, verdicts, expected) => {
  expect(trace(declaration(), options, verdicts)).toBe(expected);
  expect(trace(toPlainObject(declaration()), options, verdicts)).toBe(expected);
});

test('the context holds the enclosing nodes, and is restored', () => {
  const seen = [];
  walk(parse('@media a{b{c{d:f(1)}e:2}}'), {
    visit: 'Number',
    enter() {
      seen.push([this.atrule.name, generate(this.rule.prelude), this.declaration.property, this.function?.name]);
    },
  });
  expect(seen).toEqual([
    ['media', 'c', 'd', 'f'],
    ['media', 'b', 'e', undefined],
  ]);
});

test('a callback may remove the node and the next, and insert others', () => {
  const ast = parse('a{b:0;c:0;d:0}');
  const seen = [];
  walk(ast, {
    visit: 'Declaration',
    enter(node, item, list) {
      seen.push(node.property);
      if (node.property !== 'b') return;
      list.remove(item.next);
      list.replace(item, list.createItem(parse('e:0', { context: 'declaration' })));
    },
  });
  expect([seen, generate(ast)]).toEqual([['b', 'd'], 'a{e:0;d:0}']);
});

test('visiting declarations leaves out those in a prelude', () => {
  expect(trace(parse('@supports (a:b){c{d:e}}'), { visit: 'Declaration' })).toBe('Declaration /');
});

test('find, findLast and findAll', () => {
  const ast = parse('a b c', { context: 'value' });
  const isName = (node) => node.type === 'Identifier';
  expect([find(ast, isName).name, findLast(ast, isName).name, findAll(ast, isName).length]).toEqual(['a', 'c', 3]);
  expect(find(ast, () => false)).toBe(null);
});

test('wrong options are refused', () => {
  expect(() => walk(declaration(), {})).toThrow('Neither `enter` nor `leave`');
  expect(() => walk(declaration(), { visit: 'constructor', enter() {} })).toThrow('Bad value `constructor`');
});
