import type { Atrule, CssNode, StyleSheet } from '../ast/nodes.generated.js';
import type { SourceFile } from '../transform/context.js';
import type { ImportRule } from '../transform/dependencies/import-rule.js';
import type { CssModule } from '../transform/modules/css-module.js';

/** One file, or one text of additional data. */
export interface Sheet {
  readonly file: SourceFile<StyleSheet>;
  /** The file that its addresses are relative to: itself, unless it is additional data. */
  readonly base: string;
  readonly module: CssModule | null;
  /** The licences and `@layer` statements before its imports. */
  readonly opening: CssNode[];
  readonly namespaces: Atrule[];
  readonly body: CssNode[];
  /** What comes before its body, in order. */
  readonly edges: Edge[];
}

/** The use of one sheet by another. */
export interface Edge {
  /** Null for a use by `composes`, `@value` or additional data, which brings a sheet in once, where first needed. */
  readonly rule: ImportRule | null;
  /** Null if the import is remote or has failed. */
  target: Sheet | null;
  /** The address of a remote import. */
  remote: string | null;
}

/** All that an entry file leads to. */
export interface Graph {
  readonly entry: Sheet;
  readonly sheets: readonly Sheet[];
  /** The additional data that more than one file has. */
  readonly sharedData: readonly Sheet[];
}

/** The sheets that `roots` lead to, each after those that it leads to, as far as loops allow. */
export function postorder(roots: Iterable<Sheet>, next: (sheet: Sheet) => ReadonlyArray<Sheet | null>): Sheet[] {
  const order: Sheet[] = [];
  const seen = new Set<Sheet>();
  const stack: Array<[Sheet | null, Iterator<Sheet | null, undefined>]> = [[null, [...roots].values()]];
  for (let top; (top = stack.at(-1));) {
    const { done, value: sheet } = top[1].next();
    if (done) {
      stack.pop();
      if (top[0]) order.push(top[0]);
    } else if (sheet && !seen.has(sheet)) {
      seen.add(sheet);
      stack.push([sheet, next(sheet).values()]);
    }
  }
  return order;
}

export const targetsOf = ({ edges }: Sheet): Array<Sheet | null> => edges.map(({ target }) => target);
