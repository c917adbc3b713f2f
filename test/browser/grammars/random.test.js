// Values generated from our grammars, and damaged copies of them, get the same verdicts as in Chromium.
// GRAMMAR_SEED tries other values, and GRAMMAR_SHOW=1 prints the figures and each disagreement.
import { expect, test } from 'vitest';
import { atrules } from '../../../data/grammars.generated.js';
import { lexer } from '../../../lib/lexer/default-lexer.js';
import { matchers } from '../../lexer/restrictions/cases.js';
import { useChromium } from '../chromium.js';
import { judges } from './judges.js';
import { RandomValues } from './random-values.js';

const chromium = useChromium();
const seed = Number(process.env.GRAMMAR_SEED ?? 1);

const chromiumProperties = () =>
  chromium.page.evaluate(() => {
    const { style } = document.body;
    const keys = [...Object.keys(style), ...Object.keys(Object.getPrototypeOf(style))];
    const names = keys.map((key) => key.replaceAll(/[A-Z]|^webkit/g, (start) => `-${start.toLowerCase()}`));
    return [...new Set(names)].filter((name) => CSS.supports(name, 'inherit'));
  });

/**
 * A false alarm is a value that only Chromium accepts. A miss is a damaged value that only we accept, counted where
 * Chromium has the undamaged one, since the specs allow much that it has not shipped.
 */
async function compare(kind, grammars, count) {
  const random = new RandomValues(seed);
  const cases = grammars.flatMap(([name, grammar]) =>
    Array.from({ length: count }, () => random.value(grammar)).flatMap((words) =>
      [words, random.damage(words)].map((each) => ({ name, value: each.join(' ') })),
    ),
  );
  // As text, since Playwright is slow to pass many objects.
  const kept = JSON.parse(await chromium.page.evaluate(`JSON.stringify((${judges[kind]})(${JSON.stringify(cases)}))`));
  const accepted = cases.filter((_, index) => kept[index]);
  const rejected = cases.filter((_, index) => index % 2 === 1 && kept[index - 1] && !kept[index]);
  const isValid = ({ name, value }) => matchers[kind](name, value).error === null;
  const falseAlarms = accepted.filter((each) => !isValid(each));
  const misses = rejected.filter(isValid);
  const list = (wrong) => [...new Set(wrong.map(({ name, value }) => `\n  ${name}: ${value}`))].join('');
  const report = `${kind}: ${falseAlarms.length} false alarms in ${accepted.length}${list(falseAlarms)}
${kind}: ${misses.length} misses in ${rejected.length}${list(misses)}`;
  if (process.env.GRAMMAR_SHOW) console.log(report);
  return { report, falseAlarms: falseAlarms.length / accepted.length, misses: misses.length / rejected.length };
}

test('every property that Chromium has is known', async () => {
  const names = await chromiumProperties();
  expect(names.length).toBeGreaterThan(600);
  expect(names.filter((name) => !lexer.getProperty(name))).toEqual([]);
});

test('properties', async () => {
  const grammars = (await chromiumProperties()).map((name) => [name, lexer.getProperty(name).definition]);
  const { report, falseAlarms, misses } = await compare('values', grammars, 50);
  expect(falseAlarms, report).toBeLessThan(0.002);
  expect(misses, report).toBeLessThan(0.002);
});

test('descriptors', async () => {
  const grammars = [
    'counter-style',
    'font-face',
    'font-palette-values',
    'page',
    'position-try',
    'view-transition',
  ].flatMap((atrule) =>
    Object.entries(atrules[atrule].descriptors).map(([name, grammar]) => [`${atrule}/${name}`, grammar]),
  );
  // A browser skips a bad entry of `src` and keeps the rest. We report it.
  const judged = grammars.filter(([name]) => name !== 'font-face/src');
  const { report, falseAlarms, misses } = await compare('descriptors', judged, 50);
  expect(falseAlarms, report).toBeLessThan(0.01);
  expect(misses, report).toBeLessThan(0.02);
});

test('preludes', async () => {
  const names = 'container counter-style font-feature-values keyframes layer namespace page property scope supports';
  const grammars = names.split(' ').map((name) => [name, atrules[name].prelude]);
  const { report, falseAlarms, misses } = await compare('preludes', grammars, 200);
  expect(falseAlarms, report).toBeLessThan(0.01);
  expect(misses, report).toBeLessThan(0.02);
});
