import { Features as peerFeatures } from 'lightningcss';
import { expect, test } from 'vitest';
import { parse } from '../../../lib/index.js';
import { browserslistToTargets, Features, transform } from '../../../lib/transform/index.js';
import { supportFor } from '../../../lib/transform/targets/support.js';

const supportOf = (...browsers) => supportFor({ targets: browserslistToTargets(browsers) });

test('browserslistToTargets keeps the oldest version of each browser that has data', () => {
  const list = ['chrome 100', 'chrome 95', 'ios_saf 15.2-15.3', 'android 4.4.3-4.4.4', 'op_mini all', 'safari TP'];
  expect(browserslistToTargets([...list, 'constructor 1', 'firefox'])).toEqual({
    chrome: 95 << 16,
    ios_saf: (15 << 16) | (2 << 8),
    android: (4 << 16) | (4 << 8) | 3,
  });
  expect(() => browserslistToTargets('defaults')).toThrow(/takes the array/);
});

test("Features has Lightning CSS's values", () => expect(Features).toEqual(peerFeatures));

test.each([
  ['defaults', /must be an object/],
  [['chrome 95'], /must be an object/],
  [{ ios: 1 }, /Unknown browser "ios"/],
  [{ chrome: '95' }, /targets.chrome must be a version/],
])('targets %j are refused', (targets, message) => {
  expect(() => transform({ code: '', targets })).toThrow(message);
});

test.each([
  ['chrome 107', 'height:100dvh', false],
  ['chrome 108', 'height:100dvh', true],
  ['safari 15.3', 'color:oklch(50% .1 0)', false],
  ['safari 15.4', 'color:oklch(50% .1 0)', true],
  ['safari 15.4', 'color:oklch(.5 .1 0)', false],
  ['safari 15', 'overflow-x:clip', false],
  ['safari 16', 'OVERFLOW-X:CLIP', true],
  ['ie 11', 'color:#0008', false],
  ['ie 11', 'background:rgba(0,0,0,.5) linear-gradient(to top,red,tan)', true],
  ['ie 11', 'color:rgb(0 0 0)', false],
  ['ie 11', '--a:1', false],
  ['chrome 100', 'background:linear-gradient(in oklab,red,tan)', false],
  ['chrome 100', 'display:inline flex', false],
  ['chrome 130', 'width:calc(1px + sign(1em)*1px)', false],
  ['chrome 130', 'width:constructor(1px)', false],
  ['chrome 130', 'display:nonsense', false],
  ['chrome 130', 'top:1nonsense', false],
  ['chrome 130', 'caret-color:red', true],
  ['chrome 130', 'caret-color:red tan', false],
  ['chrome 130', 'border-top-left-radius:1px/2px', false],
  ['chrome 130', 'flex:1 fit-content(1px)', false],
  ['chrome 130', 'object-fit:contain scale-down', false],
  ['chrome 130', 'color:light-dark(red,-moz-ButtonDefault)', false],
  ['chrome 130', 'text-overflow:"…"', false],
  ['firefox 130', 'text-overflow:"…"', true],
])('%s supports %s: %s', (browser, text, expected) => {
  expect(supportOf(browser).declaration(parse(text, { context: 'declaration' }))).toBe(expected);
});

test.each([
  ['ie 11', 'a>b:not(.c)::before', true],
  ['ie 11', 'a:not(.b.c)', false],
  ['chrome 100', ':nth-child(2 of a)', false],
  ['chrome 100', ':is(a:has(b))', false],
  ['chrome 130', '::-moz-selection', false],
  ['chrome 130', 'svg|a', false],
  ['chrome 130', '[svg|a]', false],
  ['chrome 130', '*|a', true],
])('%s supports %s: %s', (browser, text, expected) => {
  expect(supportOf(browser).selector(parse(text, { context: 'selector' }))).toBe(expected);
});

test('a target stands for its later versions too', () => {
  // Edge had this, lost it when it moved to Chromium, and got it back.
  expect(supportOf('edge 17').lacks('property.background-clip.text')).toBe(true);
  expect(supportOf('edge 120').lacks('property.background-clip.text')).toBe(false);
});

test('an unknown feature is neither had nor lacked', () => {
  const support = supportOf('chrome 100');
  expect([support.has('property.__proto__'), support.lacks('property.__proto__')]).toEqual([false, false]);
});
