import { TextBuffer } from '../../generator/text-buffer.js';
// Each selector and declaration was printed when it was read. Joining those texts saves building and printing a tree.
import type { Entry, Occurrence } from './declarations/pool.js';
import { selectorsOf, type Body, type GroupItem, type Item } from './items.js';
import { print } from './nodes.js';
import { selectorListText } from './selectors/text.js';

function printEntry({ property, text, important }: Entry): string {
  return `${property.written}:${text}${important ? `!${important === true ? 'important' : important}` : ''}`;
}

class TextWriter extends TextBuffer {
  private readonly heads = new Map<string, string>();
  private needsSemicolon = false;

  body({ declarations, children }: Body): void {
    this.declarations(declarations);
    for (const item of children) this.item(item);
  }

  private declarations(declarations: readonly Occurrence[]): void {
    for (const { entry } of declarations) {
      if (this.needsSemicolon) this.append(';');
      this.append((entry.css ??= printEntry(entry)));
      this.needsSemicolon = true;
    }
  }

  private item(item: Item): void {
    if (item.kind === 'run') return this.body(item);
    if (this.needsSemicolon) this.append(';');
    this.needsSemicolon = false;
    if (item.kind === 'style') {
      this.block(item.key || selectorListText(selectorsOf(item)), item);
    } else if (item.kind === 'group') {
      this.block(this.headOf(item), item);
    } else {
      this.append(print(item.node));
    }
  }

  private headOf({ key, node }: GroupItem): string {
    let head = this.heads.get(key);
    if (head === undefined) this.heads.set(key, (head = print({ ...node, block: null }).slice(0, -1)));
    return head;
  }

  private block(head: string, body: Body): void {
    this.append(`${head}{`);
    this.body(body);
    this.append('}');
    this.needsSemicolon = false;
  }
}

/** What the generator would print for the nodes of `writeBody`. */
export function writeText(body: Body): string {
  const writer = new TextWriter();
  writer.body(body);
  return writer.css;
}
