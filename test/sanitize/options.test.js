import { describe, expect, test } from 'vitest';
import harmless from '../../fixtures/sanitize/harmless.json';
import { findAll, generate, parse } from '../../lib/index.js';
import { sanitize } from '../../lib/sanitize/index.js';

const yes = () => true;
const keep = () => 'keep';
const keepAll = { rule: keep, selector: keep, declaration: keep, descriptor: keep };

test.each([
  ['a{COLOR:red;top:0;--a:1}', { properties: ['color'] }, 'a{COLOR:red}'],
  ['a{--a:1;top:0}', { properties: ['--*'] }, 'a{--a:1}'],
  ['a{mso-a:1;behavior:none}', { properties: ['mso-a', 'behavior'] }, 'a{mso-a:1}'],
  ['@position-try --a{top:0}@page{top:0;size:A4}', { properties: [] }, '@page{size:A4}'],
  ['@media print{a{top:0}}@layer a;', { atrules: ['@Layer'] }, '@layer a;'],
  ['a{top:0!IMPORTANT}', { allowImportant: false }, 'a{top:0}'],
  ['a{background:var(--a)}', { variables: ['--a'] }, 'a{background:var(--a)}'],
  ['a{--a:var(--b)}', { variables: ['--a'] }, 'a{--a:var(--sanitized-b)}'],
  ['a{background:url(\\61)}', { url: (url) => `/b/${url}` }, 'a{background:url(/b/a)}'],
  ['a{--a:image-set("a" 1x)}', { url: () => '")</style>' }, 'a{--a:image-set("\\")\\3c /style>" 1x)}'],
  ['a{fill:url(#a)}', { url: () => false }, ''],
  ['a{fill:url(#a);mask:url(a)}', { url() {} }, 'a{fill:url(#a)}'],
  ['a{background:url("java\\9script:a")}', { url: yes }, ''],
  ['a{background:image-set(var(--a) 1x)}', { url: yes }, ''],
  ['@import "a";', { url: yes }, ''],
  ['@import "a";', { atrules: ['import'] }, ''],
  ['@import "a" layer(b);', { atrules: ['import'], url: () => 'c' }, '@import "c"layer(b);'],
  ['@import "a";', { atrules: ['import'], url: yes, scope: '#a' }, ''],
  ['@a b{c:d}a:b{c:d!important}', { policy: keepAll, allowImportant: false }, '@a b{c:d}a:b{c:d!important}'],
  ['@import "a";a{b:url(c);b:c(d);behavior:none;b:var(--c)}', { policy: keepAll }, ''],
  ['a,b{top:0}', { policy: { selector: (node) => (generate(node) === 'a' ? 'drop' : undefined) } }, 'b{top:0}'],
  ['a{top:0}', { policy: { declaration: (node) => void (node.value = { type: 'Raw', value: 'url(a)' }) } }, ''],
])('%s with %j', (css, options, expected) => expect(sanitize(css, options).css).toBe(expected));

describe('hooks', () => {
  test.each(harmless)('see everything in %s', (css) => {
    const seen = new Set();
    const see = (node) => void seen.add(node.loc.start.offset);
    sanitize(css, { policy: { rule: see, declaration: see, descriptor: see } });
    const blocks = findAll(parse(css, { positions: true }), ({ type }) => type === 'Block' || type === 'StyleSheet');
    expect(seen).toEqual(
      new Set(blocks.flatMap((block) => block.children.toArray().map(({ loc }) => loc.start.offset))),
    );
  });

  test('are told where they are', () => {
    const calls = [];
    const note =
      (kind) =>
      (_, { name, atrule, ancestors }) =>
        void calls.push([kind, name, atrule, ancestors.length].join());
    const policy = Object.fromEntries(Object.keys(keepAll).map((kind) => [kind, note(kind)]));
    const url = (...args) => void calls.push(args);
    sanitize('@PAGE{size:A4;m\\61sk:url(#a)}@keyframes a{to{}}', { policy, url });
    expect(calls).toEqual([
      'rule,page,,0',
      'descriptor,size,page,1',
      'declaration,mask,page,1',
      ['#a', { property: 'mask', atrule: 'page', harmless: true }],
      'rule,keyframes,,0',
      'rule,,keyframes,1',
      'selector,,keyframes,2',
    ]);
  });

  test('fail the call by throwing, or with an answer that means nothing', () => {
    const fail = () => {
      throw new SyntaxError('No');
    };
    expect(() => sanitize('a{top:0}', { policy: { selector: fail } })).toThrow('No');
    expect(() => sanitize('a{top:url(a)}', { url: fail })).toThrow('No');
    expect(() => sanitize('a{top:0}', { policy: { rule: () => false } })).toThrow(TypeError);
    expect(() => sanitize('a{top:url(a)}', { url: async () => false })).toThrow(TypeError);
  });
});

describe('scope', () => {
  const ending = sanitize('@layer a;', { scope: '#u' }).css.slice('@layer a'.length, -1);
  const scoped = (css) =>
    sanitize(css, { scope: '#u' }).css.replaceAll(ending, '-X').replaceAll(':where(#u,#u *)', '%');

  test.each([
    ['p,a~b{}', '#u p,#u a~b{}'],
    [':root,html>body.a p{}', '#u,#u.a p{}'],
    ['#u p{}', '#u p{}'],
    ['body~p::before{}', '#u~p%::before{}'],
    ['a{b,~b,b &{}}', '#u a{b,~b,b &{}}'],
    ['body{&>a,~a,:has(&){}}', '#u{&>a,~a%,:has(&)%{}}'],
    ['@scope (a){b{}}', '@scope (#u a){b%{}}'],
    ['@page{top:0}@view-transition{navigation:auto}@scope{a{}}', ''],
    ['@layer a.b,c;', '@layer a-X.b-X,c-X;'],
    ['@keyframes a{}b{animation:a 1s,host}', '@keyframes a-X{}#u b{animation:a-X 1s,host}'],
    ['@keyframes a{}b{--a:a;--b:a;animation:var(--a)}', '@keyframes a-X{}#u b{--a:a-X;--b:a;animation:var(--a)}'],
    ['@keyframes ease{}b{animation:ease c}', '@keyframes ease-X{}#u b{animation:ease c}'],
    [
      '@font-face{font-family:"A b";src:local(b)}c{font:bold large a B,b,"a b"}',
      '@font-face{font-family:"A b-X";src:local(b)}#u c{font:bold large a B-X,b,"a b-X"}',
    ],
    ['@font-feature-values Host{@swash{a:1}}', '@font-feature-values Host-X{@swash{a:1}}'],
    [
      '@counter-style a{system:cyclic}b{content:counter(a,a)}',
      '@counter-style a-X{system:cyclic}#u b{content:counter(a,a-X)}',
    ],
    [
      '@property --a{syntax:"*";inherits:true}b{--a:1;top:var(--a)}',
      '@property --a-X{syntax:"*";inherits:true}#u b{--a-X:1;top:var(--a-X)}',
    ],
    ['@function --f(){result:0}a{top:--f()}', '@function --f-X(){result:0}#u a{top:--f-X()}'],
  ])('%s', (css, expected) => expect(scoped(css)).toBe(expected));

  test('may be a list', () => expect(sanitize('p{}', { scope: '.a, .b' }).css).toBe(':is(.a,.b) p{}'));

  test('each has its own names', () => expect(sanitize('@layer a;', { scope: '#v' }).css).not.toContain(ending));

  test.each(['', 'a{}b', 'a >', 'a::before', '&', null])('%j is refused', (scope) => {
    expect(() => sanitize('', { scope })).toThrow(TypeError);
  });
});
