import { listFrom } from '../../../ast/node-lists.js';
import type { Atrule, CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { testsOf } from '../../targets/supports-tests.js';
import { identifier, someInside } from '../declarations/values.js';
import type { Scope } from '../scope.js';
import { neededProperties, respell } from './properties.js';
import { prefixedValues, vendorOfWord } from './values.js';

const isPrefixed = ({ property, value }: Declaration): boolean =>
  property.startsWith('-') || someInside(value, (node) => vendorOfWord(node) !== '');

/**
 * Lets `@supports (mask: none)` pass where only `-webkit-mask` is known, since the contents get that prefix too. A
 * negated test keeps its meaning, and then so must the positive ones: a browser would otherwise take both branches.
 */
export function prefixSupportsTests(atrule: Atrule, { prefixes, survey }: Scope): void {
  const tests = prefixes === null ? [] : testsOf(atrule);
  if (tests.some(({ test }) => test.type === 'SupportsDeclaration' && isPrefixed(test.declaration))) return;
  for (const { test, item, list } of tests) {
    if (test.type !== 'SupportsDeclaration') continue;
    const { declaration } = test;
    const name = canonicalName(declaration.property);
    if (survey.negatedTests.has(name)) continue;
    const copies = [
      ...neededProperties(declaration, name, prefixes!).map((spelling) => respell(declaration, spelling)),
      ...prefixedValues(declaration, name, prefixes!).map(([, copy]) => copy),
    ];
    if (copies.length === 0) continue;
    const alternatives = listFrom([
      ...copies.flatMap((copy): CssNode[] => [{ ...test, declaration: copy }, identifier('or')]),
      test,
    ]);
    if (list.head === list.tail) list.replace(item, alternatives);
    else item.data = { type: 'Condition', kind: 'supports', children: alternatives };
  }
}
