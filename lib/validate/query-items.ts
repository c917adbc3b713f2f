import type { CssNode, FeatureFunction, FeatureRange, MediaQuery } from '../ast/nodes.generated.js';
import { queryFeatures, type QueryKind } from '../lexer/features.js';
import { canonicalName } from '../tokenizer/compare.js';
import { walk } from '../walker/walk.js';
import { headOf, rangeOf, tokensIn } from './range.js';
import type { FeatureItem } from './rule.js';

/** The table of features for each `kind` of the parser's. Other kinds, such as `supports`, may test anything. */
const QUERY_KINDS = /* @__PURE__ */ new Map<string, QueryKind>([
  ['media', 'media'],
  ['container', 'size'],
  ['scroll-state', 'scroll-state'],
  ['anchored', 'anchored'],
]);

function rangeItem(node: FeatureRange, kind: QueryKind): FeatureItem {
  const terms = node.right ? [node.left, node.middle, node.right] : [node.left, node.middle];
  const words = (node.right ? [node.middle] : terms).filter((term) => term.type === 'Identifier');
  const word = words.find(({ name }) => queryFeatures(kind).has(canonicalName(name))) ?? words.at(0);
  const name = word ? { ...rangeOf(word), text: canonicalName(word.name) } : null;
  return { node, kind, name, values: terms.filter((term) => term !== word) };
}

/** A lone test needs no parentheses of its own, as in `scroll-state(stuck: top)`. */
function functionItem(node: FeatureFunction): FeatureItem | undefined {
  const kind = node.kind === 'container' ? QUERY_KINDS.get(canonicalName(node.feature)) : undefined;
  const test: CssNode = node.value;
  if (kind === undefined || (test.type !== 'Declaration' && test.type !== 'Identifier')) return undefined;
  const word = test.type === 'Identifier' ? test.name : test.property;
  const name = { ...headOf(test, word.length), text: canonicalName(word) };
  return { node, kind, name, values: test.type === 'Identifier' ? [] : [test.value] };
}

function featureItem(node: CssNode, css: string): FeatureItem | undefined {
  if (node.type === 'FeatureFunction') return functionItem(node);
  const kind = 'kind' in node ? QUERY_KINDS.get(node.kind) : undefined;
  if (kind === undefined) return undefined;
  if (node.type === 'FeatureRange') return rangeItem(node, kind);
  if (node.type === 'GeneralEnclosed') return { node, kind, name: null, values: [] };
  if (node.type !== 'Feature') return undefined;
  const { start, end } = tokensIn(css, rangeOf(node))[1];
  return { node, kind, name: { start, end, text: canonicalName(node.name) }, values: node.value ? [node.value] : [] };
}

/** The media queries and the features in an at-rule's prelude. */
export function queryItems(prelude: CssNode, css: string): { queries: MediaQuery[]; features: FeatureItem[] } {
  const queries: MediaQuery[] = [];
  const features: FeatureItem[] = [];
  walk(prelude, (node) => {
    if (node.type === 'MediaQuery') queries.push(node);
    const item = featureItem(node, css);
    if (item) features.push(item);
  });
  return { queries, features };
}

/** What to call a feature in a message. */
export const describeKind = (kind: QueryKind): string => (kind === 'media' ? 'media feature' : 'container feature');
