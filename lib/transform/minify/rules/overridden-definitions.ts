import type { Atrule, CssNode, Declaration, Value } from '../../../ast/nodes.generated.js';
import { lexer } from '../../../lexer/default-lexer.js';
import { parse } from '../../../parser/parse.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import type { Item } from '../items.js';
import { keywordOf, print, someDeep } from '../nodes.js';
import { roleOf } from '../read-items.js';

function descriptorsOf(rule: Atrule): Map<string, string> | null {
  const nodes = rule.block?.children.toArray() ?? [];
  if (!nodes.every((node): node is Declaration => node.type === 'Declaration' && !node.important)) return null;
  const descriptors = new Map(nodes.map((node) => [asciiLowerCase(node.property), print(node.value).trim()]));
  return descriptors.size === nodes.length ? descriptors : null;
}

/** Whether a value surely needs no element to compute. */
function isAbsolute(node: CssNode): boolean {
  if (node.type === 'Dimension') return ['px', 'deg', 's'].includes(node.unit);
  return node.type !== 'Function' && keywordOf(node) !== 'currentcolor';
}

/** Whether `later` is valid wherever `earlier` is. https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
function registersAgain(later: Atrule, earlier: Atrule): boolean {
  if (print(later) === print(earlier)) return true;
  const descriptors = descriptorsOf(later);
  const syntax = descriptors?.get('syntax');
  const inherits = descriptors?.get('inherits');
  if (syntax === undefined || (inherits !== 'true' && inherits !== 'false')) return false;
  const initial = descriptors?.get('initial-value');
  if (initial === undefined) return syntax === '"*"';
  const type = syntax.startsWith('"<') && syntax.endsWith('>"') ? syntax.slice(2, -2) : '';
  if (syntax !== descriptorsOf(earlier)?.get('syntax') || lexer.cssWideKeywords.includes(asciiLowerCase(initial)))
    return false;
  if (lexer.matchType(type, initial).error !== null) return false;
  return !someDeep((parse(initial, { context: 'value' }) as Value).children, (node) => !isAbsolute(node));
}

/** Drops a `@keyframes` or a `@property` that a later one of the same name, in the same block, replaces. */
export function dropOverriddenDefinitions(items: Item[]): Item[] {
  const last = new Map<string, Atrule>();
  const dead = new Set<Item>();
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index];
    if (item.kind !== 'inert' || item.node.type !== 'Atrule') continue;
    const isKeyframes = roleOf(item.node) === 'keyframes';
    if (!isKeyframes && !item.key.startsWith('@property ')) continue;
    const later = last.get(item.key);
    if (later !== undefined && (isKeyframes || registersAgain(later, item.node))) dead.add(item);
    last.set(item.key, item.node);
  }
  return dead.size === 0 ? items : items.filter((item) => !dead.has(item));
}
