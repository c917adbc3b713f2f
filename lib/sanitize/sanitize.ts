import { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { parse } from '../parser/parse.js';
import { withinStack } from '../tokenizer/within-stack.js';
import { renameGlobals } from './global-names.js';
import { Job } from './job.js';
import { escapeMarkup } from './markup.js';
import type { Removal, SanitizeOptions, SanitizeResult } from './options.js';
import { cleanChildren, type Place } from './rules.js';
import { guardVariables } from './variables.js';

const byPosition = (one: Removal, other: Removal): number =>
  (one.line ?? 0) - (other.line ?? 0) || (one.column ?? 0) - (other.column ?? 0);

/**
 * Sanitizes a tree in place: a `StyleSheet`, or the `DeclarationList` of a `style` attribute. Parse it with `positions`
 * for the removals to have theirs. If a hook throws, the tree is only partly clean and must not be used.
 */
export function sanitizeAst(ast: CssNode, options: SanitizeOptions = {}): Removal[] {
  if ((ast.type !== 'StyleSheet' && ast.type !== 'DeclarationList') || !(ast.children instanceof List))
    throw new TypeError('sanitizeAst takes a StyleSheet or a DeclarationList whose children are a List');
  const job = new Job(options);
  const place: Place =
    ast.type === 'StyleSheet'
      ? { declarations: null, rules: 'top', atrules: true, confined: null }
      : { declarations: { of: 'properties' }, rules: null, atrules: false, confined: null };
  withinStack(() => {
    cleanChildren(ast.children, place, job);
    if (job.scope) renameGlobals(ast.children, job);
    guardVariables(ast.children, job);
    escapeMarkup(ast.children);
  });
  return job.removed.sort(byPosition);
}

function sanitizeText(text: string, context: string, options: SanitizeOptions): SanitizeResult {
  if (typeof text !== 'string') throw new TypeError('The CSS to sanitize must be a string');
  const ast = parse(text, { context, positions: true, maxDepth: options.maxDepth, maxLength: options.maxLength });
  const removed = sanitizeAst(ast, options);
  return { css: withinStack(() => generate(ast)), removed };
}

/**
 * Makes a stylesheet of the user's harmless: with no options it requests nothing, runs no script and cannot end its
 * `<style>` element.
 *
 * @example
 * const { css, removed } = sanitize('p { color: red; background: url(//example.com/a.png) }', { scope: '#mail' });
 * // css is '#mail p{color:red}'
 */
export function sanitize(css: string, options: SanitizeOptions = {}): SanitizeResult {
  return sanitizeText(css, 'stylesheet', options);
}

/**
 * Sanitizes the declarations of a `style` attribute. The result is CSS: escape it like any attribute's value.
 *
 * @example
 * sanitizeDeclarations('width: expression(f()); top: 0').css; // 'top:0'
 */
export function sanitizeDeclarations(style: string, options: SanitizeOptions = {}): SanitizeResult {
  return sanitizeText(style, 'declarationList', options);
}
