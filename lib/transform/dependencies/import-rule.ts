import type { List } from '../../ast/list.js';
import type { Atrule, AtrulePrelude, CssNode, FunctionNode, StringNode, Url } from '../../ast/nodes.generated.js';
import { createParse, type ParseFunction } from '../../parser/create-parse.js';
import { cssDialect } from '../../parser/css-dialect.js';
import { readImportPrelude } from '../../parser/import-prelude.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { LimitError } from '../../tokenizer/limits.js';
import type { PassContext } from '../context.js';

/** A valid `@import`. https://drafts.csswg.org/css-cascade-6/#at-import */
export interface ImportRule {
  readonly node: Atrule;
  readonly address: Url | StringNode;
  /** The name as written, `''` for an anonymous layer, or null. */
  layer: string | null;
  /** The arguments of `supports()` and `scope()`, and the media queries. Each may be `Raw`. */
  supports: CssNode | null;
  scope: CssNode | null;
  media: CssNode | null;
}

const readRest = (parser: Parser): CssNode => parser.nodes.Raw(parser, null, true);

function readWithRawMedia(parser: Parser): List<CssNode> {
  const children = readImportPrelude(parser);
  if (!parser.eof) children.push(readRest(parser));
  return children;
}

let parseLeniently: ParseFunction | undefined;

/** A bad media query spoils only itself, so the parts before it still count. */
function preludeOf({ prelude }: Atrule, { options }: PassContext): AtrulePrelude | null {
  if (prelude?.type !== 'Raw') return prelude;
  parseLeniently ??= createParse({
    ...cssDialect,
    nodes: { ...cssDialect.nodes, MediaQueryList: readRest as typeof cssDialect.nodes.MediaQueryList },
    atrules: new Map([['import', { prelude: readWithRawMedia }]]),
  });
  const place = { positions: true, filename: prelude.loc?.source, ...prelude.loc?.start, maxDepth: options.maxDepth };
  try {
    return parseLeniently(prelude.value, { context: 'atrulePrelude', atrule: 'import', ...place }) as AtrulePrelude;
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return null;
  }
}

/** Returns whether the function is one that the rule can take. */
function addFunction(rule: ImportRule, { name, children: { first } }: FunctionNode): boolean {
  const kind = canonicalName(name) as 'layer' | 'supports' | 'scope';
  if (first === null || rule[kind] !== null) return false;
  if (kind !== 'layer') rule[kind] = first;
  else if (first.type === 'Layer') rule.layer = first.name;
  return rule[kind] !== null;
}

function partsOf(node: Atrule, prelude: AtrulePrelude | null): ImportRule | null {
  const [address, ...conditions] = prelude?.children.toArray() ?? [];
  if (node.block || (address?.type !== 'Url' && address?.type !== 'String')) return null;
  const rule: ImportRule = { node, address, layer: null, supports: null, scope: null, media: null };
  for (const part of conditions) {
    if (part.type === 'Identifier') rule.layer = '';
    else if (part.type !== 'Function') rule.media = part;
    else if (!addFunction(rule, part)) return null;
  }
  node.prelude = prelude;
  return rule;
}

/** Takes an `@import` apart. One that browsers ignore is reported, and gives null. */
export function readImportRule(node: Atrule, context: PassContext): ImportRule | null {
  const rule = partsOf(node, preludeOf(node, context));
  const last = context.warnings.at(-1)?.loc;
  const isReported = last?.filename === node.loc?.source && last?.line === node.loc?.start.line;
  if (!rule && !(last && isReported)) context.report('AtRulePreludeInvalid', 'This @import is not valid', node);
  return rule;
}
