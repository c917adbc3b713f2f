const NAMES = ['var', 'env', 'attr', 'if', 'inherit', 'random-item'];

/**
 * Whether the function with this lowercase name is replaced by other tokens before its value is read.
 * https://drafts.csswg.org/css-values-5/#arbitrary-substitution
 */
export function isSubstitutionFunction(name: string): boolean {
  return NAMES.includes(name) || name.startsWith('--');
}
