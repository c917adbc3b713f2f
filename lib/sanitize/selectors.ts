import type { CssNode, Raw, Selector, SelectorList } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { lexer } from '../lexer/default-lexer.js';
import { checkSelectorList } from '../lexer/selector/check-selector-list.js';
import { inspect } from './inspect.js';
import { BY_POLICY, UNREADABLE, type Job, type Refusal } from './job.js';

/** Where a selector stands. A nested one may start with a combinator. */
export type SelectorPlace = 'top' | 'nested' | 'keyframes';

function reparse(node: CssNode, context: string, job: Job): CssNode | null {
  const { loc } = node;
  return job.parse(generate(node), { context, positions: Boolean(loc), filename: loc?.source, ...loc?.start });
}

function checkGrammar(selector: Selector, place: SelectorPlace): Refusal | undefined {
  if (place === 'keyframes') {
    const { error } = lexer.matchType('keyframe-selector', generate(selector));
    return error ? ['selector', 'This is not the selector of a keyframe'] : undefined;
  }
  // A browser would skip what it does not know inside `:is()`, and a later browser would not.
  const faults: Error[] = [];
  const error = checkSelectorList(selector, { nested: place === 'nested', onForgiven: (fault) => faults.push(fault) });
  const fault = error ?? faults.at(0);
  return fault && ['selector', fault.message];
}

/**
 * Judges a list of selectors, and gives it as a tree. The policy drops single selectors. One that is invalid takes the
 * whole list with it, as in a browser.
 */
export function checkSelectors(given: SelectorList | Raw, place: SelectorPlace, job: Job): Refusal | SelectorList {
  const list = given.type === 'SelectorList' ? given : (reparse(given, 'selectorList', job) as SelectorList | null);
  if (list === null || list.children.isEmpty) return UNREADABLE;
  for (let item = list.children.head, next; item !== null; item = next) {
    next = item.next;
    const selector = (
      item.data.type === 'Selector' ? item.data : reparse(item.data, 'selector', job)
    ) as Selector | null;
    if (selector === null) return UNREADABLE;
    const verdict = job.ask('selector', selector);
    if (verdict === 'drop') {
      job.remove(item, list.children, BY_POLICY);
      continue;
    }
    // The scope goes by the tree, so the tree has to be the one that its text stands for.
    const safe = inspect(generate(selector), { kind: 'selector' }, job);
    if (typeof safe !== 'string') return safe;
    const read = job.parse(safe, { context: 'selector' }) as Selector | null;
    if (read === null) return UNREADABLE;
    const refusal = verdict === 'keep' ? undefined : checkGrammar(read, place);
    if (refusal) return refusal;
    if (!isSameShape(read, selector) || safe !== generate(selector)) selector.children = read.children;
    item.data = selector;
  }
  return list.children.isEmpty ? ['empty', 'No selector is left'] : list;
}

const shapeOf = ({ children }: Selector): string =>
  JSON.stringify(children.toArray().map((part) => [part.type, generate(part)]));
const isSameShape = (one: Selector, other: Selector): boolean => shapeOf(one) === shapeOf(other);
