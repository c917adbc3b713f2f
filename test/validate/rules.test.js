import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fork } from '../../lib/index.js';
import { validate } from '../../lib/validate/index.js';
import { ruleTable } from '../../lib/validate/rule-table.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { cases } from './cases.js';

const mistakes = cases('mistakes');

function mark(css, { line, column, endLine, endColumn }) {
  const lines = css.split('\n');
  const insert = (row, at, text) =>
    (lines[row - 1] = lines[row - 1].slice(0, at - 1) + text + lines[row - 1].slice(at - 1));
  insert(endLine, endColumn, '»');
  insert(line, column, '«');
  return lines.join('⏎');
}

describe('one mistake gives one diagnostic', () => {
  test.each(mistakes)('$rule: $text', ({ rule, text, css, options }) => {
    const found = validate(css, options).diagnostics.map(
      (diagnostic) =>
        `${diagnostic.rule} ${mark(css, diagnostic)}${diagnostic.suggestion ? ` => ${diagnostic.suggestion}` : ''}`,
    );
    expect(found).toEqual([`${rule} ${text}`]);
  });

  test('and none when its rule is off', () => {
    const left = mistakes.filter(
      ({ rule, css, options }) => validate(css, { ...options, rules: { [rule]: 'off' } }).diagnostics.length > 0,
    );
    expect(left.map(({ text }) => text)).toEqual([]);
  });

  test('whatever the line ending', () => {
    for (const { css, options } of mistakes) {
      for (const ending of ['\r\n', '\r'])
        expect(validate(css.replaceAll('\n', ending), options)).toEqual(validate(css, options));
    }
  });
});

test.each(cases('fine'))('no diagnostic: $text', ({ css, options }) => {
  expect(validate(css, options).diagnostics).toEqual([]);
});

test.each([
  ['// a\nb{top:red}', 'line-comment'],
  ['<style>b{top:red}', 'html'],
  ['}b{top:red}', 'stray-brace'],
  ['a{content:"x}\nb{top:red}', 'unclosed-string'],
  ['a{top:calc(1px}b{top:red}', 'unclosed-block'],
  ['a{top:0;b{top:red}', 'unclosed-block'],
  ['a:zzzz{top:red}', 'unknown-pseudo'],
])('a mistake does not hide the next: %s', (css, first) => {
  expect(validate(css).diagnostics.map(({ rule }) => rule)).toEqual([first, 'invalid-value']);
});

test('a rule that browsers drop does not make a later @import misplaced', () => {
  expect(validate('@zzzz;a:zzzz{}@import "a";', { warnings: false }).diagnostics).toHaveLength(2);
});

test('real stylesheets draw no syntax error', () => {
  for (const { name, css } of realStylesheets()) {
    const errors = validate(css, { warnings: false }).diagnostics.filter(({ rule }) => rule !== 'invalid-value');
    expect([name, errors]).toEqual([name, []]);
  }
});

test('the manual lists every rule with its severity', () => {
  const manual = readFileSync(new URL('../../docs/validate.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/^\| `([a-z-]+)` +\| (error|warning) /gm)].map(([, name, severity]) => [
    name,
    severity,
  ]);
  const actual = Object.entries(ruleTable).map(([name, { severity }]) => [name, severity]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(actual));
});

test('spliced stylesheets never throw, and ranges stay in order and inside the text', () => {
  const piece = fc
    .tuple(fc.constantFrom(...[...mistakes, ...cases('fine')].map(({ css }) => css)), fc.nat(40), fc.nat(80))
    .map(([css, start, length]) => css.slice(start % 3 ? 0 : start, start + length));
  const options = fc.constantFrom({}, { context: 'declarationList' }, { profile: 'css2', medium: 'print' });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), options, (pieces, chosen) => {
      const css = pieces.join('');
      const lines = css.split('\n');
      for (const { line, column, endLine, endColumn } of validate(css, chosen).diagnostics) {
        expect(line < endLine || (line === endLine && column <= endColumn)).toBe(true);
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
      }
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test('a long sheet, which is parsed in parts, gives the report of a whole parse', () => {
  const intact = mistakes.filter(({ rule }) =>
    /^(unknown-p|invalid-(value|sel)|hack|deprec|conflict|registered|invisible)/.test(rule),
  );
  const body = [...intact, ...cases('fine').slice(1)].filter(({ options }) => !options.context).map(({ css }) => css);
  const css = `${body.join('\n').repeat(8)}@property --z{syntax:"<color>";inherits:true;initial-value:red}`;
  const { diagnostics } = validate(`a{--z:0}${css}`);
  expect(diagnostics[0].rule).toBe('registered-property');
  expect(diagnostics).toEqual(validate(`a{--z:0}${css}`, { syntax: fork({}) }).diagnostics);
});
