import { expect, test } from 'vitest';
import { browserslistToTargets } from '../../lib/transform/index.js';
import { validate } from '../../lib/validate/index.js';

const targets = browserslistToTargets(['chrome 80', 'safari 13.1']);
const messages = (css) =>
  validate(css, { targets, rules: { 'vendor-extension': 'off' } }).diagnostics.map(({ message }) => message);

test('the message names the targets that lack the feature', () => {
  expect(messages('a{color:lab(0% 0 0);backdrop-filter:none}')).toEqual([
    '"lab(0% 0 0)" is not supported by Chrome 80, Safari 13.1',
    '"backdrop-filter" is not supported by Safari 13.1',
  ]);
});

test.each([
  'a{color:red;color:lab(0% 0 0)}',
  'a{background-color:red;background:lab(0% 0 0)}',
  'a{height:100vh;height:100dvh}',
  'a{top:0;inset:0}',
  'a{backdrop-filter:none;-webkit-backdrop-filter:none}',
  'a{-webkit-background-clip:text;background-clip:text}',
  'a{-webkit-tap-highlight-color:red}::-webkit-scrollbar{top:0}',
  '::-webkit-file-upload-button{top:0}::file-selector-button{top:0}',
  '@supports (color:lab(0% 0 0)){@media print{a{--c:lab(9% 0 0);color:lab(5% 0 0)}}}',
  '@supports (backdrop-filter:none) or (-webkit-backdrop-filter:none){a{backdrop-filter:none}}',
  '@supports selector(:has(a)){a:has(b){top:0}}',
  '@supports (inset:0){a{inset-inline:0}}',
  'a{animation-name:revert-soon;font-family:constructor;grid-area:span-all}',
])('no warning for %s', (css) => expect(messages(css)).toEqual([]));

test('malformed targets are refused', () => expect(() => validate('', { targets: 'defaults' })).toThrow(TypeError));
