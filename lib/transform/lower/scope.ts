import { browsers } from '../../../data/support.generated.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import type { PassContext, Root } from '../context.js';
import { Features, flagOf } from '../targets/features.js';
import { Support, supportFor } from '../targets/support.js';
import { Budget } from './budget.js';
import { surveySheet, type Survey } from './survey.js';

/** What a lowering knows of the place where it works. */
export interface Scope {
  readonly context: PassContext;
  readonly budget: Budget;
  readonly survey: Survey;
  /** The targets that get here: an `@supports` keeps some out. */
  readonly support: Support;
  /** The browsers to write prefixes for, or null to leave prefixes as they are. */
  readonly prefixes: Support | null;
  /** Selectors here are relative to a style rule or to an `@scope`. */
  readonly parent: 'rule' | 'scope' | null;
  /** The prefix of the enclosing `@keyframes`, `''` if it has none, or null outside keyframes. */
  readonly keyframes: string | null;
}

function prefixSupport(support: Support, include: number, exclude: number): Support | null {
  if (exclude & Features.VendorPrefixes) return null;
  if (!(include & Features.VendorPrefixes)) return support.hasTargets ? support : null;
  const everyVersion = browsers.map((_name, column) => ({ column, version: 0 }));
  return new Support(everyVersion, 0);
}

/** The scope of a whole stylesheet or `style` attribute. */
export function createScope(root: Root, context: PassContext): Scope {
  const { options } = context;
  const support = supportFor(options);
  return {
    context,
    budget: new Budget(context),
    survey: surveySheet(root),
    support,
    prefixes: prefixSupport(support, options.include ?? 0, options.exclude ?? 0),
    parent: null,
    keyframes: null,
  };
}

/** The scope inside an `@supports` that tests for `features`. */
export function scopeGiven(scope: Scope, features: readonly string[]): Scope {
  const support = scope.support.given(features);
  return { ...scope, support, prefixes: scope.prefixes === scope.support ? support : scope.prefixes };
}

/** Whether `exclude` names all of some `Features`. */
export function isExcluded(scope: Scope, flags: number): boolean {
  return flags !== 0 && ((scope.context.options.exclude ?? 0) & flags) === flags;
}

/** Whether a feature of the support table is to be lowered. */
export function needs(scope: Scope, feature: string): boolean {
  return scope.support.lacks(feature) && !(scope.context.options.exclude && isExcluded(scope, flagOf(feature)));
}

/** Says that something the targets lack stays as written, and why. */
export function cannotLower(scope: Scope, what: string, reason: string, node: CssNode): null {
  scope.context.warn('CannotLower', `Cannot lower ${what} for the targets: ${reason}`, node);
  return null;
}
