import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { bundleSizes } from '../bundle-sizes.mjs';
import { drawChart } from './chart.mjs';

const page = new URL('../../docs/performance.md', import.meta.url);
const round = (value) => (value < 10 ? value.toFixed(1) : value.toFixed(0));

/** A job's name, our figure, and the others' with their ratio to ours. */
export function describeResult({ name, unit, figures: { 'css-grove': ours, ...others } }) {
  const ratio = (value) => (ours >= 0.05 ? ` (${(value / ours).toFixed(1)}×)` : '');
  const rest = Object.entries(others).map(([label, value]) => `${label} ${round(value)} ${unit}${ratio(value)}`);
  return [name, `${round(ours)} ${unit}`, rest.join('; ')];
}

const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

export async function writeReport(results) {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
  const parts = {
    times: `Measured on ${machine}.\n\n${table(['Job', 'css-grove', 'Others, and their ratio to ours'], results.map(describeResult))}`,
    sizes: table(
      ['Import', 'kB gzipped', 'Budget'],
      bundleSizes().map(({ names, from, kB, budget }) => [`\`${names}\` from \`${from}\``, kB.toFixed(1), budget]),
    ),
  };
  const text = readFileSync(page, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, part) => `<!-- ${part} -->\n\n${parts[part]}\n\n<!-- end -->`,
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
  const bars = results
    .filter(({ unit, figures }) => unit === 'ms' && 'css-tree' in figures)
    .map(({ name, figures }) => ({ name, ratio: figures['css-tree'] / figures['css-grove'] }));
  writeFileSync(new URL('performance.svg', page), drawChart(bars));
}
