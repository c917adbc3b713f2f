import { decodeIdent } from '../../ast/escapes.js';
import type { AttributeSelector, CssNode, Selector } from '../../ast/nodes.generated.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';
import { rangeOf } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** A test of an attribute. Values are in lower case, since HTML compares those of many attributes that way. */
interface Test {
  node: AttributeSelector;
  matcher: string;
  value: string;
}

/** Each test is compared with this many before it, which keeps the time linear. */
const MAX_COMPARED = 16;

/** https://drafts.csswg.org/selectors/#attribute-selectors */
function passes(text: string, { matcher, value }: Test): boolean {
  if (matcher === '=') return text === value;
  if (matcher === '|=') return text === value || text.startsWith(`${value}-`);
  if (matcher === '~=') return text.split(/[ \t\n\r\f]/).includes(value);
  if (matcher === '^=') return text.startsWith(value);
  return matcher === '$=' ? text.endsWith(value) : text.includes(value);
}

/** Whether a value can start as both tests demand. */
function startAgrees(first: Test, second: Test): boolean {
  const [a, b] = [first, second].map(({ matcher, value }) => (matcher === '|=' ? `${value}-` : value));
  return a.startsWith(b) || b.startsWith(a);
}

function conflict(first: Test, second: Test): boolean {
  if (first.matcher === '=') return !passes(first.value, second);
  if (second.matcher === '=') return !passes(second.value, first);
  if (first.matcher === '$=' && second.matcher === '$=') {
    return !first.value.endsWith(second.value) && !second.value.endsWith(first.value);
  }
  return [first, second].every(({ matcher }) => matcher === '^=' || matcher === '|=') && !startAgrees(first, second);
}

function inSelector({ children }: Selector, sheet: Sheet): Finding | undefined {
  let tests: Map<string, Test[]> | undefined;
  for (const node of children) {
    if (node.type === 'Combinator') tests = undefined;
    const inner = node.type === 'PseudoClassSelector' ? inArguments(node.children?.first, sheet) : undefined;
    if (inner) return inner;
    // With `*|`, each test may be met by another attribute.
    if (node.type !== 'AttributeSelector' || !node.matcher || !node.value || node.name.name.startsWith('*')) continue;
    const value = asciiLowerCase(node.value.type === 'String' ? node.value.value : decodeIdent(node.value.name));
    const test = { node, matcher: node.matcher, value };
    const name = canonicalName(node.name.name);
    const earlier = (tests ??= new Map<string, Test[]>()).get(name) ?? [];
    const other = earlier.find((first) => conflict(first, test));
    if (other) {
      const [first, second] = [rangeOf(other.node), rangeOf(node)];
      return {
        start: first.start,
        end: second.end,
        message: `No element matches both ${sheet.quote(first)} and ${sheet.quote(second)}`,
      };
    }
    tests.set(name, [...earlier.slice(-MAX_COMPARED), test]);
  }
  return undefined;
}

function inArguments(node: CssNode | null | undefined, sheet: Sheet): Finding | undefined {
  if (node?.type === 'Selector') return inSelector(node, sheet);
  if (node?.type !== 'SelectorList') return undefined;
  return node.children.reduce<Finding | undefined>((found, child) => found ?? inArguments(child, sheet), undefined);
}

/** Attribute selectors on one element that cannot all match. */
export const conflictingAttributes: Rule = {
  severity: 'warning',
  advisory: true,
  wantsValidSelector: (text) => text.indexOf('=') !== text.lastIndexOf('='),
  selector: ({ node }, sheet) => inArguments(node, sheet),
};
