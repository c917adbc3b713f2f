import type { Raw, Selector, SelectorList } from '../ast/nodes.generated.js';
import { checkSelectorList } from '../lexer/selector/check-selector-list.js';
import { parseSelectors } from '../lexer/selector/parse-selectors.js';
import { SelectorError } from '../lexer/selector/selector-error.js';
import { declaredNamespaces, isOwnPseudo } from './declared-names.js';
import type { Place } from './place.js';
import { allRules } from './rule-table.js';
import type { SelectorItem } from './rule.js';
import type { Sheet } from './sheet.js';

const screens = () => allRules().flatMap(([, rule]) => rule.wantsValidSelector ?? []);

function judge(node: Selector | Raw, place: Place, nested: boolean, sheet: Sheet): SelectorItem {
  const { maxDepth, maxLength } = sheet.options;
  const item: SelectorItem = { node, error: null, forgiven: [], place };
  const onForgiven = (fault: SelectorError): void => {
    if (!isOwnPseudo(fault, sheet)) item.forgiven.push(fault);
  };
  const namespaces = sheet.once(declaredNamespaces);
  const error = checkSelectorList(node, { nested, namespaces, onForgiven, maxDepth, maxLength });
  if (error !== null && !isOwnPseudo(error, sheet)) item.error = error;
  return item;
}

/** Whether a list is valid and of no interest to any rule. This is found out without positions, which are slow. */
function isUnremarkable({ value }: Raw, place: Place, nested: boolean, sheet: Sheet): boolean {
  if (sheet.parts.needsWholeTree || sheet.once(screens).some((wants) => wants(value, sheet))) return false;
  // A pseudo of the sheet's own hides any fault after it in the list.
  if (value.includes(':--')) return false;
  const { error, forgiven } = judge({ type: 'Raw', value }, place, nested, sheet);
  return error === null && forgiven.length === 0;
}

/** The selectors of a list that rules have to see. */
export function selectorItems(list: SelectorList | Raw, place: Place, nested: boolean, sheet: Sheet): SelectorItem[] {
  if (list.type === 'Raw' && isUnremarkable(list, place, nested, sheet)) return [];
  const parsed = list.type === 'Raw' ? parseSelectors(list, sheet.options) : list;
  if (parsed instanceof SelectorError) return [{ node: list as Raw, error: parsed, forgiven: [], place }];
  return (parsed as SelectorList).children.toArray().map((node) => judge(node as Selector, place, nested, sheet));
}
