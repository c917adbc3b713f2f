import type { Selector } from '../../../ast/nodes.generated.js';
import { print } from '../nodes.js';

/** A selector as the generator prints it. Most are only names and punctuation, which are twice as fast to join here. */
export function selectorText(selector: Selector): string {
  let text = '';
  for (let item = selector.children.head; item !== null; item = item.next) {
    const node = item.data;
    if (node.type === 'ClassSelector') text += `.${node.name}`;
    else if (node.type === 'Combinator' && node.name.length === 1) text += node.name;
    else if (node.type === 'PseudoClassSelector' && node.children === null) text += `:${node.name}`;
    else if (node.type === 'TypeSelector' && (item.prev === null || item.prev.data.type === 'Combinator'))
      text += node.name;
    else return print(selector);
  }
  // An escape may need to be ended, and `--` must not run into `>`.
  return text.includes('\\') || text.includes('-->') ? print(selector) : text;
}

/** Up to this many selectors, comparing every pair beats hashing them. */
const FEW = 8;

/** A selector list as it is printed, without repeats. */
export function selectorListText(selectors: readonly Selector[]): string {
  if (selectors.length === 1) return selectorText(selectors[0]);
  const texts = selectors.map(selectorText);
  const mayRepeat = texts.length > FEW || texts.some((text, index) => texts.indexOf(text) < index);
  return (mayRepeat ? [...new Set(texts)] : texts).join();
}
