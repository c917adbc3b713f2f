// Selectors, values and preludes. New text is spliced into the old; `printChecked` then makes sure that it reads back.
import { encodeString, encodeUrl } from '../ast/escapes.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { gapBetween } from '../generator/layout.js';
import { PrettyPrinter } from '../generator/pretty-printer.js';
import { Printer } from '../generator/printer.js';
import { safeSpacing } from '../generator/spacing.js';
import { standardPrinters } from '../generator/standard-printers.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';
import { fieldsOf, findPlaces, nodesIn, originOf, spanOf, type Field, type Origin } from './origin.js';
import type { Source } from './source.js';

export interface InlineContext {
  source: Source;
  changed: Set<CssNode>;
}

const isPunctuation = (node: CssNode): boolean => ['Operator', 'Combinator', 'WhiteSpace'].includes(node.type);
const isNode = (field: Field): field is CssNode => typeof field === 'object' && field !== null;

/** Prints a node anew, in the document's manner. Parsed nodes inside it keep their text. */
function printAnew(root: CssNode, context: InlineContext): string {
  const printers = standardPrinters();
  const out = context.source.isCompact ? new Printer(printers, safeSpacing) : new PrettyPrinter(printers, '');
  const print = out.node.bind(out);
  out.node = (node) => {
    const keepsText = node !== root && originOf(node) !== undefined && !isPunctuation(node) && node.type !== 'Raw';
    print(keepsText ? { type: 'Raw', value: printInline(node, context) } : node);
  };
  print(root);
  return out.css;
}

function printLeaf(node: CssNode, past: string, context: InlineContext): string {
  const quote = /^(?:url\(\s*)?(["'])/i.exec(past)?.[1];
  if (node.type === 'String') return encodeString(node.value, quote === "'");
  if (node.type === 'Url') return quote ? `url(${encodeString(node.value, quote === "'")})` : encodeUrl(node.value);
  if (node.type === 'Operator') return node.value.trim();
  return node.type === 'Raw' ? node.value : printAnew(node, context);
}

function newGap(parent: CssNode, previous: CssNode, next: CssNode, sample: string | undefined, source: Source): string {
  if (parent.type.endsWith('List')) return sample ?? (source.isCompact ? ',' : ', ');
  const bySign =
    (previous.type === 'Operator' && previous.value.endsWith(' ')) ||
    (next.type === 'Operator' && next.value.startsWith(' '));
  if (bySign) return ' ';
  return source.isCompact && (isPunctuation(previous) || isPunctuation(next))
    ? ''
    : gapBetween(parent.type, previous, next);
}

/** The comments in a gap that is no longer printed. */
function commentsIn(gap: string): string {
  const scanner = new Scanner(gap, 0);
  let comments = '';
  for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (type === Token.Comment) comments += gap.slice(start, scanner.end);
  }
  return comments;
}

function printChildren(node: CssNode, present: CssNode[], origin: Origin, context: InlineContext): string {
  const past = origin.fields.children as CssNode[];
  const gaps = past
    .slice(1)
    .map((child, index) => origin.source.text.slice(spanOf(past[index]).end, spanOf(child).start));
  const places = findPlaces(present, past, (child, gone) => isPunctuation(child) === isPunctuation(gone));
  const keepsGap = (index: number): boolean => places[index - 1] >= 0 && places[index] === places[index - 1] + 1;
  const lost = new Map(gaps.map((gap, index) => [index, commentsIn(gap)]));
  for (let index = 1; index < present.length; index++) if (keepsGap(index)) lost.delete(places[index - 1]);
  const sample = gaps.find((gap) => !gap.includes('/'));
  let text = '';
  present.forEach((child, index) => {
    if (keepsGap(index)) text += gaps[places[index - 1]];
    else if (index > 0) text += newGap(node, present[index - 1], child, sample, context.source);
    const isNewSign = child.type === 'Operator' && originOf(child) === undefined;
    text += (isNewSign ? child.value.trim() : printInline(child, context)) + (lost.get(places[index]) ?? '');
    lost.delete(places[index]);
  });
  return text + [...lost.values()].join('');
}

/** Splices a node's changed fields into its text, or gives nothing where a field has come or gone. */
function spliceFields(
  fields: Record<string, Field>,
  node: CssNode,
  origin: Origin,
  context: InlineContext,
): string | undefined {
  const { text } = origin.source;
  let result = '';
  let offset = origin.start;
  const replace = (start: number, end: number, replacement: string): void => {
    result += text.slice(offset, start) + replacement;
    offset = end;
  };
  for (const [name, present] of Object.entries(fields)) {
    const past = origin.fields[name];
    if (name === 'important' || name === 'kind' || (!present && !past)) continue;
    if (Array.isArray(present) && Array.isArray(past) && past.length > 0) {
      replace(spanOf(past[0]).start, spanOf(past[past.length - 1]).end, printChildren(node, present, origin, context));
    } else if (typeof present === 'string' && typeof past === 'string') {
      if (present === past) continue;
      const start = text.indexOf(past, offset);
      if (start === -1 || start >= origin.end) return undefined;
      replace(start, start + past.length, present);
    } else if (isNode(present) && isNode(past) && !Array.isArray(present) && !Array.isArray(past)) {
      const { start, end } = spanOf(past);
      const keepsSpace = past.type === 'Raw' && present.type !== 'Raw' && text[start] === ' ';
      replace(keepsSpace ? start + 1 : start, end, printInline(present, context));
    } else {
      return undefined;
    }
  }
  if (node.type === 'Declaration' && node.important !== origin.fields.important) {
    const word = node.important === true ? 'important' : node.important;
    const space = context.source.isCompact || node.value.type === 'Raw' ? '' : ' ';
    replace(origin.fields.important ? offset : origin.end, origin.end, word ? `${space}!${word}` : '');
  }
  return result + text.slice(offset, origin.end);
}

export function printInline(node: CssNode, context: InlineContext): string {
  const origin = originOf(node);
  if (origin === undefined) return node.type === 'Raw' ? node.value : printAnew(node, context);
  const past = origin.source.text.slice(origin.start, origin.end);
  if (!context.changed.has(node)) return past;
  const fields = fieldsOf(node);
  const isLeaf = nodesIn(fields).length === 0 && nodesIn(origin.fields).length === 0;
  return isLeaf
    ? printLeaf(node, past, context)
    : (spliceFields(fields, node, origin, context) ?? printAnew(node, context));
}
