import { expect, test } from 'vitest';
import { fromPlainObject, generate } from '../../lib/index.js';
import { project } from './run.js';

test('prints a tree that reads back', () => {
  const { status, stdout } = project({ 'a.css': 'a { top: 0 }' }).run(['parse', 'a.css']);
  expect([status, generate(fromPlainObject(JSON.parse(stdout)))]).toEqual([0, 'a{top:0}']);
});

test('takes standard input, a context and positions', () => {
  const { stdout } = project().run(['parse', '--context', 'value', '--positions'], { input: '1px' });
  expect(JSON.parse(stdout).children).toMatchObject([
    { type: 'Dimension', loc: { source: '<stdin>', end: { column: 4 } } },
  ]);
});

test('keeps bad text in the tree, and says where it is', () => {
  const { status, stdout, stderr } = project().run(['parse'], { input: 'a{b}' });
  expect([status, JSON.parse(stdout).children[0].block.children[0].value]).toEqual([1, 'b']);
  expect(stderr).toContain('<stdin>:1:4 error');
});

test.each([
  ['a{'.repeat(300), 1, 'maxDepth'],
  [Buffer.from('.\xe9{}', 'latin1'), 2, '<stdin>:1:2: These bytes are not UTF-8'],
])('prints no tree for input that it cannot read whole (%#)', (input, status, message) => {
  expect(project().run(['parse'], { input })).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
