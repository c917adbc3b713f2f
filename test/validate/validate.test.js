import { describe, expect, test } from 'vitest';
import { fork } from '../../lib/index.js';
import { validate } from '../../lib/validate/index.js';

const found = (css, options) => validate(css, options).diagnostics.map(({ rule, line }) => `${line} ${rule}`);

test('a report', () => {
  expect(validate('a {\n  colr: red }', { filename: 'a.css' })).toStrictEqual({
    valid: false,
    diagnostics: [
      {
        rule: 'unknown-property',
        severity: 'error',
        message: 'Unknown property "colr"',
        suggestion: 'color',
        file: 'a.css',
        line: 2,
        column: 3,
        endLine: 2,
        endColumn: 7,
      },
    ],
  });
});

describe('options', () => {
  test('severity decides validity', () => {
    expect(validate('a{*zoom:1}').valid).toBe(true);
    expect(validate('a{*zoom:1}', { rules: { hack: 'error' }, warnings: false }).valid).toBe(false);
    expect(validate('a{colr:red}', { rules: { 'unknown-property': 'warning' } }).valid).toBe(true);
    expect(found('a{*zoom:1;top:red}', { warnings: false })).toEqual(['1 invalid-value']);
  });

  test.each([
    [{ rules: { 'unknown-propety': 'off' } }, 'Did you mean "unknown-property"'],
    [{ rules: { constructor: 'off' } }, 'Unknown rule'],
    [{ rules: { hack: 'loud' } }, 'off, warning, error'],
    [{ profile: 'css9' }, 'Unknown profile'],
    [{ context: 'value' }, 'Unknown context'],
    [{ medium: 'paper' }, 'Unknown medium'],
  ])('%j is refused', (options, message) => expect(() => validate('', options)).toThrow(message));

  test('input that is not text or bytes is refused', () => expect(() => validate(undefined)).toThrow(TypeError));

  test('a dialect', () => {
    const syntax = fork({
      properties: { glow: 'soft | hard', display: '| masonic' },
      atrules: {
        tailwind: { prelude: 'base | utilities' },
        theme: { descriptors: { tone: '<color>' } },
        utility: { prelude: '<ident>' },
      },
      pseudo: {
        global: {
          parse() {
            return this.createSingleNodeList(this.SelectorList());
          },
        },
      },
    });
    const css = '@tailwind base;@theme{tone:red}@utility x{top:0}:global(a){glow:soft;display:masonic}';
    expect(found(css, { syntax })).toEqual([]);
    expect(found(css)).toHaveLength(6);
    expect(found('@tailwind bass;\n@theme{tone:0}\na{glow:sofft}', { syntax })).toEqual([
      '1 invalid-prelude',
      '2 invalid-value',
      '3 invalid-value',
    ]);
    expect(validate('a{glow:sofft}', { syntax }).diagnostics[0].suggestion).toBe('soft');
  });
});

describe('limits', () => {
  test.each(['(', '[', 'a{', 'a{top:calc(', '@media print{', ':is('])('deep %s is one error', (text) => {
    expect(found(text.repeat(100_000))).toEqual(['1 limit']);
  });

  test('the options set them', () => {
    expect(validate('a{\nb{c{}}}', { maxDepth: 2 }).diagnostics).toMatchObject([{ rule: 'limit', line: 2, column: 4 }]);
    expect(found('a{top:0}', { maxLength: 7 })).toEqual(['1 limit']);
    expect(found('a{'.repeat(256) + '}'.repeat(256))).toEqual([]);
  });
});

describe('comments', () => {
  const bad = 'a{colr:red;top:red}';
  test.each([
    [`${bad}/* css-grove-disable-line */\n${bad}`, ['2 unknown-property', '2 invalid-value']],
    [`/* css-grove-disable-next-line invalid-value -- old\n code */\n${bad}`, ['3 unknown-property']],
    [`${bad}/* css-grove-disable-file invalid-value, unknown-property */`, []],
    [
      `a{top:red}\n/*! css-grove-disable */${bad}\n/* css-grove-enable invalid-value */${bad}`,
      ['1 invalid-value', '3 invalid-value'],
    ],
    ['a{content:"/* css-grove-disable */";top:red}', ['1 invalid-value']],
    ['/* css-grove-disable import-not-followed */@import "a";', []],
  ])('%s', (css, expected) => expect(found(css)).toEqual(expected));
});

describe('bytes', () => {
  const css = '.é{\n content:"€";colr:red}';
  test.each([
    ['UTF-8', Buffer.from(css)],
    ['a BOM', Buffer.from(`\ufeff${css}`)],
    ['a BOM in a string', `\ufeff${css}`],
    ['UTF-16LE', Buffer.from(`\ufeff${css}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${css}`, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(`@charset "latin1";${css.replace('€', '\x80')}`, 'latin1')],
  ])('%s', (_, source) => expect(validate(source)).toEqual(validate(css)));

  test('legacy bytes with no @charset', () => {
    const { valid, diagnostics } = validate(Buffer.from('\n.caf\xe9{top:0}', 'latin1'));
    expect(valid).toBe(true);
    expect(diagnostics).toMatchObject([
      { rule: 'encoding', line: 2, column: 5, message: expect.stringContaining('not UTF-8') },
    ]);
  });

  test('UTF-16 with no BOM', () => expect(found(Buffer.from(css, 'utf16le'))).toEqual(['1 unreadable-file']));
});
