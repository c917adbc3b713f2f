import type { List, ListItem } from '../../ast/list.js';
import { keywordOf } from '../../ast/node-kinds.js';
import type { Atrule, Condition, CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { featuresOfSelector } from './selector-features.js';
import { featuresOfDeclaration } from './value-features.js';

/** One test in the condition of an `@supports`. */
interface SupportsTest {
  readonly test: CssNode;
  readonly item: ListItem<CssNode>;
  readonly list: List<CssNode>;
  readonly isNegated: boolean;
  /** The rule's contents apply only where this test passes. */
  readonly isRequired: boolean;
}

function collect({ children: list }: Condition, negated: boolean, required: boolean, tests: SupportsTest[]): void {
  const isNot = keywordOf(list.first) === 'not';
  const isNegated = negated !== isNot;
  const isRequired = required && !isNot && !list.some((node) => keywordOf(node) === 'or');
  list.forEach((test, item) => {
    if (test.type === 'Condition') collect(test, isNegated, isRequired, tests);
    else if (test.type !== 'Identifier') tests.push({ test, item, list, isNegated, isRequired });
  });
}

/** The tests of an `@supports`. None for another at-rule. */
export function testsOf({ name, prelude }: Atrule): SupportsTest[] {
  const tests: SupportsTest[] = [];
  const condition = prelude?.type === 'AtrulePrelude' ? prelude.children.first : null;
  if (condition?.type === 'Condition' && canonicalName(name) === 'supports') collect(condition, false, true, tests);
  return tests;
}

/** The features that a browser must have to pass a test. */
export function featuresOfTest(test: CssNode): string[] {
  const features: string[] = [];
  const add = (feature: string): void => void features.push(feature);
  if (test.type === 'SupportsDeclaration') featuresOfDeclaration(test.declaration, add);
  else if (test.type === 'FeatureFunction' && test.value.type === 'Selector') featuresOfSelector(test.value, add);
  return features;
}

/** The features that a browser must have to apply the contents of an `@supports`. */
export function featuresRequiredBy(atrule: Atrule): string[] {
  const required = testsOf(atrule).filter(({ isRequired }) => isRequired);
  const features = required.flatMap(({ test }) => featuresOfTest(test));
  return required.length === 0 ? features : ['at-rule.supports', ...features];
}
