import { keyword } from '../../ast/names.js';
import type { PassContext, Root, SheetPass } from '../context.js';
import { supportFor } from '../targets/support.js';
import { Browsers } from './browsers.js';
import { minifyDeclarations } from './declarations/index.js';
import { DeclarationPool, type Entry } from './declarations/pool.js';
import { findQueriedProperties } from './declarations/style-queries.js';
import type { Body, Item } from './items.js';
import { ItemReader } from './read-items.js';
import { minifyContents, minifyItems } from './rules/index.js';
import { writeBody } from './write-items.js';

/** Reads the tree, and once more if it turns out that a style query needs some custom properties as they are written. */
function read(root: Root, browsers: Browsers, verbatim?: ReadonlySet<string>): [Body, DeclarationPool] {
  const reader = new ItemReader(new DeclarationPool(browsers, verbatim ?? new Set()));
  const body = reader.readBody<Body>(root.children, { declarations: [], children: [] }, false);
  const queried = verbatim ? null : findQueriedProperties(reader.queryTexts, reader.pool.entries);
  return queried?.size ? read(root, browsers, queried) : [body, reader.pool];
}

/** These count only before every other rule, so dropping a rule ahead of one would bring it to life. */
function mustComeFirst(item: Item): boolean {
  const name = item.kind === 'barrier' && item.node.type === 'Atrule' ? keyword(item.node.name).name : '';
  return name === 'import' || name === 'namespace';
}

/** https://drafts.csswg.org/css-cascade-5/#revert-rule-keyword */
const revertsRule = ({ text }: Entry): boolean => text.length >= 11 && /revert-rule/i.test(text);

/** Minifies a stylesheet or a `style` attribute in place. Afterwards, equal values may be one node. */
function minifyRoot(root: Root, context: PassContext): void {
  const [body, pool] = read(root, new Browsers(supportFor(context.options)));
  const scope = { pool, isNested: false, mayMerge: !pool.entries.some(revertsRule) };
  const start = body.children.findLastIndex(mustComeFirst) + 1;
  root.children = writeBody({
    declarations: minifyDeclarations(body.declarations, pool),
    children: [
      ...minifyContents(body.children.slice(0, start), scope),
      ...minifyItems(body.children.slice(start), scope),
    ],
  });
}

/** The minifier. It is the last pass. */
export const minify: SheetPass = { enabled: (options) => options.minify, run: minifyRoot };
