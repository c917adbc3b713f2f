import type { Atrule, CssNode, Rule } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { parse } from '../parser/parse.js';
import { originOf, spanOf } from './origin.js';
import { printInline, type InlineContext } from './print-inline.js';

/**
 * Old and new text can join into something else: a name into its neighbour, or a condition without its parentheses.
 * So spliced text is parsed, and gives way to the generator's if the two do not read the same.
 */
function checked(spliced: string, generated: string, kind: string, suffix: string, { source }: InlineContext): string {
  const read = (text: string): string | undefined => {
    try {
      const ast = parse(text + suffix, { context: kind, maxDepth: source.options.maxDepth });
      return generate(ast, { pretty: true });
    } catch (error) {
      if (error instanceof SyntaxError) return undefined;
      throw error;
    }
  };
  const meaning = read(spliced);
  return meaning !== undefined && meaning === read(generated) ? spliced : generated;
}

const ROOT_CONTEXTS = ['Declaration', 'Value', 'Selector', 'SelectorList', 'MediaQuery', 'MediaQueryList'];

/** A declaration, or a node that is the root of a document. */
export function printChecked(node: CssNode, context: InlineContext): string {
  const text = printInline(node, context);
  if (!context.changed.has(node) || node.type === 'Raw' || node.type === 'Comment') return text;
  if (!ROOT_CONTEXTS.includes(node.type)) return generate(node);
  return checked(text, generate(node), node.type[0].toLowerCase() + node.type.slice(1), '', context);
}

function spliceHead(node: Rule | Atrule, context: InlineContext): string {
  const origin = originOf(node);
  const prelude = node.prelude ? printInline(node.prelude, context) : '';
  const name = node.type === 'Atrule' ? `@${node.name}` : '';
  const past = origin?.fields.prelude as CssNode | null | undefined;
  if (!origin || !past || !node.prelude) return name && prelude ? `${name} ${prelude}` : name + prelude;
  const nameLength = node.type === 'Atrule' ? (origin.fields.name as string).length + 1 : 0;
  return name + origin.source.text.slice(origin.start + nameLength, spanOf(past).start) + prelude;
}

/** A rule up to its block or semicolon, given the text that stood between its prelude and that. */
export function printHead(node: Rule | Atrule, gap: string, context: InlineContext): string {
  const text = spliceHead(node, context) + gap;
  const past = originOf(node)?.fields;
  const isSame = past?.prelude === node.prelude && past.name === (node as Atrule).name;
  if (isSame && !(node.prelude && context.changed.has(node.prelude))) return text;
  const generated =
    node.type === 'Rule' ? generate(node.prelude) : generate({ ...node, block: null }).replace(/;$/, '');
  const space = /\s*$/.exec(gap)?.[0] ?? '';
  return checked(text, generated + space, node.type.toLowerCase(), '{}', context);
}
