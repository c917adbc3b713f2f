// Compiles browser support for CSS. lib/transform/targets/table.ts reads the result and describes its format.
import { createRequire } from 'node:module';
import * as patches from '../../data/support-patches.ts';

const require = createRequire(import.meta.url);
const compat = require('@mdn/browser-compat-data');
const namedColors = require('mdn-data/css/syntaxes.json')['named-color'].syntax.split(' | ');

const at = (path) => path.split('.').reduce((node, name) => node[name], compat.css);

function* descendants(node, path) {
  for (const [name, child] of Object.entries(node)) {
    if (name === '__compat') continue;
    yield `${path}.${name}`;
    yield* descendants(child, `${path}.${name}`);
  }
}

/** Each feature's name, and its path in the data. */
function listFeatures() {
  const features = new Map();
  const add = (feature, path) => {
    features.set(feature.toLowerCase(), path);
    for (const below of descendants(at(path), '')) features.set((feature + below).toLowerCase(), path + below);
  };
  const groups = {
    properties: 'property',
    selectors: 'selector',
    'at-rules': 'at-rule',
    'types.global_keywords': 'keyword',
    'types.calc-keyword': 'keyword',
    'types.color.system-color': 'keyword',
    'types.length': 'unit',
    'types.angle': 'unit',
    'types.resolution': 'unit',
  };
  for (const path of descendants(compat.css.types, 'types')) {
    const name = /^<code>([\w-]+)\(\)<\/code>/.exec(at(path).__compat?.description)?.[1];
    if (name && path.replace(/-function$/, '').endsWith(`.${name}`)) add(`function.${name}`, path);
  }
  for (const [path, kind] of Object.entries(groups)) {
    for (const name of Object.keys(at(path))) if (!name.includes('_')) add(`${kind}.${name}`, `${path}.${name}`);
  }
  for (const name of namedColors) features.set(`keyword.${name}`, 'types.color.named-color');
  for (const [path, units] of Object.entries(patches.unitGroups)) {
    for (const unit of units) features.set(`unit.${unit}`, path);
  }
  for (const [feature, path] of Object.entries(patches.borrowedFeatures)) features.set(feature, path);
  return [...features].filter(([feature]) => !feature.includes('.language_')).sort(([a], [b]) => compareNames(a, b));
}

function compareNames(a, b) {
  const [left, right] = [a, b].map((name) => name.replaceAll('.', ' '));
  return left < right ? -1 : 1;
}

function spellingOf(feature, { prefix, alternative_name: alternative }) {
  if (alternative) return alternative.replace('()', '');
  if (!prefix) return '';
  const name = feature.split('.').at(-1);
  if (!feature.startsWith('selector.')) return prefix + name;
  return (patches.prefixedPseudoElements.includes(name) ? '::' : ':') + prefix + name;
}

function spansOf(statement, browser, isPartial) {
  const { version_added: added, version_removed: removed } = statement;
  const from = added.replace('≤', '');
  const isFirst =
    from === Object.keys(compat.browsers[browser].releases).sort((a, b) => parseFloat(a) - parseFloat(b))[0];
  const span = `${isPartial ? '~' : ''}${isFirst ? 0 : from}${removed ? `-${removed.replace('≤', '')}` : ''}`;
  // "≤11" says that older versions were not tested.
  return added.startsWith('≤') ? [`~0-${from}`, span] : [span];
}

/** The row of each spelling of a feature. The standard one is `''`. */
function rowsOf(feature, path) {
  const browsers = Object.values(patches.browserSources);
  const columns = new Map([['', browsers.map(() => [])]]);
  const isStrict = feature !== 'type.display-p3' && patches.partialMeansNone.some((pattern) => pattern.test(path));
  browsers.forEach((browser, column) => {
    for (const statement of [at(path).__compat?.support[browser] ?? []].flat()) {
      const isPartial = statement.partial_implementation === true;
      if (!statement.version_added || statement.version_added === 'preview' || statement.flags) continue;
      if (isPartial && isStrict) continue;
      const spelling = spellingOf(feature, statement);
      if (!columns.has(spelling))
        columns.set(
          spelling,
          browsers.map(() => []),
        );
      columns.get(spelling)[column].push(...spansOf(statement, browser, isPartial));
    }
  });
  return new Map([...columns].map(([spelling, spans]) => [spelling, spans.map((list) => list.join(' ')).join(',')]));
}

export default function compile() {
  const rows = new Map();
  const numberOf = (row) => {
    if (!rows.has(row)) rows.set(row, rows.size);
    return rows.get(row).toString(36);
  };
  const groups = new Map();
  const spellingRows = new Map();
  for (const [feature, path] of listFeatures()) {
    const [[, row], ...others] = rowsOf(feature, path);
    const [kind, name, ...rest] = feature.split('.');
    const key = `${kind}.${name}`;
    if (!groups.has(key)) groups.set(key, { row, parts: [] });
    const group = groups.get(key);
    if (rest.length > 0) group.parts.push(row === group.row ? rest.join('.') : `${rest.join('.')}=${numberOf(row)}`);
    for (const [spelling, other] of others) spellingRows.set(`${feature} ${spelling}`, other);
  }

  const pairs = new Map(
    [...spellingRows].filter(([pair]) => !patches.falseSpellings.some((pattern) => pattern.test(pair))),
  );
  for (const [feature, spelling, like] of patches.borrowedSpellings) {
    if (!spellingRows.has(like)) throw new Error(`The data no longer has ${like}`);
    // A browser for which the data has the spelling keeps its own versions.
    const own = pairs.get(`${feature} ${spelling}`)?.split(',') ?? [];
    const columns = spellingRows
      .get(like)
      .split(',')
      .map((spans, column) => own[column] || spans);
    pairs.set(`${feature} ${spelling}`, columns.join(','));
  }
  const spellings = new Map();
  for (const [pair, row] of pairs) {
    const [feature, spelling] = pair.split(' ');
    spellings.set(feature, [...(spellings.get(feature) ?? []), `${spelling}=${numberOf(row)}`]);
  }

  const features = [...groups].map(([key, { row, parts }]) => [key, numberOf(row), ...parts].join(' '));
  const table = (name, lines) => `export const ${name}: string = \`${lines.join('\n')}\`;\n`;
  return {
    'data/support.generated.ts': [
      `// Compiled from @mdn/browser-compat-data ${compat.__meta.version} (CC0) and data/support-patches.ts.\n`,
      `export const browsers = ${JSON.stringify(Object.keys(patches.browserSources))} as const;\n`,
      table('features', features),
      table(
        'spellings',
        [...spellings].map(([feature, list]) => [feature, ...list].join(' ')),
      ),
      table('rows', [...rows.keys()]),
    ].join(''),
  };
}
