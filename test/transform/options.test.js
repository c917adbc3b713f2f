import { describe, expect, test } from 'vitest';
import { thrown } from '../support/thrown.js';
import { compile } from './compile.js';

test.each([
  ['.a{top:0}.x{top:0}#x b{top:0}', '.a{top:0}'],
  ['.a,.x,.\\78{top:0}', '.a{top:0}'],
  [':is(.x,#x),a:has(.x){top:0}', ''],
  ['@keyframes x{to{top:0}}@-webkit-keyframes "x"{to{top:0}}@counter-style x{system:cyclic}', ''],
  ['@property --x{inherits:true}a{--x:1;--y:1}', 'a{--y: 1}'],
  ['@media print{a{.x{top:0}left:0}}', '@media print{a{left:0}}'],
  ['.x{b{top:0}}', ''],
  [':is(.x,.a),:not(.x),x,.X{top:0}'],
  ['.x{:not(&){top:0}}'],
  ['#x,.a{b{top:0}}'],
  ['.x::-moz-selection,.a{top:0}'],
])('unusedSymbols: %s', (code, expected = code) => {
  expect(compile(code, { unusedSymbols: ['x', '--x'] })).toBe(expected);
});

test.each([
  ['a:HOVER,:not(:focus-visible){top:0}', 'a.is-hovered,:not(.a\\ b){top:0}'],
  ['a{&:hover::before{top:0}}', 'a{&.is-hovered::before{top:0}}'],
  ['a:active{top:0}'],
  ['::part(a):active:hover{top:0}'],
  ['@supports selector(:hover){a{top:0}}'],
])('pseudoClasses: %s', (code, expected = code) => {
  expect(compile(code, { pseudoClasses: { hover: 'is-hovered', focusVisible: 'a b' } })).toBe(expected);
});

describe('customAtRules', () => {
  const customAtRules = {
    mixin: { prelude: '<custom-ident>', body: 'style-block' },
    apply: { prelude: '<custom-ident>' },
    theme: { body: 'declaration-list' },
    sizes: { prelude: '<length>+', body: 'rule-list' },
    anything: { prelude: '*' },
  };

  test.each(['@mixin a{top:0;b{top:0}}', '@theme{a:b}', '@sizes 1px 2px{a{top:0}}', '@anything a:b;'])('%s', (code) => {
    expect(compile(code, { customAtRules })).toBe(code);
  });

  test.each(['@mixin 1{}', '@mixin{}', '@mixin a;', '@apply a{}', '@theme a{}', '@theme{a{top:0}}', '@SIZES a{}'])(
    '%s is an error',
    (code) => {
      expect(thrown(() => compile(`\n${code}`, { customAtRules })).loc).toEqual({ line: 2, column: 1 });
      expect(compile(code, { customAtRules, errorRecovery: true })).toBe('');
    },
  );

  test('a visitor expands mixins', () => {
    const mixins = new Map();
    const nameOf = (rule) => rule.prelude.children.first.name;
    const visitor = {
      Atrule: {
        mixin: (rule) => (mixins.set(nameOf(rule), rule.block.children.toArray()), []),
        apply: (rule) => mixins.get(nameOf(rule)),
      },
      Number: (node) => void (node.value = String(node.value * 2)),
    };
    const code = '@mixin m{order:1}a{@apply m;}b{@apply m;top:0}';
    expect(compile(code, { customAtRules, visitor })).toBe('a{order:2}b{order:2;top:0}');
  });
});
