import { prefixOnlyFeatures } from '../../../data/lowerings.js';
import { vendorPrefix } from '../../ast/names.js';
import { functionNameOf } from '../../ast/node-kinds.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { isSubstitutionFunction } from '../../lexer/substitution.js';
import type { FeatureVisitor } from '../../transform/targets/feature-visitor.js';
import { featuresOfAtrule } from '../../transform/targets/atrule-features.js';
import { featuresOfFunction } from '../../transform/targets/function-features.js';
import { openRaw } from '../../transform/targets/raw-values.js';
import { featuresOfSelector } from '../../transform/targets/selector-features.js';
import type { Support } from '../../transform/targets/support.js';
import { spellingsOf } from '../../transform/targets/table.js';
import { describeTarget, type Target } from '../../transform/targets/targets.js';
import { featuresOfDeclaration } from '../../transform/targets/value-features.js';
import { find, findAll } from '../../walker/index.js';
import type { DeclarationItem } from '../declaration-item.js';
import { headOf, rangeOf, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';
import { blockAt, spellingsIn } from '../target-support.js';

/** A feature that some targets lack, and the node that uses it. */
interface Lack {
  feature: string;
  node: CssNode;
  targets: readonly Target[];
}

/** The first feature that a target has under none of the names that the author wrote. */
function firstLack(
  list: (visit: FeatureVisitor) => void,
  support: Support,
  isWritten: (spelling: string) => boolean,
): Lack | null {
  let lack: Lack | null = null;
  list((feature, node) => {
    // A vendor's own feature is meant for that vendor's browsers.
    if (lack !== null || !support.lacks(feature) || feature.split('.').some((part) => vendorPrefix(part))) return;
    if (Object.hasOwn(prefixOnlyFeatures, feature) && isWritten(prefixOnlyFeatures[feature])) return;
    const names = spellingsOf(feature).map(({ name }) => name);
    const targets = support.lacking(feature, names.filter(isWritten));
    if (targets.length > 0) lack = { feature, node, targets };
  });
  return lack;
}

function describe(what: string, { start, end }: Range, targets: readonly Target[]): Finding {
  return { start, end, message: `${what} is not supported by ${targets.map(describeTarget).join(', ')}` };
}

const quoted = (range: Range, { targets }: Lack, sheet: Sheet): Finding => describe(sheet.quote(range), range, targets);

/** Visits the functions that a declaration holds as text. They are blamed on the whole text, which has the position. */
function featuresInText(value: CssNode, visit: FeatureVisitor): void {
  for (const raw of findAll(value, (node) => node.type === 'Raw')) {
    const opened = raw.type === 'Raw' ? openRaw(raw) : null;
    for (const node of opened === null ? [] : findAll(opened, (part) => part.type === 'Function')) {
      if (node.type === 'Function') featuresOfFunction(node, (feature) => visit(feature, raw));
    }
  }
}

function checkDeclaration(item: DeclarationItem, sheet: Sheet): Finding | undefined {
  const { node, name, kind, place } = item;
  const block = blockAt(place, sheet);
  const list = (visit: FeatureVisitor): void => {
    if (kind === 'descriptor' || kind === 'entry') return visit(`at-rule.${place.atrule}.${name}`, node);
    featuresOfDeclaration(node, visit);
    featuresInText(node.value, visit);
  };
  const lack = firstLack(list, block.support, (spelling) => block.declares(spelling));
  if (lack === null) {
    if (kind === 'property' && vendorPrefix(name) === '') block.understood.add(name);
    return undefined;
  }
  const isName =
    lack.node === node || lack.feature === `property.${name}` || lack.feature === 'property.custom-property';
  // With a var() in it, a value is accepted and so overrides its fallback, even if it then turns out invalid.
  const isDeferred = find(node.value, (part) => isSubstitutionFunction(functionNameOf(part))) !== null;
  const isDropped = isName || !isDeferred || isSubstitutionFunction(functionNameOf(lack.node));
  if (kind === 'property' && isDropped && block.hasFallbackFor(name)) return undefined;
  return quoted(isName ? item.nameRange : rangeOf(lack.node), lack, sheet);
}

function checkNesting(range: Range, support: Support): Finding | undefined {
  const targets = support.lacking('selector.nesting');
  return targets.length === 0 ? undefined : describe('Nesting', range, targets);
}

/** What some of the `targets` lack, unless it has a fallback or an `@supports` guard. */
export const targets: Rule = {
  severity: 'warning',
  advisory: true,
  declaration: (item, sheet) => (sheet.options.targets ? checkDeclaration(item, sheet) : undefined),
  rule: ({ node, place }, sheet) =>
    sheet.options.targets && place.inStyleRule
      ? checkNesting(rangeOf(node.prelude), blockAt(place, sheet).support)
      : undefined,
  selector({ node, place }, sheet) {
    if (!sheet.options.targets) return undefined;
    const { support } = blockAt(place, sheet);
    const lack = firstLack(
      (visit) => featuresOfSelector(node, visit),
      place.inStyleRule ? support.having('selector.nesting') : support,
      (spelling) => sheet.once(spellingsIn).has(spelling),
    );
    return lack === null ? undefined : quoted(rangeOf(lack.node), lack, sheet);
  },
  atrule({ node, name, place }, sheet) {
    if (!sheet.options.targets || name === 'supports') return undefined;
    const { support } = blockAt(place, sheet);
    const head = headOf(node, node.name.length + 1);
    const isWritten = (spelling: string): boolean => sheet.once(spellingsIn).has(spelling);
    const lack = firstLack((visit) => featuresOfAtrule(node, visit), support, isWritten);
    if (lack !== null) return quoted(lack.node === node ? head : rangeOf(lack.node), lack, sheet);
    return place.inStyleRule ? checkNesting(head, support) : undefined;
  },
};
