import { isCustomProperty } from '../../../ast/names.js';
import type { Declaration } from '../../../ast/nodes.generated.js';
import { isSubstitution } from '../../../lexer/substitution.js';
import { featuresOfDeclaration } from '../../targets/value-features.js';
import type { Scope } from '../scope.js';
import { someInside } from './values.js';

/** A declaration that applies only under a condition: an at-rule up to its block, or simple selectors to append. */
export interface Guarded {
  readonly guard: string;
  readonly declaration: Declaration;
}

/** Where a declaration stands. */
export interface Site {
  readonly scope: Scope;
  /** The guards that can be written here. */
  readonly guards: 'none' | 'at-rules' | 'any';
  /** The author's declarations in the block, by lowercase property. */
  readonly written: ReadonlyMap<string, readonly Declaration[]>;
  /** The author's declaration of the same property before the one being lowered. */
  previous: Declaration | undefined;
}

/** Gives the declarations to put in place of one, or null to keep it. `name` is its property, in lower case. */
export type DeclarationLowering = (
  node: Declaration,
  name: string,
  site: Site,
) => ReadonlyArray<Declaration | Guarded> | null;

/** Whether every browser with `var()` accepts the declaration, so that one before it is no fallback. */
export const isAlwaysAccepted = (node: Declaration): boolean =>
  isCustomProperty(node.property) || someInside(node.value, isSubstitution);

/** The features of a declaration that some target lacks. */
export function lackedFeatures(node: Declaration, { support }: Scope): string[] {
  const features: string[] = [];
  featuresOfDeclaration(node, (feature) => void features.push(feature));
  return features.filter((feature) => support.lacks(feature));
}

/** Whether the author has seen to the targets that reject a declaration. */
export function hasOwnFallback(node: Declaration, { previous, scope }: Site): boolean {
  if (previous === undefined || previous.important !== node.important || isAlwaysAccepted(node)) return false;
  return lackedFeatures(previous, scope).length === 0;
}
