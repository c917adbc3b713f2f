import { isNesting } from '../../../ast/node-kinds.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import type { Scope } from '../scope.js';
import { canIntersect, intersect } from '../selectors/intersect.js';
import { nothing } from '../selectors/padding.js';
import {
  argumentsOf,
  combinator,
  isCompound,
  mayBeInvalid,
  pseudoClass,
  sizeOf,
  someSimple,
  withArguments,
  type Parts,
} from '../selectors/parts.js';

/** A selector list with no `&` in it. */
export interface Resolved {
  readonly selectors: readonly Parts[];
  /** Selectors that match nothing, and void the list in a browser that would have dropped a rule around it. */
  readonly voiders: readonly Parts[];
}

function voidersFor(parts: Parts): Parts[] {
  // Outside any other rule, no browser accepts a leading combinator.
  if (parts[0].type === 'Combinator') return [parts];
  return mayBeInvalid(parts) ? [[nothing(), combinator(' '), ...parts]] : [];
}

/** Substitutes one rule's selectors for `&`. https://drafts.csswg.org/css-nesting/#nest-selector */
export class Parent {
  /** What `&` matches. It never stands for a pseudo-element. */
  readonly members: readonly Parts[];
  private readonly own: Resolved;
  private readonly scope: Scope;
  private readonly size: number;
  private voiders: readonly Parts[] | undefined;
  private isForgiving = false;

  constructor(own: Resolved, scope: Scope) {
    this.own = own;
    this.scope = scope;
    this.members = own.selectors.filter((parts) => !parts.some(isPseudoElement));
    this.size = own.selectors.reduce((sum, parts) => sum + sizeOf(parts), 0);
  }

  /** `head` and then the parent, with no `:is()`, if that is the same selector. */
  private inline(head: Parts, isArgument: boolean): Parts | null {
    const [only] = this.members;
    if (this.own.selectors.length !== 1 || only === undefined) return null;
    if (head.length === 0 && !isArgument) return only;
    // Not every pseudo-class is valid in every argument, and a type twice over counts twice.
    if (!isCompound(only) || (isArgument && only.some((node) => argumentsOf(node) !== null))) return null;
    const start = head.findLastIndex((node) => node.type === 'Combinator') + 1;
    const subject = head.slice(start);
    if (subject.some(isPseudoElement) || !canIntersect(only) || !canIntersect(subject)) return null;
    if (only[0].type === 'TypeSelector' && subject[0]?.type === 'TypeSelector') return null;
    return [...head.slice(0, start), ...intersect(subject, only, () => {})[0]];
  }

  private substitute(parts: Parts, isArgument: boolean, origin: CssNode): Parts {
    let result: CssNode[] = [];
    parts.forEach((node, index) => {
      const inner = argumentsOf(node);
      if (inner !== null) {
        const members = inner.map((member) => this.substitute(member, true, origin));
        result.push(withArguments(node, members));
      } else if (isNesting(node)) {
        this.scope.budget.spend(this.size + result.length, origin);
        // `&-suffix` is invalid, and must not become a longer name.
        const inlined = parts[index + 1]?.type === 'TypeSelector' ? null : this.inline(result, isArgument);
        this.isForgiving ||= inlined === null;
        if (inlined !== null) result = [...inlined];
        else result.push(pseudoClass('is', this.members.length > 0 ? this.members : this.own.selectors, node));
      } else {
        result.push(node);
      }
    });
    return result;
  }

  /** The selectors of a nested rule, as they would be written outside this one. */
  resolve(nested: readonly Parts[], origin: CssNode): Resolved {
    this.isForgiving = false;
    const selectors = nested.map((parts) => {
      const nesting: CssNode = { type: 'NestingSelector' };
      if (parts[0].type === 'Combinator') return this.substitute([nesting, ...parts], false, origin);
      return this.substitute(
        someSimple(parts, isNesting) ? parts : [nesting, combinator(' '), ...parts],
        false,
        origin,
      );
    });
    if (this.isForgiving) this.voiders ??= [...this.own.voiders, ...this.own.selectors.flatMap(voidersFor)];
    const voiders = this.isForgiving ? this.voiders! : this.own.voiders;
    for (const parts of voiders) this.scope.budget.spend(sizeOf(parts), origin);
    return { selectors, voiders };
  }
}
