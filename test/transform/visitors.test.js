import { describe, expect, test } from 'vitest';
import { generate } from '../../lib/index.js';
import { composeVisitors, namedColors, transform } from '../../lib/transform/index.js';
import { thrown } from '../support/thrown.js';
import { compile } from './compile.js';

const theme = { Function: { theme: () => '32px' } };
const rem = { Dimension: { px: ({ value }) => ({ type: 'Dimension', value: value / 16, unit: 'rem' }) } };
const identifier = (name) => ({ type: 'Identifier', name });

describe('what a visitor returns', () => {
  test.each([
    ['a{top:THEME(a)}', theme, 'a{top:32px}'],
    ['a{top:16PX 1em}', rem, 'a{top:1rem 1em}'],
    ['a{top:theme(a)}', { ...theme, ...rem }, 'a{top:2rem}'],
    ['a{zoom:1;top:0}', { Declaration: { zoom: () => [] } }, 'a{top:0}'],
    ['a{size:1}', { Declaration: { size: () => 'width:1px;height:1px' } }, 'a{width:1px;height:1px}'],
    ['a{top:0}', { Declaration: (node) => ['left:0', node] }, 'a{left:0;top:0}'],
    [
      'a{top:0}',
      {
        Declaration: () => ({
          type: 'Declaration',
          property: 'b',
          value: { type: 'Value', children: [identifier('c')] },
        }),
      },
      'a{b:c}',
    ],
    ['a{top:0}', { Value: () => '1px 2px' }, 'a{top:1px 2px}'],
    ['a{top:0}', { Selector: (node) => `.x ${generate(node)},b` }, '.x a,b{top:0}'],
    ['a,b{top:0}a{top:0}', { Selector: (node) => (generate(node) === 'a' ? [] : undefined) }, 'b{top:0}'],
    ['.a.A{top:0}', { ClassSelector: { a: () => '#b:hover' } }, '#b:hover.A{top:0}'],
    ['[a],[b]{top:0}', { AttributeSelector: { a: () => '.a' } }, '.a,[b]{top:0}'],
    ['a{top:0}', { SelectorList: () => 'b,c' }, 'b,c{top:0}'],
    ['a{top:0}', { Block: () => '{left:0}' }, 'a{left:0}'],
    ['@media print{a{top:0}}', { MediaQuery: () => 'screen,(color)' }, '@media screen,(color){a{top:0}}'],
    ['@media (--a){a{top:0}}', { Feature: { '--a': () => '(width>1px)' } }, '@media (width>1px){a{top:0}}'],
    ['@media (width:theme(a)){a{top:0}}', theme, '@media (width:32px){a{top:0}}'],
    ['@media (width:16px){a{top:0}}', { Dimension: () => '1em' }, '@media (width:1em){a{top:0}}'],
    ['@keyframes a{}', { Identifier: () => 'b' }, '@keyframes b{}'],
    ['@import "a" print;', { String: () => '"b"' }, '@import "b" print;'],
    ['@import "a" print;', { MediaQueryList: () => 'screen' }, '@import "a" screen;'],
    ['@layer a,b;', { Layer: { a: () => 'c.d' } }, '@layer c.d,b;'],
    [':nth-child(2){top:0}', { Nth: () => 'odd' }, ':nth-child(odd){top:0}'],
    ['a{b:url(c)}', { Url: (node) => void (node.value = `/${node.value}`) }, 'a{b:url(/c)}'],
    ['a{top:0}', { StyleSheet: () => 'b{top:16px}', ...rem }, 'b{top:1rem}'],
    ['a{top:0}b{top:0}', { StyleSheetExit: (sheet) => sheet.children.toArray().reverse() }, 'b{top:0}a{top:0}'],
    ['a{top:0}', { Declaration: () => 1, Rule: (node) => node, Value: () => null }, 'a{top:0}'],
    ['a{--a:theme(a);top:var(--b,theme(a))}', theme, 'a{--a:32px;top:var(--b,32px)}'],
    ['a{--a:1em  ,  2em;--b:{theme(a)}}', theme, 'a{--a:1em  ,  2em;--b:{theme(a)}}'],
    ['a{constructor:toString(1)}', { ...theme, Declaration: {} }, 'a{constructor:toString(1)}'],
  ])('%s', (code, visitor, expected) => expect(compile(code, { visitor })).toBe(compile(expected)));

  test.each([
    ['a{top:1px}', { Dimension: (node) => `calc(${generate(node)}*2)` }, 'a{top:calc(1px*2)}'],
    ['a{left:0;right:1px}', { Declaration: { left: () => 'right:0', right: () => 'left:1px' } }, 'a{right:0;left:1px}'],
    ['a{top:0}', { Rule: (node) => `@media print{${generate(node)}}` }, '@media print{a{top:0}}'],
    ['a{top:f(f(1))}', { Function: (node) => ({ ...node, name: 'g' }) }, 'a{top:g(g(1))}'],
    ['a{top:1px}', { Dimension: (node) => ({ type: 'Function', name: 'f', children: [node] }) }, 'a{top:f(1px)}'],
  ])('a function does not see its own work: %s', (code, visitor, expected) => {
    expect(compile(code, { visitor })).toBe(expected);
  });

  test('one constant can stand in many places', () => {
    const node = Object.freeze(identifier('x'));
    const visitor = { Function: () => node, Identifier: (found) => void (found.name += 'y') };
    expect(compile('a{b:f() f()}', { visitor })).toBe('a{b:xy xy}');
  });

  test('text that does not fit is an error at its declaration', () => {
    const error = thrown(() => compile('a{\n top:theme(a)}', { visitor: { Function: () => '0;}b{top:0' } }));
    expect(error).toMatchObject({ fileName: 'in.css', loc: { line: 2, column: 2 } });
  });

  test.each([
    [{ Length() {} }, '"Length" is not a node type'],
    [{ Rule: { style() {} } }, 'has no name'],
    [{ Value: () => [] }, 'cannot put nothing'],
    [{ Declaration: () => identifier('a') }, 'cannot put Identifier'],
    [{ Value: () => ({ raw: 'a' }) }, 'not a node'],
    [{ Value: async () => {} }, 'not a node'],
    [{ Number: () => ({ type: 'Dimension', value: '1' }) }, 'without `unit`'],
    [() => {}, 'must be an object'],
  ])('misuse %# is named', (visitor, message) => expect(() => compile('a{top:0}', { visitor })).toThrow(message));
});

test('the order of calls, and their context', () => {
  const calls = [];
  const note =
    (label) =>
    (_, { parent, atrule, rule, declaration, filename }) =>
      calls.push([label, parent?.type, atrule?.name, Boolean(rule), declaration?.property, filename].join());
  compile('@media print{a{top:0}}', { visitor: { Rule: note('in'), Number: note('0'), RuleExit: note('out') } });
  expect(calls).toEqual([
    'in,Block,media,false,,in.css',
    '0,Value,media,true,top,in.css',
    'out,Block,media,false,,in.css',
  ]);
});

test('a visitor adds dependencies and warnings', () => {
  const visitor = ({ addDependency }) => ({
    Number(_, { warn }) {
      addDependency({ type: 'file', filePath: 'tokens.json' });
      warn('Zero');
    },
  });
  expect(transform({ filename: 'in.css', code: 'a{--a:0}', visitor: composeVisitors([visitor]) })).toMatchObject({
    dependencies: [{ type: 'file', filePath: 'tokens.json' }],
    warnings: [{ type: 'Visitor', message: 'Zero', loc: { filename: 'in.css', line: 1, column: 3 } }],
  });
});

test('composed visitors see what earlier ones returned', () => {
  const visitor = composeVisitors([composeVisitors([{ FunctionExit: theme.Function }]), () => rem]);
  expect(compile('a{top:theme(a)}', { visitor })).toBe('a{top:2rem}');
});

describe('namedColors', () => {
  const tables = [
    { moss: '#111', red: '#222', left: '#333', solid: '#444' },
    { MOSS: '#123456', sky: ['#00f', 'oklch(0.5 0.2 250)'] },
  ];
  const property = '@property --c{syntax:"<color>";inherits:true;initial-value:';

  test.each([
    ['a{color:Moss}', 'a{color:#123456}'],
    ['a{border:1px solid moss!important}', 'a{border:1px solid #123456!important}'],
    ['a{background:linear-gradient(to left,moss,red)}', 'a{background:linear-gradient(to left,#123456,red)}'],
    ['a{color:color-mix(in srgb,moss,solid)}', 'a{color:color-mix(in srgb,#123456,#444)}'],
    ['a{border:var(--w) solid moss}', 'a{border:var(--w) solid #123456}'],
    ['a{color:var(--c,moss)}', 'a{color:var(--c,#123456)}'],
    ['a{border-color:sky moss}', 'a{border-color:#00f #123456;border-color:oklch(0.5 0.2 250) #123456}'],
    ['@supports (color:sky){a{top:0}}', '@supports (color:oklch(0.5 0.2 250)){a{top:0}}'],
    [`a{--c:moss}${property}moss}`, `a{--c:#123456}${property}#123456}`],
    ['@font-palette-values --a{override-colors:0 moss}', '@font-palette-values --a{override-colors:0 #123456}'],
    ['a{--c:moss;animation:moss;font-family:moss;width:moss;color:red;color:constructor;unknown:moss}'],
    ['a{transition:var(--t) moss;animation-name:var(--a,moss)}'],
    ['@property --c{syntax:"*";inherits:true}a{--c:moss}'],
  ])('%s', (code, expected = code) => {
    expect(compile(code, { visitor: namedColors({ tables }) })).toBe(compile(expected));
  });

  test('a table holds colours, not CSS', () => {
    const visitor = namedColors({ tables: [{ moss: 'red;top:0' }] });
    expect(() => compile('a{color:moss}', { visitor })).toThrow('not a colour');
    expect(() => namedColors({ tables: [{ moss: [] }] })).toThrow(TypeError);
  });
});
