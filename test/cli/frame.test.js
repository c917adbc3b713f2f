import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codeFrame } from '../../lib/cli/code-frame.js';
import { commandTable } from '../../lib/cli/command-table.js';
import { safeJson, safeName, safeText } from '../../lib/cli/terminal.js';
import { encodeLike, writeAtomically } from '../../lib/cli/write-output.js';
import { decode } from '../../lib/tokenizer/decode.js';
import { project } from './run.js';

describe('usage', () => {
  test('the version', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(project().run(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.each(commandTable)('%s has help with examples, and its options are in the manual', async (name, _, load) => {
    const { status, stdout } = project().run([name, '--help']);
    expect(status).toBe(0);
    expect(stdout.split('Examples:')[1]).toContain(`css-grove ${name} `);
    const manual = readFileSync('docs/cli.md', 'utf8');
    expect(Object.keys((await load()).command.options).filter((option) => !manual.includes(`--${option}`))).toEqual([]);
  });

  test.each([
    [[], 'Usage: css-grove <command>'],
    [['valdate'], 'Did you mean validate?'],
    [['constructor'], 'Unknown command'],
    [['validate', '--fromat', 'json'], 'Did you mean --format?'],
    [['validate', '--format'], '--format needs a value'],
    [['validate', '--format', 'xml'], 'takes text, json, github'],
    [['validate', '--max-warnings', 'few'], 'takes a whole number'],
    [['validate', '--quiet=no'], 'takes no value'],
    [['validate', '--rule', 'hakc=off'], 'Did you mean "hack"?'],
    [['parse', 'a.css', 'b.css'], 'takes one file'],
    [['parse', 'a.css'], 'Cannot read a.css: no such file or directory'],
  ])('%j', (args, message) => {
    expect(project().run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('text for a terminal', () => {
  test('holds no control and no CI command', () => {
    expect(safeText('é\x1b[2J\n\x9b\u202e##[error]😀')).toBe('é\\u001b[2J\\u000a\\u009b\\u202e##\\u005berror]😀');
    expect(safeName('::error::a.css')).toBe('./::error::a.css');
    const value = ['\x9b\u202e##[a]'];
    expect(safeJson(value, 0)).toBe('["\\u009b\\u202e##\\u005ba]"]');
    expect(JSON.parse(safeJson(value))).toEqual(value);
  });

  const plain = { red: String, dim: String };
  test('the marker allows for tabs and wide characters', () => {
    expect(codeFrame(['\t.表 bad'], { line: 1, column: 5, endColumn: 8 }, plain)).toBe(
      '   1 |   .表 bad\n     |       ^^^',
    );
  });

  test('a minified line is clipped around the mistake', () => {
    const line = `${'a'.repeat(5000)}BAD${'z'.repeat(5000)}`;
    const [code, marker] = codeFrame([line], { line: 1, column: 5001, endColumn: 5004 }, plain).split('\n');
    expect(code).toMatch(/^ {3}1 \| …a{40}BADz{57}…$/);
    expect(marker.indexOf('^^^')).toBe(code.indexOf('BAD'));
  });
});

describe('writing', () => {
  test('keeps the mode and links, and leaves nothing behind', () => {
    const { path, read, cwd } = project({ 'a.css': 'old' });
    chmodSync(path('a.css'), 0o664);
    symlinkSync('a.css', path('link.css'));
    writeAtomically(path('link.css'), 'new');
    expect([read('a.css'), statSync(path('a.css')).mode & 0o777, lstatSync(path('link.css')).isSymbolicLink()]).toEqual(
      ['new', 0o664, true],
    );
    expect(() => writeAtomically(path('a.css'), 1)).toThrow('Cannot write');
    expect([read('a.css'), readdirSync(cwd)]).toEqual(['new', ['a.css', 'link.css']]);
  });

  test.each([
    '\xef\xbb\xbf\xc3\xa9',
    '\xff\xfe\xe9\x00',
    '\xfe\xff\x00\xe9',
    '@charset "latin1";\x80',
    '@charset "sjis";\x82\xa0',
  ])('keeps the encoding of %j', (text) => {
    const bytes = Buffer.from(text, 'latin1');
    const decoded = decode(bytes);
    expect(Buffer.from(encodeLike(decoded.css, { bytes, ...decoded }))).toEqual(bytes);
  });

  test('refuses what the encoding lacks', () => {
    expect(() => encodeLike('あ', { name: 'a.css', bytes: Buffer.alloc(0), encoding: 'windows-1252' })).toThrow(
      'Cannot write a.css',
    );
  });
});
