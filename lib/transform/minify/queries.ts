import { rangeFeatures } from '../../../data/minify/spellings.js';
import { listFrom } from '../../ast/node-lists.js';
import type { Atrule, Condition, CssNode, Feature, MediaQuery } from '../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import type { Browsers } from './browsers.js';
import { identifier, keywordOf, print } from './nodes.js';
import { shortenNumeric } from './values/numbers.js';

const shortenTerm = <Term extends CssNode | null>(term: Term): Term => (term && shortenNumeric(term)) as Term;

/** `(min-width: 1px)` → `(width>=1px)`, for targets that read it. */
function shortenFeature(feature: Feature, browsers: Browsers): CssNode {
  const value = shortenTerm(feature.value);
  const name = asciiLowerCase(feature.name);
  const comparison = name.startsWith('min-') ? '>=' : name.startsWith('max-') ? '<=' : '';
  const base = name.slice('min-'.length);
  if (!comparison || value?.type !== 'Dimension' || !rangeFeatures.includes(base) || !browsers.readsMediaRanges) {
    return { ...feature, value };
  }
  const { loc, kind } = feature;
  const left = identifier(base) as typeof value & CssNode;
  return {
    type: 'FeatureRange',
    loc,
    kind,
    left,
    leftComparison: comparison,
    middle: value,
    rightComparison: null,
    right: null,
  };
}

function shortenTest(node: CssNode, browsers: Browsers): CssNode {
  if (node.type === 'Feature') return shortenFeature(node, browsers);
  if (node.type === 'FeatureRange') {
    return { ...node, left: shortenTerm(node.left), middle: shortenTerm(node.middle), right: shortenTerm(node.right) };
  }
  if (node.type !== 'Condition') return node;
  // `((a))` is `(a)`.
  const condition = shortenCondition(node, browsers);
  const { first, last } = condition.children;
  return first !== null && first === last && keywordOf(first) === '' ? first : condition;
}

function shortenCondition(condition: Condition, browsers: Browsers): Condition {
  return { ...condition, children: condition.children.map((child) => shortenTest(child, browsers)) };
}

/** `all and (a)` → `(a)`. After a media type, `or` is invalid, and has to stay so. */
function shortenQuery(query: MediaQuery, browsers: Browsers): MediaQuery {
  const condition = query.condition && shortenCondition(query.condition, browsers);
  const isAll = !query.modifier && asciiLowerCase(query.mediaType ?? '') === 'all';
  const isImplied = isAll && condition && !condition.children.some((node) => keywordOf(node) === 'or');
  return { ...query, mediaType: isImplied ? null : query.mediaType, condition };
}

function shortenPart(node: CssNode, browsers: Browsers): CssNode {
  if (node.type === 'Condition') return shortenCondition(node, browsers);
  if (node.type !== 'MediaQueryList') return node;
  const queries = node.children
    .toArray()
    .map((each) => (each.type === 'MediaQuery' ? shortenQuery(each, browsers) : each));
  const distinct = queries.length > 1 ? [...new Map(queries.map((each) => [print(each), each])).values()] : queries;
  return { ...node, children: listFrom(distinct) };
}

/** Shortens the conditions of `@media`, `@container`, `@supports` and `@import`. What `@supports` tests stays as it is. */
export function shortenPrelude(atrule: Atrule, browsers: Browsers): void {
  const { prelude } = atrule;
  if (prelude?.type !== 'AtrulePrelude') return;
  const children = prelude.children.map((node, item): CssNode => {
    const isAddress = node.type === 'Url' && item.prev === null;
    return isAddress ? { type: 'String', loc: node.loc, value: node.value } : shortenPart(node, browsers);
  });
  atrule.prelude = { ...prelude, children };
}
