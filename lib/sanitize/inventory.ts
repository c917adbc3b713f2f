import type { List, ListItem } from '../ast/list.js';
import { isCustomProperty } from '../ast/names.js';
import type { Atrule, CssNode, Declaration } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { atruleName } from './atrules.js';
import { isVariableName, nameOf, piecesOf, type Piece } from './tokens.js';

/** A declaration or an at-rule, with its place and the tokens of its value or prelude. */
export interface Entry<Node extends Declaration | Atrule> {
  readonly node: Node;
  readonly name: string;
  readonly pieces: Piece[];
  readonly item: ListItem<CssNode>;
  readonly list: List<CssNode>;
  /** The name of the at-rule whose block holds it directly. */
  readonly owner: string | null;
}

/** The declarations and at-rules of a clean tree, for the steps that follow names across it. */
export class Inventory {
  readonly declarations: Array<Entry<Declaration>> = [];
  readonly atrules: Array<Entry<Atrule>> = [];
  /** The declarations of each custom property. */
  readonly variables = new Map<string, Array<Entry<Declaration>>>();

  constructor(children: List<CssNode>) {
    this.#add(children, null);
  }

  #add(list: List<CssNode>, owner: string | null): void {
    list.forEach((node, item) => {
      if (node.type === 'Rule') this.#add(node.block.children, null);
      else if (node.type === 'Atrule') {
        const name = atruleName(node);
        this.atrules.push({
          node,
          name,
          pieces: node.prelude ? piecesOf(generate(node.prelude)) : [],
          item,
          list,
          owner,
        });
        if (node.block) this.#add(node.block.children, name);
      } else if (node.type === 'Declaration') {
        const entry = { node, name: nameOf(node.property), pieces: piecesOf(generate(node.value)), item, list, owner };
        this.declarations.push(entry);
        if (!isCustomProperty(entry.name)) return;
        if (!this.variables.has(entry.name)) this.variables.set(entry.name, []);
        this.variables.get(entry.name)?.push(entry);
      }
    });
  }

  /** The variables that these declarations read, directly or through others, by the `var()`s that `follows` picks. */
  variablesReadBy(readers: ReadonlyArray<Entry<Declaration>>, follows: (name: Piece) => boolean): Set<string> {
    const names = new Set<string>();
    const read = ({ pieces }: Entry<Declaration>): void => {
      for (const piece of pieces) if (isVariableName(piece) && follows(piece)) names.add(piece.value);
    };
    readers.forEach(read);
    // A set's iterator also visits what is added on the way.
    for (const name of names) this.variables.get(name)?.forEach(read);
    return names;
  }
}
