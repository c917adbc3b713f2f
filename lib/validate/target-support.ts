import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { propertiesInteract } from '../transform/property-relations.js';
import { supportFor, type Support } from '../transform/targets/support.js';
import { featuresOfTest, testsOf } from '../transform/targets/supports-tests.js';
import { walk } from '../walker/index.js';
import type { Place } from './place.js';
import type { Sheet } from './sheet.js';

/** What the `targets` rule knows of one block. */
class BlockSupport {
  /** The targets that read the block: not those that fail an `@supports` around it, or lack an at-rule there. */
  readonly support: Support;
  /** The properties so far that every target reads. */
  readonly understood = new Set<string>();
  private readonly contents: Iterable<CssNode>;
  private names: Set<string> | undefined;

  constructor(support: Support, contents: Iterable<CssNode>) {
    this.support = support;
    this.contents = contents;
  }

  /** Whether the block declares a property, anywhere in it. */
  declares(name: string): boolean {
    const nameOf = (node: CssNode): string => (node.type === 'Declaration' ? canonicalName(node.property) : '');
    return (this.names ??= new Set(Array.from(this.contents, nameOf))).has(name);
  }

  /** Whether an earlier declaration that every target reads sets something that `name` sets. */
  hasFallbackFor(name: string): boolean {
    return this.understood.has(name) || [...this.understood].some((other) => propertiesInteract(name, other));
  }
}

const blocks = (): Map<Place, BlockSupport> => new Map();

function featuresGuarding({ node }: Place): string[] {
  if (node?.type !== 'Atrule') return [];
  const tests = testsOf(node).filter(({ isNegated }) => !isNegated);
  return [`at-rule.${canonicalName(node.name)}`, ...tests.flatMap(({ test }) => featuresOfTest(test))];
}

export function blockAt(place: Place, sheet: Sheet): BlockSupport {
  const known = sheet.once(blocks);
  let block = known.get(place);
  if (block === undefined) {
    const outer = place.outer === null ? supportFor(sheet.options) : blockAt(place.outer, sheet).support;
    block = new BlockSupport(outer.given(featuresGuarding(place)), place.node?.block?.children ?? sheet.children);
    known.set(place, block);
  }
  return block;
}

/** The names of the sheet's pseudos, with their colons, and of its at-rules. */
export function spellingsIn(sheet: Sheet): Set<string> {
  const names = new Set<string>();
  sheet.children.forEach((child) => {
    walk(child, (node) => {
      if (node.type === 'Atrule') names.add(canonicalName(node.name));
      else if (node.type === 'PseudoClassSelector') names.add(`:${canonicalName(node.name)}`);
      else if (node.type === 'PseudoElementSelector') names.add(`::${canonicalName(node.name)}`);
    });
  });
  return names;
}
