import { decodeIdent } from '../../../ast/escapes.js';
import type { List } from '../../../ast/list.js';
import { isCustomProperty } from '../../../ast/names.js';
import type { CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { prefixProperty } from '../prefixes/properties.js';
import { needlessPrefixes } from '../prefixes/remove-declarations.js';
import { prefixTransitions } from '../prefixes/transitions.js';
import { prefixValue } from '../prefixes/values.js';
import type { Scope } from '../scope.js';
import { lowerClamp } from './clamp.js';
import { addColorFallbacks } from './color-fallbacks.js';
import { lowerColorNotations } from './color-notations.js';
import { lowerDisplay } from './display.js';
import { lowerDoublePositions } from './double-positions.js';
import { lowerColorScheme, lowerLightDark } from './light-dark.js';
import { lowerLogicalProperty } from './logical.js';
import { Runs, type Run } from './runs.js';
import { lowerShorthand } from './shorthands.js';
import type { DeclarationLowering, Site } from './site.js';
import { lowerSystemUi } from './system-ui.js';
import { lowerThickness } from './thickness.js';

/** In order: each sees what those before it wrote. */
const declarationLowerings: readonly DeclarationLowering[] = [
  lowerShorthand,
  lowerLogicalProperty,
  lowerDisplay,
  lowerThickness,
  lowerSystemUi,
  lowerClamp,
  lowerDoublePositions,
  lowerColorScheme,
  lowerLightDark,
  lowerColorNotations,
  addColorFallbacks,
  prefixTransitions,
  prefixProperty,
  prefixValue,
];

const UNGUARDED: readonly string[] = [];

const nameOf = ({ property }: Declaration): string =>
  isCustomProperty(property) ? decodeIdent(property) : canonicalName(property);

/** Passes a declaration through the lowerings from `first` on. Returns whether one of them changed it. */
function lower(node: Declaration, first: number, guards: readonly string[], site: Site, runs: Runs): boolean {
  const name = nameOf(node);
  for (let index = first; index < declarationLowerings.length; index++) {
    const results = declarationLowerings[index](node, name, site);
    if (results === null) continue;
    for (const result of results) {
      if ('guard' in result) lower(result.declaration, index + 1, [...guards, result.guard], site, runs);
      else lower(result, index + 1, guards, site, runs);
    }
    return true;
  }
  runs.add(node, name, guards);
  return false;
}

function indexByName(nodes: Iterable<CssNode>): Map<string, Declaration[]> {
  const index = new Map<string, Declaration[]>();
  for (const node of nodes) {
    if (node.type !== 'Declaration') continue;
    const name = nameOf(node);
    if (index.get(name)?.push(node) === undefined) index.set(name, [node]);
  }
  return index;
}

/** The contents of a block with its declarations lowered, or null if they stay as they are. */
export function lowerDeclarations(children: List<CssNode>, scope: Scope, guards: Site['guards']): Run[] | null {
  const all = children.toArray();
  const needless = needlessPrefixes(all, scope);
  const nodes = needless.size === 0 ? all : all.filter((node) => !needless.has(node));
  const site: Site = { scope, guards, written: indexByName(nodes), previous: undefined };
  const latest = new Map<string, Declaration>();
  const runs = new Runs();
  let isChanged = needless.size > 0;
  for (const node of nodes) {
    if (node.type !== 'Declaration' || typeof node.important === 'string') {
      runs.add(node, null, UNGUARDED);
      continue;
    }
    const name = nameOf(node);
    site.previous = latest.get(name);
    latest.set(name, node);
    isChanged = lower(node, 0, UNGUARDED, site, runs) || isChanged;
  }
  return isChanged ? runs.finish() : null;
}
