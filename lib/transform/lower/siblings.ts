import type { Atrule, CssNode } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/index.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { basenameOf } from './nodes.js';

const headOf = (name: string, { prelude }: Atrule): string => `@${name} ${prelude ? generate(prelude) : ''}`;

/** What the author wrote in one list of rules, so that no prefixed rule is written twice. */
export class Siblings {
  private readonly nodes: readonly CssNode[];
  private heads: Set<string> | undefined;

  constructor(nodes: readonly CssNode[]) {
    this.nodes = nodes;
  }

  private has(head: string): boolean {
    this.heads ??= new Set(
      this.nodes.flatMap((node) => {
        if (node.type === 'Atrule' && basenameOf(node) === 'keyframes') return headOf(canonicalName(node.name), node);
        if (node.type !== 'Rule' || node.prelude.type === 'Raw') return [];
        return node.prelude.children.toArray().map((selector) => generate(selector));
      }),
    );
    return this.heads.has(head);
  }

  hasSelector(selector: CssNode): boolean {
    return this.has(generate(selector));
  }

  /** Whether the same animation is defined by an at-rule called `name`. */
  hasKeyframes(name: string, keyframes: Atrule): boolean {
    return this.has(headOf(name, keyframes));
  }
}
