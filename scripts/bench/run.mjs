// Runs the jobs in suites/, each contender in a process of its own, and keeps the best of a few alternating turns.
// A suite default-exports [{ name, contenders: { label: async () => run }, cold?, memory?, rounds? }].
// usage: npm run bench [-- [--write] [suite…]]     --write puts the figures and the chart in docs/performance.md
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { describeResult, writeReport } from './report.mjs';

const TURNS = 3;
const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
if (values.write && positionals.length > 0) throw new Error('--write needs a run of every suite');
const all = readdirSync(new URL('suites/', import.meta.url)).map((file) => basename(file, '.mjs'));
const measure = fileURLToPath(new URL('measure.mjs', import.meta.url));
const results = [];

for (const suite of positionals.length > 0 ? positionals : all) {
  const { default: jobs } = await import(`./suites/${suite}.mjs`);
  for (const { name, contenders, memory } of jobs) {
    const figures = {};
    for (let turn = 0; turn < (memory ? 1 : TURNS); turn++) {
      for (const label of Object.keys(contenders)) {
        const printed = execFileSync(process.execPath, ['--expose-gc', measure, suite, name, label], {
          encoding: 'utf8',
        });
        figures[label] = Math.min(figures[label] ?? Infinity, Number(printed));
      }
    }
    results.push({ name, unit: memory ? 'MB' : 'ms', figures });
    console.log(describeResult(results.at(-1)).join('  |  '));
  }
}
if (values.write) await writeReport(results);
