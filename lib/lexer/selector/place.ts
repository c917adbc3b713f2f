import type { Limits } from '../../tokenizer/limits.js';
import type { ArgumentKind } from './pseudos.js';
import type { SelectorError } from './selector-error.js';

/** The options of `lexer.matchSelector`. */
export interface CheckSelectorOptions extends Limits {
  /** The selector is a nested rule's, and so may start with a combinator. */
  nested?: boolean | undefined;
  /** The prefixes that `@namespace` has declared. Without it, every prefix passes. */
  namespaces?: ReadonlySet<string> | undefined;
  /** Gets each fault inside `:is()` or `:where()`, where a browser drops only the argument that has it. */
  onForgiven?: ((error: SelectorError) => void) | undefined;
}

/** What a selector may hold where it stands. */
export interface Place {
  readonly options: CheckSelectorOptions;
  /** The pseudo whose argument this is, or null at the top. */
  readonly within: string | null;
  readonly isRelative: boolean;
  readonly isCompound: boolean;
  readonly allowsHas: boolean;
  /** The pseudo-element that the selector tests, as in `::part(a):not(:hover)`. */
  readonly owner: string | null;
}

export function topLevel(options: CheckSelectorOptions): Place {
  return {
    options,
    within: null,
    isRelative: Boolean(options.nested),
    isCompound: false,
    allowsHas: true,
    owner: null,
  };
}

/** The place of the selectors in a pseudo's argument. */
export function placeWithin(place: Place, within: string, kind: ArgumentKind): Place {
  const inner = { ...place, within, isRelative: false };
  switch (kind) {
    case 'relativeSelectors':
      return { ...inner, isRelative: true, allowsHas: false };
    case 'compound':
    case 'compounds':
      return { ...inner, isCompound: true, allowsHas: false, owner: null };
    case 'cueSelectors':
    case 'nthOf':
      return { ...inner, isCompound: false, owner: null };
    default:
      return inner;
  }
}
