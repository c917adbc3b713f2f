// Every function that takes CSS, on input that is empty, broken, deep and long.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bundle } from '../lib/bundle/index.js';
import { parseColor } from '../lib/color/index.js';
import * as values from '../lib/component-values/index.js';
import { parseDocument } from '../lib/edit/index.js';
import { generate, lexer, parse } from '../lib/index.js';
import { mergeInline, objectify, parseInline } from '../lib/inline/index.js';
import { sanitize, sanitizeDeclarations } from '../lib/sanitize/index.js';
import { specificity } from '../lib/selectors/index.js';
import { transform, transformStyleAttribute } from '../lib/transform/index.js';
import { validate } from '../lib/validate/index.js';
import { anyText, seeded } from './support/arbitraries.js';

const everything = {
  filename: 'a.css',
  minify: true,
  errorRecovery: true,
  targets: { chrome: 60 << 16, safari: 11 << 16 },
};
const wholeSheet = { ...everything, sourceMap: true, cssModules: true, drafts: { customMedia: true } };

/** The validator reports a limit where the rest throw. */
function validateOrThrow(css, options) {
  const limit = validate(css, options).diagnostics.find(({ message }) => /max(Depth|Length)/.test(message));
  if (limit)
    throw Object.assign(new Error(limit.message), { name: 'LimitError', limit: /max\w+/.exec(limit.message)[0] });
}

const takers = {
  stylesheet: {
    parse: (css) => generate(parse(css), { pretty: true, sourceMap: true }),
    parseDocument: (css) => parseDocument(css).print(),
    parseRules: values.parseRules,
    validate: (css) => validateOrThrow(css, { targets: everything.targets }),
    sanitize: (css) => sanitize(css, { scope: '#a' }),
    minify: (code) => transform({ code, minify: true, errorRecovery: true }),
    transform: (code) => transform({ ...wholeSheet, code }),
    bundle: (css) => bundle({ ...everything, resolver: { read: (file) => (file.endsWith('a.css') ? css : '') } }),
  },
  declarations: {
    parseInline,
    objectify,
    mergeInline: (css) => mergeInline(css, css),
    parseBlockContents: values.parseBlockContents,
    validate: (css) => validateOrThrow(css, { context: 'declarationList' }),
    sanitizeDeclarations,
    transformStyleAttribute: (code) => transformStyleAttribute({ ...everything, code }),
  },
  value: {
    matchProperty: (css) => lexer.matchProperty('width', css, { checkSubstitutions: true }),
    parseColor,
    parseComponentValues: (css) => values.serialize(values.parseComponentValues(css)),
    parseDeclaration: (css) => values.parseDeclaration(`a:${css}`),
  },
  selector: { matchSelector: (css) => lexer.matchSelector(css), specificity },
};

const deepValues = [
  ['', 'calc(', '1px', ')', ''],
  ['', 'var(--a,', '0', ')', ''],
  ['', 'color-mix(in srgb,red,', 'red', ')', ''],
  ['', '[', 'a', ']', ''],
];
const deepSelectors = [
  ['a', ':not(', 'b', ')', ''],
  ['', ':is(a,', 'b', ')', ''],
];
const within = (before, after) => (shape) => [before + shape[0], ...shape.slice(1, 4), shape[4] + after];
const nestings = {
  value: deepValues,
  selector: deepSelectors,
  declarations: ['width:', 'color:', '--a:'].flatMap((name) => deepValues.map(within(name, ''))),
  stylesheet: [
    ...['a{width:', 'a{color:'].flatMap((before) => deepValues.map(within(before, '}'))),
    ...deepSelectors.map(within('', '{top:0}')),
    ['', 'a{', 'top:0', '}', ''],
    ['', '@media all{@layer{', 'a{top:0}', '}}', '', 2],
    ['@supports ', '(not ', '(top:0)', ')', '{a{top:0}}'],
    ['@media ', '(', 'width>1px', ')', '{a{top:0}}'],
  ],
};
const nest = ([before, open, middle, close, after, levels = 1], depth) =>
  before + open.repeat(depth / levels) + middle + close.repeat(depth / levels) + after;

describe.each(
  Object.entries(takers).flatMap(([kind, all]) => Object.entries(all).map(([name, take]) => ({ kind, name, take }))),
)('$name on a $kind', ({ kind, name, take }) => {
  const refusal = (limit) => expect.objectContaining({ name: 'LimitError', limit });

  test('empty or broken text gives a result, or an error that says where', () => {
    const mayRefuse = ['specificity', 'transform', 'bundle'].includes(name);
    const check = (text) => {
      try {
        take(text);
      } catch (error) {
        if (!mayRefuse || !(error.loc ?? error.line ?? error.offset !== undefined)) throw error;
      }
    };
    const texts =
      kind === 'stylesheet'
        ? fc.oneof(
            anyText,
            anyText.map((text) => `a{color:${text}}`),
          )
        : anyText;
    fc.assert(fc.property(texts, check), {
      ...seeded(300),
      examples: [[''], [' '], ['constructor{__proto__:toString(1valueOf)}']],
    });
  });

  test('250 deep works, and 100,000 deep is refused', () => {
    for (const shape of nestings[kind]) {
      expect(() => take(nest(shape, 250)), shape[1]).not.toThrow();
      expect(() => take(nest(shape, 100_000)), shape[1]).toThrow(refusal('maxDepth'));
    }
  });

  test('too long a text is refused', () => {
    expect(() => take('a'.repeat(2 ** 26 + 1))).toThrow(refusal('maxLength'));
  });
});
