import { readFileSync } from 'node:fs';

/** `valid` and `beyondChromium` pair a colour with its text at four digits. The other lists hold colours that give null. */
export const cases = JSON.parse(readFileSync(new URL('../../fixtures/color/cases.json', import.meta.url), 'utf8'));
