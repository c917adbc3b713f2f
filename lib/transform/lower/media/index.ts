import type { Atrule, CssNode, MediaQueryList, StyleSheet } from '../../../ast/nodes.generated.js';
import { parse } from '../../../parser/index.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { find, findAll, walk } from '../../../walker/index.js';
import { isBooleanCondition } from '../../targets/atrule-features.js';
import { atruleOf, blockOf } from '../nodes.js';
import { prefixResolutions } from '../prefixes/resolution.js';
import { cannotLower, needs, type Scope } from '../scope.js';
import { printClauses } from './clauses.js';
import { customMediaName, lowersCustomMedia, readCustomMedia } from './custom-media.js';
import { isLackedRange } from './ranges.js';
import { QueryReader } from './read-queries.js';

function queriesOf({ name, prelude }: Atrule): MediaQueryList | null {
  const list = prelude?.type === 'AtrulePrelude' ? prelude.children.last : null;
  return list?.type === 'MediaQueryList' && canonicalName(name) !== 'custom-media' ? list : null;
}

function isLacked(node: CssNode, scope: Scope, hasCustomMedia: boolean): boolean {
  if (node.type === 'FeatureRange') return isLackedRange(node, scope);
  if (isBooleanCondition(node)) return needs(scope, 'at-rule.media.or_syntax');
  return hasCustomMedia && customMediaName(node) !== null;
}

/** Gives a rule its lowered queries. Each list after the first becomes a rule inside it. Returns why it could not. */
function rewrite(rule: Atrule, list: MediaQueryList, reader: QueryReader, scope: Scope): string | null {
  const [outer, ...inner] = printClauses(reader.read(list, rule));
  if (reader.problem !== null) return reader.problem;
  if (inner.length > 0 && (rule.block === null || scope.support.lacks('at-rule.media.nested-queries'))) {
    return `it takes nested @media rules, which ${rule.block === null ? 'an @import cannot have' : 'a target lacks'}`;
  }
  list.children = (parse(outer, { context: 'mediaQueryList' }) as MediaQueryList).children;
  for (const text of inner.reverse()) {
    const nested = atruleOf(`@media ${text}`, rule.block!.children, rule);
    prefixResolutions(queriesOf(nested)!, scope);
    rule.block = blockOf([nested]);
  }
  return null;
}

/** Lowers the ranges, boolean logic and custom media of `@media` and `@import`. */
export function lowerMediaQueries(root: StyleSheet, scope: Scope): void {
  const rules: Atrule[] = [];
  walk(root, { visit: 'Atrule', enter: (rule) => void rules.push(rule) });
  const definitions = lowersCustomMedia(scope) ? new Map(rules.map(readCustomMedia).filter((entry) => !!entry)) : null;
  const reader = new QueryReader(scope, definitions);
  let isStillUsed = false;
  for (const rule of rules) {
    const list = queriesOf(rule);
    if (list === null) continue;
    const isLowered = find(list, (node) => isLacked(node, scope, definitions !== null)) !== null;
    const problem = isLowered ? rewrite(rule, list, reader, scope) : null;
    if (problem !== null) {
      cannotLower(scope, 'the media query', problem, list);
      isStillUsed ||= findAll(list, (node) => definitions?.has(customMediaName(node) ?? '') === true).length > 0;
    }
    prefixResolutions(list, scope);
  }
  if (definitions === null || definitions.size === 0 || isStillUsed) return;
  walk(root, {
    visit: 'Atrule',
    enter(rule, item, siblings) {
      if (readCustomMedia(rule) !== null) siblings.remove(item);
    },
  });
}
