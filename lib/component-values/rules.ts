import { isCustomProperty } from '../ast/names.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import type { Limits } from '../tokenizer/limits.js';
import type { ComponentValue, Span } from './component-value.js';
import { parseComponentValues } from './parse.js';
import { skipWhiteSpace, trimWhiteSpace } from './white-space.js';

/** `name: value`. The value has no `!important`, and no white space at either end. */
export interface Declaration extends Span {
  type: 'declaration';
  name: string;
  value: ComponentValue[];
  important: boolean;
}

/** `@name prelude;` or `@name prelude { block }`. */
export interface AtRule extends Span {
  type: 'at-rule';
  name: string;
  prelude: ComponentValue[];
  block: ComponentValue[] | null;
}

/** `prelude { block }`. */
export interface QualifiedRule extends Span {
  type: 'qualified-rule';
  prelude: ComponentValue[];
  block: ComponentValue[];
}

/** What the spec discards, as neither a rule nor a declaration. */
export interface InvalidRule extends Span {
  type: 'invalid';
  value: ComponentValue[];
}

type Values = readonly ComponentValue[];
type Rule = AtRule | QualifiedRule | InvalidRule;

/** What was read, and the index after it. */
type Consumed<Result> = [result: Result, next: number];

const valuesOf = (input: string | Values, limits: Limits | undefined): Values =>
  typeof input === 'string' ? parseComponentValues(input, limits) : input;

const isCurlyBlock = (value: ComponentValue | undefined): value is ComponentValue & { type: 'block' } =>
  value?.type === 'block' && value.open === '{';

function findEnd(values: Values, index: number, atBlock: boolean, atSemicolon: boolean): number {
  for (; index < values.length; index++) {
    if ((atBlock && isCurlyBlock(values[index])) || (atSemicolon && values[index].type === ';')) break;
  }
  return index;
}

/** The index after `name:`, or -1 if that is not what stands at `index`. */
function afterNameAndColon(values: Values, index: number): number {
  if (values[index]?.type !== 'ident') return -1;
  const colon = skipWhiteSpace(values, index + 1);
  return values[colon]?.type === ':' ? colon + 1 : -1;
}

/** The index after `!important` and the white space around it, or -1 if that is not what stands at `index`. */
function afterImportant(values: Values, index: number): number {
  const bangAt = skipWhiteSpace(values, index);
  const bang = values[bangAt];
  if (bang?.type !== 'delim' || bang.value !== '!') return -1;
  const wordAt = skipWhiteSpace(values, bangAt + 1);
  const word = values[wordAt];
  return word?.type === 'ident' && asciiLowerCase(word.value) === 'important' ? skipWhiteSpace(values, wordAt + 1) : -1;
}

/** https://drafts.csswg.org/css-syntax/#consume-declaration */
function consumeDeclaration(values: Values, index: number): Consumed<Declaration> | null {
  const name = values[index];
  const from = afterNameAndColon(values, index);
  if (from === -1 || name.type !== 'ident') return null;
  let to = findEnd(values, from, !isCustomProperty(name.value), true);
  if (isCurlyBlock(values[to])) {
    // A block must be the whole value. Giving up here, and not at the next semicolon, keeps a run of rules linear.
    if (skipWhiteSpace(values, from) !== to) return null;
    to = Math.max(afterImportant(values, to + 1), skipWhiteSpace(values, to + 1));
    if (to < values.length && values[to].type !== ';') return null;
  }
  const all = trimWhiteSpace(values.slice(from, to));
  const bang = all.findLastIndex((value) => value.type === 'delim');
  const important = afterImportant(all, bang) === all.length;
  const value = important ? trimWhiteSpace(all.slice(0, bang)) : all;
  const { end } = all.at(-1) ?? values[from - 1];
  return [{ type: 'declaration', name: name.value, value, important, start: name.start, end }, to];
}

/** https://drafts.csswg.org/css-syntax/#consume-at-rule and #consume-qualified-rule */
function consumeRule(values: Values, index: number, isNested: boolean): Consumed<Rule> {
  const first = values[index];
  const to = findEnd(values, index, true, isNested || first.type === 'at-keyword');
  const last = values[to];
  const block = isCurlyBlock(last) ? last.value : null;
  const span = { start: first.start, end: (last ?? values[to - 1]).end };
  if (first.type === 'at-keyword') {
    return [{ type: 'at-rule', name: first.value, prelude: values.slice(index + 1, to), block, ...span }, to + 1];
  }
  const isCustom = first.type === 'ident' && isCustomProperty(first.value) && afterNameAndColon(values, index) !== -1;
  if (block === null || isCustom) return [{ type: 'invalid', value: values.slice(index, to + 1), ...span }, to + 1];
  return [{ type: 'qualified-rule', prelude: values.slice(index, to), block, ...span }, to + 1];
}

/**
 * Splits a stylesheet into its rules. Pass a rule's `block` to `parseBlockContents` to go deeper.
 * https://drafts.csswg.org/css-syntax/#parse-stylesheet-contents
 *
 * @example
 * parseRules('@layer a; b {}').map(({ type }) => type); // ['at-rule', 'qualified-rule']
 */
export function parseRules(css: string | Values, limits?: Limits): Rule[] {
  const values = valuesOf(css, limits);
  const rules: Rule[] = [];
  for (let index = 0; index < values.length;) {
    const { type } = values[index];
    if (type === 'whitespace' || type === '<!--' || type === '-->') {
      index++;
    } else {
      const [rule, next] = consumeRule(values, index, false);
      rules.push(rule);
      index = next;
    }
  }
  return rules;
}

/** Splits what stands between braces into declarations and rules. https://drafts.csswg.org/css-syntax/#parse-block-contents */
export function parseBlockContents(css: string | Values, limits?: Limits): Array<Declaration | Rule> {
  const values = valuesOf(css, limits);
  const items: Array<Declaration | Rule> = [];
  for (let index = 0; index < values.length;) {
    const { type } = values[index];
    if (type === 'whitespace' || type === ';') {
      index++;
    } else {
      const [item, next] = consumeDeclaration(values, index) ?? consumeRule(values, index, true);
      items.push(item);
      index = next;
    }
  }
  return items;
}

/** Reads one declaration, up to the first semicolon, or gives null. https://drafts.csswg.org/css-syntax/#parse-declaration */
export function parseDeclaration(css: string | Values, limits?: Limits): Declaration | null {
  const values = valuesOf(css, limits);
  return consumeDeclaration(values, skipWhiteSpace(values, 0))?.[0] ?? null;
}
