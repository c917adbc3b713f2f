import { expect, test } from 'vitest';
import { checkSelectorList } from '../../../lib/lexer/selector/check-selector-list.js';
import { parse } from '../../../lib/parser/index.js';
import { realStylesheets } from '../../../scripts/stylesheets.mjs';

const list = (text) => text.trim().split(/\s*¦\s*/);

test.each(
  list(`a > b ~ c + d || e ¦ svg|a[*|b="c" S]#\\31.d ¦ a& ¦ :H\\6f ver ¦ a:before::marker ¦ :is() ¦ :is(a, 1, ?, :nope,) ¦
    :has(> a, + b) ¦ :has(:is(:has(a))) ¦ :nth-child(2n of a b) ¦ :nth-col(odd) ¦ :lang(en, "*-CH") ¦ :heading(1, 2) ¦
    :host(a:not(.b)) ¦ ::part(a b):checked::before ¦ ::part(a):not(:hover) ¦ ::slotted(a)::after ¦ ::cue(v[voice], b) ¦
    ::view-transition-old(*.a.b):only-child ¦ ::scroll-button(*):disabled ¦ ::-webkit-anything:hover ¦
    ::-webkit-scrollbar-thumb:vertical ¦ :-moz-focusring ¦ ::-moz-range-thumb:active ¦ :-ms-input-placeholder`),
)('%s is valid', (selector) => expect(checkSelectorList(selector)).toBeNull());

test.each(
  Object.entries({
    syntax:
      ' ¦ a, ¦ a,,b ¦ a{ ¦ > a ¦ a > ¦ a > + b ¦ a /deep/ b ¦ #1 ¦ 50% ¦ [a=b x] ¦ [a i] ¦ :not(> a) ¦ :host(a b) ¦ :host(:not(a b))',
    'unknown-pseudo-class': ':hovr ¦ :constructor ¦ :first ¦ :selection ¦ :-webkit-x ¦ :not(a, :nope) ¦ :not\\(\\)',
    'unknown-pseudo-element': '::hover ¦ ::__proto__ ¦ ::-moz-x ¦ ::-webkit-x(a)',
    'invalid-argument': `:not ¦ :not() ¦ :hover(a) ¦ :nth-of-type(1 of a) ¦ :nth-col(x) ¦ :lang(a b) ¦ :state(1) ¦ ::part(a, b) ¦
      :heading(1.0) ¦ ::picker(a) ¦ ::view-transition-new(inherit) ¦ ::view-transition-new(a. b)`,
    misplaced: `[a]b ¦ &a ¦ ::before a ¦ :after.a ¦ ::before:hover ¦ ::marker::before ¦ :not(::before) ¦ :has(:not(:has(a))) ¦
      ::part(a):first-child ¦ ::part(a):not(.b) ¦ ::part(a)::part(b) ¦ ::slotted(a)::selection`,
  }).flatMap(([kind, selectors]) => list(selectors).map((selector) => [selector, kind])),
)('%j is refused: %s', (selector, kind) => expect(checkSelectorList(selector)?.kind).toBe(kind));

test('a nested selector may start with a combinator', () => {
  expect(checkSelectorList('> a, + b', { nested: true })).toBeNull();
  expect(checkSelectorList(':not(> a)', { nested: true })).not.toBeNull();
});

test('prefixes are checked against the declared ones', () => {
  const kind = (selector) => checkSelectorList(selector, { namespaces: new Set(['a']) })?.kind;
  expect(['a|b, *|b, |b, x\\|b', 'x|b', '[x|b]'].map(kind)).toEqual([
    undefined,
    'unknown-namespace',
    'unknown-namespace',
  ]);
});

test('a raw prelude is read with forgiving lists, at its place in the file', () => {
  const { prelude } = parse('\n  :is(a, 1, :nope) b:hovr {}', { positions: true }).children.first;
  const forgiven = [];
  const error = checkSelectorList(prelude, { onForgiven: ({ kind }) => forgiven.push(kind) });
  expect(forgiven).toEqual(['syntax', 'unknown-pseudo-class']);
  expect(error).toMatchObject({ node: { name: 'hovr' }, loc: { start: { line: 2, column: 21 }, end: { column: 26 } } });
});

test('holds the limits', () => {
  const nested = (opener, depth) => `${opener.repeat(depth)}a${')'.repeat(depth)}`;
  expect(checkSelectorList(nested(':not(', 256))).toBeNull();
  expect(() => checkSelectorList(nested(':is(', 257))).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
});

test.each(realStylesheets())('no false alarm on $name', ({ css }) => {
  const faults = (node) => {
    if (node.type === 'Atrule' && node.name.endsWith('keyframes')) return [];
    const error = node.type === 'Rule' ? checkSelectorList(node.prelude, { nested: true }) : null;
    return error ? [error.message] : ((node.block ?? node).children ?? []).flatMap(faults);
  };
  expect(faults(parse(css, { list: false }))).toEqual([]);
});
