import { expect, test } from 'vitest';
import { thrown } from '../support/thrown.js';
import { bundleFiles, compact } from './in-memory.js';

const run = (files, options) =>
  bundleFiles(files, { cssModules: { pattern: '[name]-[local]', dashedIdents: true }, ...options });
const composed = ({ composes }) => composes.map(({ type, name }) => `${type} ${name}`);

test('each file has its own scope, and the exports are those of the entry', () => {
  const { css, exports } = run({ 'in.css': '@import "a.css" print; .x{top:0}', 'a.css': '.x{top:1px}.y{composes:x}' });
  expect(compact(css)).toBe('@media print{.a-x{top:1px}.a-y{}}.in-x{top:0}');
  expect(Object.keys(exports)).toEqual(['x']);
});

test('composes follows other files, loops included', () => {
  const { exports } = run({
    'in.css': '.x{composes:a from "a.css"}',
    'a.css': '.a{composes:a2;composes:g from global}.a2{composes:b from "p/b.css"}',
    'p/b.css': '.b{composes:a from "../a.css"}',
  });
  expect(composed(exports.x)).toEqual(['local a-a', 'local a-a2', 'local b-b', 'global g']);
});

test('a composed file comes once, before every file that composes it', () => {
  const user = '.x{composes:x from "base.css";top:0}';
  const { css } = run({
    'in.css': '@import "a.css"; @import "b.css";',
    'a.css': user,
    'b.css': user,
    'base.css': '.x{top:1px}',
  });
  expect(compact(css)).toBe('.base-x{top:1px}.a-x{top:0}.b-x{top:0}');
});

test('a long chain of compositions overflows no stack', () => {
  const files = Array.from({ length: 8000 }, (_, index) => [
    `f${index}.css`,
    `.x{composes:x from "f${index + 1}.css"}`,
  ]);
  expect(run({ ...Object.fromEntries(files), 'f8000.css': '.x{top:0}' }).exports.x.composes).toHaveLength(8000);
});

test('values, classes and variables come from other files', () => {
  const { css, exports, references } = run({
    'in.css': '@value ink, icon as i, card from "p/a.css"; .card .x{color:ink;mask:i;top:var(--gap from "p/a.css")}',
    'p/a.css': '@value red from "../b.css"; @value ink: red; @value icon: url(i.svg); .card{--gap:0}',
    'b.css': ':export{red:#f01}',
  });
  expect(compact(css)).toBe('.a-card{--a-gap:0}.a-card .in-x{color:#f01;mask:url(p/i.svg);top:var(--a-gap)}');
  expect([exports.ink.name, exports.card.name, references]).toEqual(['#f01', 'a-card', {}]);
});

test.each([
  ['.x{\ncomposes:no from "a.css"}', '"a.css" does not define "no"'],
  ['\n@value no from "a.css";', '"a.css" does not define "no"'],
  ['\n@value v from "in.css";', '"in.css" does not define "v"'],
  ['.x{\ncomposes:a from "gone.css"}', 'Cannot import "gone.css": no such file'],
])('%j fails', (entry, message) => {
  expect(thrown(() => run({ 'in.css': entry, 'a.css': '.a{}' }))).toMatchObject({
    message,
    fileName: 'in.css',
    loc: { line: 2 },
  });
});

test('additional data shares its values and names with every file', () => {
  const files = {
    'in.css': '@import "a.css";',
    'a.css': '.x{color:ink;top:var(--gap);--own:0}',
    'd.css': '@value ink: red;',
  };
  const { css } = run(files, { additionalData: '@import "d.css"; :root{--gap:0}' });
  expect(compact(css)).toBe(':root{--gap:0}.a-x{color:red;top:var(--gap);--a-own:0}');
});
