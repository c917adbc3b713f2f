import { readFileSync } from 'node:fs';
import { lexer } from '../../../lib/lexer/default-lexer.js';

/** The lexer's match for each kind of case. */
export const matchers = {
  values: (name, value) => lexer.matchProperty(name, value),
  descriptors: (name, value) => lexer.matchAtruleDescriptor(...name.split('/'), value),
  preludes: (name, value) => lexer.matchAtrulePrelude(name, value),
};

/**
 * The cases of a file in fixtures/grammars/, which lists `name: value` texts by family. `validElsewhere` ones are in a
 * spec or another engine, and Chromium may reject them. It accepts the `invalidBySpec` ones.
 */
export function grammarCases(file) {
  const families = JSON.parse(
    readFileSync(new URL(`../../../fixtures/grammars/${file}.json`, import.meta.url), 'utf8'),
  );
  return Object.entries(families).flatMap(([family, verdicts]) =>
    Object.entries(verdicts).flatMap(([verdict, texts]) =>
      texts.map((text) => {
        const colon = text.indexOf(': ');
        return { family, verdict, text, name: text.slice(0, colon), value: text.slice(colon + 2) };
      }),
    ),
  );
}
