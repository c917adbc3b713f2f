import type { CssNode, Selector } from '../ast/nodes.generated.js';
import { LimitError } from '../tokenizer/limits.js';
import { lookAhead, lookBack } from './combinators.js';
import { pseudoClassTest } from './pseudo-classes.js';
import { allOf, never, type Query } from './query.js';
import { attributeTest, identityTest, typeTest } from './simple-selectors.js';
import type { Test, TreeNode } from './tree.js';

/** Each combinator takes a few stack frames while it is matched. */
const MAX_COMBINATORS = 1000;

interface Compound {
  /** The combinator before it, or `''`. */
  combinator: string;
  parts: CssNode[];
}

function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [];
  for (const node of selector.children) {
    if (node.type === 'Combinator') compounds.push({ combinator: node.name, parts: [] });
    else if (compounds.length === 0) compounds.push({ combinator: '', parts: [node] });
    else compounds[compounds.length - 1].parts.push(node);
  }
  return compounds;
}

function simpleTest(node: CssNode, query: Query): Test {
  switch (node.type) {
    case 'TypeSelector':
      return typeTest(node.name, query);
    case 'ClassSelector':
      return identityTest('class', node.name, query.tree);
    case 'IdSelector':
      return identityTest('id', node.name, query.tree);
    case 'AttributeSelector':
      return attributeTest(node, query);
    case 'NestingSelector':
      return query.isScope;
    case 'PseudoClassSelector':
      return pseudoClassTest(node, query, compileSelector);
    default:
      return never;
  }
}

function compoundTests({ parts }: Compound, isSubject: boolean, query: Query): Test[] {
  const tests = parts.map((node) => simpleTest(node, query));
  // The default namespace holds even without a type selector, but not for the subject of an argument.
  const isExempt = parts[0].type === 'TypeSelector' || (isSubject && query.place.within !== null);
  return isExempt || !query.namespaces.has('') ? tests : [typeTest('*', query), ...tests];
}

/** The test of the element right after a leading combinator. The anchor may be a document or a fragment. */
function anchorTest(combinator: string, anchor: TreeNode, { tree }: Query): Test {
  if (combinator === '>') return (element) => tree.adapter.parent(element) === anchor;
  return lookBack(tree, combinator, (element) => element === anchor);
}

/** Turns a valid complex selector into the test of an element. A leading combinator starts from `anchor`. */
export function compileSelector(selector: CssNode, outer: Query, anchor?: TreeNode): Test {
  const compounds = compoundsOf(selector as Selector);
  const query = { ...outer, combinators: outer.combinators + compounds.length - 1 };
  if (query.combinators > MAX_COMBINATORS) {
    throw new LimitError('maxCombinators', `A selector to match has more than ${MAX_COMBINATORS} combinators`);
  }
  const { tree, place } = query;
  const tests = compounds.map((compound, index) => compoundTests(compound, index === compounds.length - 1, query));
  let chain: Test | null = null;
  if (place.within === 'has()') {
    for (let index = compounds.length - 1; index >= 0; index--) {
      if (chain) tests[index].push(chain);
      chain = lookAhead(tree, compounds[index].combinator, allOf(tests[index]));
    }
    return chain!;
  }
  for (const [index, { combinator }] of compounds.entries()) {
    if (chain) tests[index].push(lookBack(tree, combinator, chain));
    else if (combinator) tests[index].push(anchorTest(combinator, anchor!, query));
    chain = allOf(tests[index]);
  }
  return chain!;
}
