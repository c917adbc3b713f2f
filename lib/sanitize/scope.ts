import { clone } from '../ast/clone.js';
import { List } from '../ast/list.js';
import { listFrom } from '../ast/node-lists.js';
import type { CssNode, Selector, SelectorList } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { checkSelectorList } from '../lexer/selector/check-selector-list.js';
import { isPseudoElement } from '../lexer/selector/pseudos.js';
import { parse } from '../parser/parse.js';
import { find } from '../walker/index.js';
import { nameOf } from './tokens.js';

/** What is known of the elements that a selector matches. Each level promises more than the one before. */
export const enum Confined {
  No,
  /** The scope's element or its descendants, whose siblings may therefore be outside. */
  Inclusive,
  Inside,
}

const partsOf = (text: string): CssNode[] => (parse(text, { context: 'selector' }) as Selector).children.toArray();
const descends = (part: CssNode): boolean => part.type === 'Combinator' && (part.name === ' ' || part.name === '>');

function isPageRoot(part: CssNode | undefined): boolean {
  if (part?.type === 'TypeSelector') return ['html', 'body'].includes(nameOf(part.name));
  return part?.type === 'PseudoClassSelector' && !part.children && nameOf(part.name) === 'root';
}

/** How many parts at the start name the page itself, as in `html > body`. */
function pageRootLength(parts: readonly CssNode[]): number {
  let length = 0;
  while (isPageRoot(parts[length])) {
    length++;
    if (length < parts.length && descends(parts[length]) && isPageRoot(parts[length + 1])) length++;
  }
  return length;
}

/** Follows a selector from its first compound, known to be at `start`, to its subject. `&` is at `parent`. */
function follow(parts: readonly CssNode[], start: Confined, parent: Confined): Confined {
  let level = start;
  for (const part of parts) {
    if (part.type === 'NestingSelector') level = Math.max(level, parent);
    else if (descends(part)) level = level === Confined.No ? Confined.No : Confined.Inside;
    else if (part.type === 'Combinator' && (level !== Confined.Inside || !'+~'.includes(part.name)))
      level = Confined.No;
  }
  return level;
}

/** Rewrites selectors so that they match only the element that `scope` selects, and its descendants. */
export class Scope {
  /** The scope's selector, in one spelling. */
  readonly text: string;
  readonly #parts: CssNode[];
  readonly #guard: CssNode;

  constructor(selector: string) {
    const error = checkSelectorList(selector);
    if (error) throw new TypeError(`\`scope\` is not a selector: ${error.message}`);
    const list = parse(selector, { context: 'selectorList' }) as SelectorList;
    if (find(list, (node) => isPseudoElement(node) || node.type === 'NestingSelector'))
      throw new TypeError('`scope` must select elements, without a pseudo-element or `&`');
    this.text = list.children.size > 1 ? `:is(${generate(list)})` : generate(list);
    this.#parts = partsOf(this.text);
    this.#guard = partsOf(`:where(${this.text},${this.text} *)`)[0];
  }

  /** Confines the selectors of a rule. `parent` is the level of the rule around it, or null if there is none. */
  confine({ children }: SelectorList, parent: Confined | null): Confined {
    let level = Confined.Inside;
    for (const selector of children as List<Selector>) {
      const parts = selector.children.toArray();
      const reached = parent === null ? this.#prefix(parts) : this.#levelOfNested(parts, parent);
      if (reached === Confined.No) this.#addGuard(parts);
      selector.children = listFrom(parts);
      level = Math.min(level, Math.max(reached, Confined.Inclusive));
    }
    return level;
  }

  /** Puts the scope in front of a selector, or in the place of `html`, `body` and `:root`. */
  #prefix(parts: CssNode[]): Confined {
    const scope = this.#parts;
    const isPrefixed = scope.every((part, index) => index < parts.length && generate(part) === generate(parts[index]));
    if (!isPrefixed) {
      const replaced = pageRootLength(parts);
      const joint: CssNode[] =
        replaced > 0 || parts[0].type === 'Combinator' ? [] : [{ type: 'Combinator', name: ' ' }];
      parts.splice(0, replaced, ...scope.map((part) => clone(part)), ...joint);
    }
    return follow(parts.slice(scope.length), Confined.Inclusive, Confined.No);
  }

  /** https://drafts.csswg.org/css-nesting/#syntax */
  #levelOfNested(parts: readonly CssNode[], parent: Confined): Confined {
    if (parts[0].type === 'Combinator') return follow(parts, parent, parent);
    const mayHoldParent = parts.some((part) => generate(part).includes('&'));
    return follow(parts, mayHoldParent || parent === Confined.No ? Confined.No : Confined.Inside, parent);
  }

  /** Requires the subject itself to be in the scope, which holds whatever the rest of the selector says. */
  #addGuard(parts: CssNode[]): void {
    const subject = parts.findLastIndex((part) => part.type === 'Combinator') + 1;
    const pseudoElement = parts.findIndex((part, index) => index >= subject && isPseudoElement(part));
    const end = pseudoElement === -1 ? parts.length : pseudoElement;
    if (end === subject || generate(parts[end - 1]) !== generate(this.#guard)) parts.splice(end, 0, clone(this.#guard));
  }
}
