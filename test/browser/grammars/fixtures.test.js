// Chromium confirms the verdicts that fixtures/grammars/ expects.
import { expect, test } from 'vitest';
import { grammarCases } from '../../lexer/restrictions/cases.js';
import { useChromium } from '../chromium.js';
import { judges } from './judges.js';

const chromium = useChromium();

test.each(Object.keys(judges))('%s', async (file) => {
  const cases = grammarCases(file).filter(({ verdict }) => verdict === 'valid' || verdict === 'invalid');
  const kept = await chromium.page.evaluate(judges[file], cases);
  const disputed = cases.filter(({ verdict }, index) => kept[index] !== (verdict === 'valid'));
  expect(disputed.map(({ text }) => text)).toEqual([]);
});
