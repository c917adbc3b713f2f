import { decodeIdent, encodeIdent } from '../../ast/escapes.js';
import type { List } from '../../ast/list.js';
import { isCustomProperty, keyword } from '../../ast/names.js';
import { functionNameOf } from '../../ast/node-kinds.js';
import type { CssNode, Declaration, Identifier } from '../../ast/nodes.generated.js';
import { lexer } from '../../lexer/default-lexer.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { onlyChild } from './composes.js';
import type { CssModule } from './css-module.js';
import { animationLonghands, namesInProperties, ROOT_TRANSITION, type NamePlace } from './name-places.js';
import { parseInPlaceOf, textOf } from './rewrite.js';

/** One declaration's job. */
interface Job extends NamePlace {
  readonly grammar: string;
  readonly module: CssModule;
  /** The longhands of the current animation that have a value. */
  readonly taken: Set<string>;
}

/** The cells of a row of areas are names, or dots. https://drafts.csswg.org/css-grid/#grid-template-areas-property */
const AREA_NAME = /[\w\u0080-\uffff-]+/g;

/** Scopes an identifier. Dashed ones are left to `dashedIdents` where that is on. */
export function scopeIdent(text: string, module: CssModule, isReference = false): string {
  const name = decodeIdent(text);
  return isCustomProperty(name) && module.set.config.dashedIdents
    ? text
    : encodeIdent(module.addName(name, isReference));
}

function isOwnName(node: Identifier, { grammar }: Job): boolean {
  if (node.name === ROOT_TRANSITION && grammar.startsWith('view-transition')) return false;
  const match = lexer.matchProperty(grammar, node);
  return match.error === null && !match.isKeyword(node);
}

function isTakenByLonghand(node: CssNode, { taken }: Job): boolean {
  if (node.type === 'Dimension' || node.type === 'String') return false;
  const longhand = animationLonghands.find((name) => {
    const match = taken.has(name) ? null : lexer.matchProperty(name, node);
    return match?.error === null && !match.deferred;
  });
  if (longhand) taken.add(longhand);
  return longhand !== undefined;
}

function scopeName(node: CssNode, job: Job): CssNode {
  const { module, kind } = job;
  const isReference = kind === 'animation';
  if (node.type === 'Identifier' && isOwnName(node, job)) {
    const isLine = kind === 'grid' && !isCustomProperty(node.name);
    node.name = isLine
      ? encodeIdent(module.addGridName(decodeIdent(node.name)))
      : scopeIdent(node.name, module, isReference);
  }
  if (node.type !== 'String' || !isReference) return node;
  return { type: 'Identifier', loc: node.loc, name: scopeIdent(encodeIdent(node.value), module, true) };
}

function scopeTracks(node: CssNode, job: Job): void {
  if (node.type === 'String') node.value = node.value.replace(AREA_NAME, (name) => job.module.addGridName(name));
  else if (node.type === 'Function') scopeList(node.children, job);
  else if (node.type === 'Brackets') scopeList(node.children, { ...job, shape: 'names', grammar: 'grid-row-start' });
}

/** In `counter()` and `counters()` the style comes last, after the counter's own name. */
function scopeCounterStyle(node: CssNode, { module }: Job): void {
  const isCounter = node.type === 'Function' && ['counter', 'counters'].includes(canonicalName(node.name));
  const name = isCounter && !onlyChild(node) ? node.children.last : node;
  if (name?.type === 'Identifier' && module.counterStyles.has(decodeIdent(name.name)))
    name.name = scopeIdent(name.name, module, true);
}

function scopeFallback(fallback: CssNode | null, job: Job): void {
  if (fallback?.type !== 'Raw') return;
  const value = parseInPlaceOf(fallback, fallback.value, { context: 'value' }, job.module.set.context);
  if (value.type !== 'Value') return;
  const before = textOf(value);
  scopeList(value.children, job);
  if (textOf(value) !== before) fallback.value = textOf(value);
}

function scopeList(children: List<CssNode>, job: Job): void {
  for (let item = children.head; item !== null; item = item.next) {
    const node = item.data;
    const call = functionNameOf(node);
    const marked = call === 'global' || call === 'local' ? onlyChild(node) : null;
    if (marked?.type === 'Identifier') {
      item.data = call === 'global' ? marked : scopeName(marked, job);
    } else if (node.type === 'Function' && call === 'var') {
      scopeFallback(node.children.last, job);
    } else if (node.type === 'Operator') {
      if (job.shape === 'names-before-slash') return;
      job.taken.clear();
    } else if (job.shape === 'tracks') {
      scopeTracks(node, job);
    } else if (job.shape === 'counter-styles') {
      scopeCounterStyle(node, job);
    } else if (job.shape !== 'animations' || !isTakenByLonghand(node, job)) {
      item.data = scopeName(node, job);
    }
  }
}

/** Scopes the names, other than dashed ones, in a declaration whose parent is the at-rule `atrule` (or `''`). */
export function scopeDeclaration({ property, value }: Declaration, atrule: string, module: CssModule): void {
  if (value.type !== 'Value') return;
  const name = keyword(canonicalName(property)).basename;
  const key = atrule === '' || Object.hasOwn(namesInProperties, name) ? name : `@${atrule} ${name}`;
  if (!Object.hasOwn(namesInProperties, key)) return;
  const place = namesInProperties[key];
  if (!module.set.scopes(place.kind) || (place.shape === 'counter-styles' && module.counterStyles.size === 0)) return;
  scopeList(value.children, { grammar: name, ...place, module, taken: new Set() });
}
