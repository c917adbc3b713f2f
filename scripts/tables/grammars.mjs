// The lexer's grammars: mdn-data, then @webref/css, then the patches in data/patches/.
import { definitionSyntax } from 'css-tree';
import { patches } from '../../data/patches/index.ts';
import { applyPatches } from './grammars/apply-patches.mjs';
import { mdn, readSources } from './grammars/sources.mjs';

const { parse, generate, walk } = definitionSyntax;
const generic = new Set(
  'id-selector integer ident-token function-token at-keyword-token hash-token string-token bad-string-token url-token bad-url-token delim-token number-token percentage-token dimension-token whitespace-token CDO-token CDC-token colon-token semicolon-token comma-token string ident percentage zero number custom-ident dashed-ident custom-property-name hex-color an-plus-b urange declaration-value any-value dimension angle decibel frequency flex length resolution semitones time attr-unit'.split(
    ' ',
  ),
);

export default function compile() {
  const grammars = readSources();
  const patchedTypes = applyPatches(grammars, patches);
  const types = new Map();
  const keepType = (name) => {
    if (types.has(name) || generic.has(name)) return;
    types.set(name, '');
    types.set(name, keep(grammars.types.get(name) ?? (console.log('undefined', name), '<any-value>')));
  };
  const keep = (text) => {
    let syntax;
    try {
      syntax = parse(text);
    } catch {
      console.log('bad', text);
      return '<any-value>';
    }
    walk(syntax, (node) => {
      if (node.type === 'Type') keepType(node.name);
    });
    return generate(syntax);
  };
  const table = (map) => Object.fromEntries([...map].sort(([a], [b]) => (a < b ? -1 : 1)));
  const keepAll = (map) => table([...map].map(([name, text]) => [name, keep(text)]));
  const properties = keepAll(grammars.properties);
  const atrules = table(
    [...grammars.atrules].map(([name, { prelude, descriptors }]) => [
      name,
      { prelude: prelude && keep(prelude), descriptors: descriptors.size > 0 ? keepAll(descriptors) : null },
    ]),
  );
  [...Object.keys(mdn.syntaxes), ...patchedTypes].forEach(keepType);
  const print = (value) => JSON.stringify(value, null, 1);
  return {
    'data/grammars.generated.ts': `// Compiled from mdn-data (CC0), @webref/css (MIT) and data/patches/.
export const properties: Record<string, string> = ${print(properties)};
export const types: Record<string, string> = ${print(table(types))};
export const atrules: Record<string, { prelude: string | null; descriptors: Record<string, string> | null }> = ${print(atrules)};
`,
  };
}
