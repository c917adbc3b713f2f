import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { transform } from '../../lib/transform/index.js';
import { compact } from '../bundle/in-memory.js';
import { thrown } from '../support/thrown.js';

const run = (code, config, options) =>
  transform({ filename: 'in.css', code, cssModules: { pattern: 'm-[local]', ...config }, ...options });
const check = (code, expected, config) => expect(compact(run(code, config).code)).toBe(compact(expected));

test.each([
  ['.a #b c[class=d]', '.m-a #m-b c[class=d]'],
  ['.\\31 a', '.m-1a'],
  [':not(.a):nth-child(2 of .b)::slotted(.c)', ':not(.m-a):nth-child(2 of .m-b)::slotted(.m-c)'],
  [':global(.a .b) :local(.c)', '.a .b .m-c'],
  [':global(.a :local(.b))', '.a .m-b'],
  ['.a:global(.b, .c)', '.m-a:is(.b,.c)'],
  ['.a:global(p)', '.m-a:is(p)'],
  [':global .a :local .b, .c', '.a .m-b,.m-c'],
  ['.a :global > .b:not(.c)', '.m-a>.b:not(.c)'],
  ['.a:global .b', '.m-a .b'],
  [
    '::view-transition-old(a.b), ::view-transition-new(root), ::part(p)',
    '::view-transition-old(m-a.m-b),::view-transition-new(root),::part(p)',
  ],
])('the selector %s', (selector, expected) => check(`${selector}{top:0}`, `${expected}{top:0}`));

test.each([
  ['animation:1s k,none,2s infinite j', 'animation:1s m-k,none,2s infinite m-j'],
  ['animation:ease ease', 'animation:ease m-ease'],
  ['animation:steps(2,end) 3 linear', 'animation:steps(2,end) 3 m-linear'],
  ['animation:entry 1s', 'animation:m-entry 1s'],
  ['-webkit-animation:k var(--t) both', '-webkit-animation:m-k var(--t) both'],
  ['animation:inherit', 'animation:inherit'],
  ['animation:global(k) 1s', 'animation:k 1s'],
  ['animation-name:"k",NONE,var(--a,j)', 'animation-name:m-k,NONE,var(--a,m-j)'],
  [
    'grid-template:[a] "b .c" auto/repeat(auto-fill,[d] 1px)',
    'grid-template:[m-a] "m-b .m-c" auto/repeat(auto-fill,[m-d] 1px)',
  ],
  ['grid-area:span a/auto/2 b-end', 'grid-area:span m-a/auto/2 m-b-end'],
  ['container:a b/inline-size', 'container:m-a m-b/inline-size'],
  [
    'view-transition-name:a;view-transition-name:match-element',
    'view-transition-name:m-a;view-transition-name:match-element',
  ],
  ['list-style:lower-roman;--a:k;constructor:a', 'list-style:lower-roman;--a:k;constructor:a'],
])('the declaration %s', (declaration, expected) => check(`p{${declaration}}`, `p{${expected}}`));

test.each([
  ['@keyframes k{to{top:0}}@-webkit-keyframes "j"{}', '@keyframes m-k{to{top:0}}@-webkit-keyframes m-j{}'],
  ['@keyframes :global(k){}@keyframes :local(j){}', '@keyframes k{}@keyframes m-j{}'],
  ['@container a (width>0){.b{top:0}}', '@container m-a (width>0){.m-b{top:0}}'],
  ['@scope (.a) to (:global(.b)){.c{top:0}}', '@scope (.m-a) to (.b){.m-c{top:0}}'],
  ['@layer a{.a{.b &{top:0}}}', '@layer a{.m-a{.m-b &{top:0}}}'],
  [
    'p{list-style:a inside;content:counter(a) counter(a,a)}@counter-style a{fallback:a}',
    'p{list-style:m-a inside;content:counter(a) counter(a,m-a)}@counter-style m-a{fallback:m-a}',
  ],
  ['@view-transition{types:a}', '@view-transition{types:m-a}'],
])('%s', (code, expected) => check(code, expected));

test.each([
  ['animation', '@keyframes k{}p{animation:k}'],
  ['grid', 'p{grid-area:a;grid-template-areas:"a"}'],
  ['container', '@container a (width){p{container-name:a}}'],
  ['customIdents', '@counter-style a{}p::highlight(a){list-style:a;view-transition-name:a}'],
])('%s can be switched off', (option, code) => check(code, code, { [option]: false }));

test("an area's lines follow it under any pattern", () =>
  check('.a-end{grid-area:a/a-end}', '.a-end_m{grid-area:a_m/a_m-end}', { pattern: '[local]_m' }));

describe('dashedIdents', () => {
  test.each([
    [
      'p{--a:var(--b) "--c";transition:--a 1s;top:--f(1)}',
      'p{--m-a:var(--m-b) "--c";transition:--m-a 1s;top:--m-f(1)}',
    ],
    [
      '@property --a{}@container style(--a:1){}@media (--b){}',
      '@property --m-a{}@container style(--m-a:1){}@media (--m-b){}',
    ],
    ['p{top:var(--a from global,var(--b))}', 'p{top:var(--a,var(--m-b))}'],
    ['@keyframes --k{}p{animation:--k}', '@keyframes --m-k{}p{animation:--m-k}'],
  ])('%s', (code, expected) => check(code, expected, { dashedIdents: true }));

  test('a variable of another file gets a placeholder', () => {
    const { code, references, exports } = run('p{--own:0;top:var(--a from "./b.css");left:var(--used)}', {
      dashedIdents: true,
    });
    const [[placeholder, reference]] = Object.entries(references);
    expect(code).toContain(`var(${placeholder})`);
    expect(reference).toEqual({ type: 'dependency', name: '--a', specifier: './b.css' });
    expect(exports).toEqual({
      '--own': { name: '--m-own', composes: [], isReferenced: false },
      '--used': { name: '--m-used', composes: [], isReferenced: true },
    });
  });
});

describe('exports', () => {
  test('composes', () => {
    const { code, exports } = run(
      '@layer l{.a,:local(.b){composes:c c,d from global;composes:e from "./e.css";top:0}}',
    );
    expect(compact(code)).toBe('@layer l{.m-a,.m-b{top:0}}');
    expect(exports.b.composes).toEqual([
      { type: 'local', name: 'm-c' },
      { type: 'global', name: 'd' },
      { type: 'dependency', name: 'e', specifier: './e.css' },
    ]);
  });
  test('any name is a key', () =>
    expect(Object.keys(run('.__proto__,.constructor{}').exports)).toEqual(['__proto__', 'constructor']));
  test(':export', () => {
    const { code, exports } = run('@value gap: 4px; :export { brandColor: #FF0000; pad: calc(gap * 2)  1px }');
    expect([code, exports.brandColor.name, exports.pad.name]).toEqual(['', '#FF0000', 'calc(4px * 2)  1px']);
  });
  test('other options see the names as written', () => {
    const { code } = run(
      '.a{top:0}.b:hover{top:0}',
      {},
      { unusedSymbols: ['a'], pseudoClasses: { hover: 'h' }, minify: true },
    );
    expect(code).toBe('.m-b.m-h{top:0}');
  });
});

describe('@value', () => {
  test.each([
    ['@value a: 1px; @value b a a; .a{margin:b;--x:a;content:"a"}', '.m-a{margin:1px 1px;--x:1px;content:"a"}'],
    ['@value small: (max-width: 9px); @media screen and small{}', '@media screen and (max-width:9px){}'],
    ['p{top:calc(a + 1px)}@value a: -2px;', 'p{top:calc(-2px + 1px)}'],
    ['@value a: a; p{top:a}', 'p{top:a}'],
  ])('%s', (code, expected) => check(code, expected));

  test('one from another file gets a placeholder', () => {
    const { code, exports, references } = run('@value path: "./b.css"; @value (a as b) from path; p{top:b}');
    expect(compact(code)).toBe(`p{top:${exports.b.name}}`);
    expect(references[exports.b.name]).toEqual({ type: 'dependency', name: 'a', specifier: './b.css' });
  });
  test('values that double end at a limit', () => {
    const code = Array.from({ length: 40 }, (_, index) => `@value v${index + 1}: v${index} v${index};`).join('');
    expect(thrown(() => run(code))).toMatchObject({ name: 'LimitError', limit: 'maxValueExpansion' });
  });
});

describe('errors', () => {
  test.each([
    ['.a .b{\ncomposes:c}', 'InvalidComposesSelector'],
    ['.a{.b{\ncomposes:c}}', 'InvalidComposesNesting'],
    ['@media print{.a{\ncomposes:c}}', 'InvalidComposesNesting'],
    ['.a{\ncomposes:b from}', 'InvalidComposes'],
    ['.a\n:global(){top:0}', 'InvalidSelector'],
    ['.a{\ntop:var(--a from global)}', 'InvalidSyntax'],
    ['\n@value 1;', 'InvalidValueRule'],
    ['\n:global{a{top:0}}', 'InvalidSelector'],
    ['.a,\np{top:0}', 'ImpureCSSModuleSelector'],
    ['\n:global(.a){top:0}', 'ImpureCSSModuleSelector'],
  ])('%j', (code, type) =>
    expect(thrown(() => run(code, { pure: true }))).toMatchObject({ data: { type }, loc: { line: 2 } }),
  );

  test.each([
    '.a{p{top:0}}',
    ':not(#a){top:0}',
    '@keyframes k{to{top:0}}',
    '@scope (.a){p{top:0}}',
    '/* cssmodules-pure-no-check */p{top:0}',
  ])('%s is pure', (code) => expect(run(code, { pure: true }).warnings).toEqual([]));
  test.each(['[nope]', '[local', 'a b[local]', '', '[name]'])('the pattern %j', (pattern) =>
    expect(() => run('', { pattern })).toThrow(TypeError),
  );
});

describe('hashes', () => {
  const nameIn = (filename, projectRoot, pattern, code = '.a{}') =>
    transform({ filename, projectRoot, code, cssModules: { pattern } }).exports.a.name;

  test('depend only on the path in the project', () => {
    const names = [
      nameIn('/x/src/a.css', '/x'),
      nameIn('C:\\y\\src\\a.css', 'C:\\y'),
      nameIn('./src/a.css'),
      nameIn(resolve('src/a.css')),
    ];
    expect(new Set(names)).toEqual(new Set(['kI4n7xDX_a']));
    expect(nameIn('src/b.css')).not.toBe(names[0]);
  });
  test('of the contents ignore line endings', () => {
    const [unix, windows, other] = ['.a{}\n', '.a{}\r\n', '.a{ }'].map((code) =>
      nameIn('a.css', '', '[content-hash][local]', code),
    );
    expect([unix === windows, unix === other]).toEqual([true, false]);
  });
  test('keep names apart without [local]', () => {
    const { exports } = run('.a,.b{}', { pattern: '[hash]' });
    expect(exports.a.name).not.toBe(exports.b.name);
  });
  test('[name] is safe in a selector', () => check('.a{}', '.in-a{}', { pattern: '[name]-[local]' }));
});
