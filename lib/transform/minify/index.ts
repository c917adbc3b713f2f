import { listOf } from '../../ast/list.js';
import { keyword } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import type { PassContext, Root, SheetPass } from '../context.js';
import type { CommonOptions } from '../options.js';
import type { OnRule } from '../read/rule-hook.js';
import { supportFor } from '../targets/support.js';
import { Browsers } from './browsers.js';
import { minifyDeclarations } from './declarations/index.js';
import { DeclarationPool, type Entry } from './declarations/pool.js';
import { findQueriedProperties, hasStyleQuery } from './declarations/style-queries.js';
import type { Body, Item } from './items.js';
import { raw } from './nodes.js';
import { ItemReader } from './read-items.js';
import { minifyContents, minifyItems } from './rules/index.js';
import { writeBody } from './write-items.js';
import { writeText } from './write-text.js';

const earlyReaders = /* @__PURE__ */ new WeakMap<PassContext, ItemReader>();

function createReader({ options }: PassContext, verbatim: ReadonlySet<string> = new Set()): ItemReader {
  return new ItemReader(new DeclarationPool(new Browsers(supportFor(options)), verbatim));
}

/**
 * Starts on each top-level rule as soon as it is parsed, which saves a fifth of the time. It leaves the rule's node
 * empty, so no other pass may run. A style query calls for a second reading, and so for the whole tree.
 */
export function minifyWhileParsing(css: string, context: PassContext): OnRule | undefined {
  if (hasStyleQuery(css)) return undefined;
  const reader = createReader(context);
  earlyReaders.set(context, reader);
  return (node) => reader.readEarly(node);
}

/** Reads the tree, and once more if it turns out that a style query needs some custom properties as they are written. */
function read(root: Root, context: PassContext, verbatim?: ReadonlySet<string>): [Body, DeclarationPool] {
  const early = earlyReaders.get(context);
  const reader = early ?? createReader(context, verbatim);
  const body = reader.readBody<Body>(root.children, { declarations: [], children: [] }, false);
  const queried = verbatim || early ? null : findQueriedProperties(reader.queryTexts, reader.pool.entries);
  return queried?.size ? read(root, context, queried) : [body, reader.pool];
}

/** These count only before every other rule, so dropping a rule ahead of one would bring it to life. */
function mustComeFirst(item: Item): boolean {
  const name = item.kind === 'barrier' && item.node.type === 'Atrule' ? keyword(item.node.name).name : '';
  return name === 'import' || name === 'namespace';
}

/** https://drafts.csswg.org/css-cascade-5/#revert-rule-keyword */
const revertsRule = ({ text }: Entry): boolean => text.length >= 11 && /revert-rule/i.test(text);

/** A source map needs positions, and the quoting of placeholders comes later and needs nodes. */
const needsTree = (options: CommonOptions): unknown => options.sourceMap || options.analyzeDependencies;

/** Minifies a stylesheet or a `style` attribute in place. The result is one `Raw` node, unless a tree is needed. */
function minifyRoot(root: Root, context: PassContext): void {
  const [body, pool] = read(root, context);
  const scope = { pool, isNested: false, mayMerge: !pool.entries.some(revertsRule) };
  const start = body.children.findLastIndex(mustComeFirst) + 1;
  body.declarations = minifyDeclarations(body.declarations, pool);
  body.children = [
    ...minifyContents(body.children.slice(0, start), scope),
    ...minifyItems(body.children.slice(start), scope),
  ];
  root.children = needsTree(context.options) ? writeBody(body) : listOf<CssNode>(raw(writeText(body)));
}

/** The minifier. It is the last pass. */
export const minify: SheetPass = { enabled: (options) => options.minify, run: minifyRoot };
