// Each selector and declaration was printed when it was read. Joining those texts saves building and printing a tree.
import type { Occurrence } from './declarations/pool.js';
import type { Body, GroupItem, Item } from './items.js';
import { print } from './nodes.js';
import { selectorListText } from './selectors/text.js';

class TextWriter {
  readonly parts: string[] = [];
  private readonly heads = new Map<string, string>();
  private needsSemicolon = false;

  body({ declarations, children }: Body): void {
    this.declarations(declarations);
    for (const item of children) this.item(item);
  }

  private declarations(declarations: readonly Occurrence[]): void {
    for (const { entry } of declarations) {
      const { property, text, important } = entry;
      if (this.needsSemicolon) this.parts.push(';');
      this.parts.push(property.written, ':', text);
      if (important) this.parts.push(important === true ? '!important' : `!${important}`);
      this.needsSemicolon = true;
    }
  }

  private item(item: Item): void {
    if (item.kind === 'run') return this.body(item);
    if (this.needsSemicolon) this.parts.push(';');
    this.needsSemicolon = false;
    if (item.kind === 'style') {
      this.block(item.key || selectorListText(item.selectors), item);
    } else if (item.kind === 'group') {
      this.block(this.headOf(item), item);
    } else {
      this.parts.push(print(item.node));
    }
  }

  private headOf({ key, node }: GroupItem): string {
    let head = this.heads.get(key);
    if (head === undefined) this.heads.set(key, (head = print({ ...node, block: null }).slice(0, -1)));
    return head;
  }

  private block(head: string, body: Body): void {
    this.parts.push(head, '{');
    this.body(body);
    this.parts.push('}');
    this.needsSemicolon = false;
  }
}

/** What the generator would print for the nodes of `writeBody`. */
export function writeText(body: Body): string {
  const writer = new TextWriter();
  writer.body(body);
  return writer.parts.join('');
}
