import { readFileSync } from 'node:fs';

/** The cases of a file in fixtures/validate. Its first lines describe the format. */
export function cases(name) {
  const [, ...sections] = readFileSync(new URL(`../../fixtures/validate/${name}.txt`, import.meta.url), 'utf8').split(
    /^# /m,
  );
  return sections.flatMap((section) => {
    const [heading, ...lines] = section.trimEnd().split(/\r?\n/);
    const [rule, options = '{}'] = heading.split(' ');
    const toCss = (text) => text.split(' => ')[0].replace(/[«»]/g, '').replaceAll('⏎', '\n');
    return lines.map((text) => ({ rule, text, css: toCss(text), options: JSON.parse(options) }));
  });
}
