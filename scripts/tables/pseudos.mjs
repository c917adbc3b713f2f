// The pseudo-classes and pseudo-elements of the specs, from @webref/css (MIT).
import { createRequire } from 'node:module';

const { selectors } = createRequire(import.meta.url)('@webref/css/css.json');

// These belong to @page, and are no part of a style rule's selector.
const PAGE_SELECTORS = [':first', ':left', ':right', ':nth()'];

function list(constant, colons) {
  const names = selectors
    .map(({ name }) => name)
    .filter((name) => name.startsWith(colons) && name[colons.length] !== ':' && !PAGE_SELECTORS.includes(name))
    .map((name) => name.slice(colons.length));
  return `export const ${constant} =\n  '${names.join(' ')}';\n`;
}

export default function compile() {
  return {
    'data/pseudos.generated.ts': `\n${list('SPEC_PSEUDO_CLASSES', ':')}\n${list('SPEC_PSEUDO_ELEMENTS', '::')}`,
  };
}
