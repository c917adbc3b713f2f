import type { Comment, StyleSheet } from '../../ast/nodes.generated.js';
import type { CssLocation } from '../../tokenizer/offset-to-location.js';

const MAP_MARKER = 'sourceMappingURL=';

/** Gathers the comments of a file that say something to a compiler. */
export class Comments {
  sourceMapUrl: string | undefined;
  private readonly licences: Comment[] = [];

  add(value: string, loc: CssLocation): void {
    if (value.startsWith('!') || value.includes('@license') || value.includes('@preserve'))
      this.licences.push({ type: 'Comment', loc, value });
    else if ((value.startsWith('# ') || value.startsWith('@ ')) && value.startsWith(MAP_MARKER, 2))
      this.sourceMapUrl = value.slice(2 + MAP_MARKER.length).trim();
  }

  /** Adds the licences that the parser left out. Each goes to the top level, right after the licence before it. */
  keepLicences({ children }: StyleSheet): void {
    const kept = new Map<string, typeof children.head>();
    for (let item = children.head; item !== null; item = item.next) {
      if (item.data.type === 'Comment' && !kept.has(item.data.value)) kept.set(item.data.value, item);
    }
    let previous: typeof children.head = null;
    for (const licence of this.licences) {
      let item = kept.get(licence.value);
      if (!item) {
        kept.set(licence.value, (item = children.createItem(licence)));
        children.insert(item, previous ? previous.next : children.head);
      }
      previous = item;
    }
  }
}
