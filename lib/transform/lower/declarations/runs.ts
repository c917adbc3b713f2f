import { isCustomProperty } from '../../../ast/names.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { propertiesInteract } from '../../property-relations.js';

/** Contents of a block that apply under the same guards. */
export interface Run {
  readonly guards: readonly string[];
  readonly nodes: CssNode[];
}

/** Each new declaration is compared with this many at most. */
const MAX_WAITING_PROPERTIES = 64;

/** Cuts a block into runs. A guarded declaration waits, to share its rule with others, while that keeps the cascade. */
export class Runs {
  private readonly runs: Run[] = [{ guards: [], nodes: [] }];
  /** The index of the last run for each list of guards. The unguarded run comes before all that wait. */
  private open = new Map([['', 0]]);
  private readonly waitingCustom = new Map<string, number>();
  private readonly waiting = new Map<string, number>();

  /** The last run that holds a declaration which `name` has to follow. A nested rule, with no name, follows all. */
  private lastRival(name: string | null): number {
    if (name === null || this.waiting.size > MAX_WAITING_PROPERTIES) return this.runs.length - 1;
    if (isCustomProperty(name)) return this.waitingCustom.get(name) ?? 0;
    let last = 0;
    for (const [other, index] of this.waiting) if (index > last && propertiesInteract(name, other)) last = index;
    return last;
  }

  add(node: CssNode, name: string | null, guards: readonly string[]): void {
    const key = guards.join();
    let index = this.open.get(key);
    if (index === undefined || index < this.lastRival(name)) {
      index = this.runs.push({ guards, nodes: [] }) - 1;
      if (key === '') {
        this.open = new Map();
        this.waiting.clear();
        this.waitingCustom.clear();
      }
      this.open.set(key, index);
    }
    this.runs[index].nodes.push(node);
    if (key !== '' && name !== null) (isCustomProperty(name) ? this.waitingCustom : this.waiting).set(name, index);
  }

  finish(): Run[] {
    return this.runs.filter(({ nodes }) => nodes.length > 0);
  }
}
