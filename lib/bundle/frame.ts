import type { CssNode } from '../ast/nodes.generated.js';
import { generate } from '../generator/index.js';
import { DefaultLimit } from '../tokenizer/limits.js';
import type { PassContext } from '../transform/context.js';
import type { ImportRule } from '../transform/dependencies/import-rule.js';
import type { Sheet } from './graph.js';
import { limitError } from './limits.js';

/** One condition of an `@import`, which becomes one at-rule around the imported rules. */
export type Condition = { readonly origin: CssNode; readonly key: string } & (
  | { readonly kind: 'media' | 'supports' | 'scope'; readonly argument: CssNode }
  | { readonly kind: 'layer'; name: string }
);

const knownConditions = /* @__PURE__ */ new WeakMap<ImportRule, Condition[]>();

/** From the outside in. A layer is declared only where the media query and `supports()` hold. */
function conditionsOf(rule: ImportRule): Condition[] {
  let conditions = knownConditions.get(rule);
  if (conditions) return conditions;
  conditions = [];
  const { node: origin, layer } = rule;
  for (const kind of ['media', 'supports', 'layer', 'scope'] as const) {
    if (kind === 'layer') {
      if (layer !== null) conditions.push({ kind, origin, name: layer, key: `layer ${layer}` });
    } else if (rule[kind]) {
      conditions.push({ kind, origin, argument: rule[kind], key: `${kind} ${generate(rule[kind])}` });
    }
  }
  knownConditions.set(rule, conditions);
  return conditions;
}

/** A place in the bundle: a condition within those of its parent. Imports with equal conditions share one. */
export class Frame {
  readonly depth: number;
  /** The sheets and remote addresses whose last import here has been found. */
  readonly placed = new Set<Sheet | string>();
  /** Those that have been entered here, and whether their rules are written. */
  readonly entered = new Map<Sheet | string, boolean>();
  private children: Map<string, Frame> | undefined;

  constructor(
    readonly parent: Frame | null = null,
    readonly condition: Condition | null = null,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The conditions, from the outside in. */
  path(): Frame[] {
    const frames: Frame[] = this.parent ? [this] : [];
    for (let outer = this.parent; outer?.parent; outer = outer.parent) frames.push(outer);
    return frames.toReversed();
  }

  /** The frame of what an `@import` in this frame brings in. */
  within(rule: ImportRule | null, context: PassContext): Frame {
    if (!rule) return this;
    const frame = conditionsOf(rule).reduce<Frame>((outer, condition) => outer.child(condition), this);
    const limit = context.options.maxDepth ?? DefaultLimit.MaxDepth;
    if (frame.depth <= limit) return frame;
    throw limitError('maxDepth', limit, 'The conditions of the imports nest deeper', rule.node, context);
  }

  /** The frame of one more condition. */
  child(condition: Condition): Frame {
    // Each anonymous layer is a new one.
    if (condition.kind === 'layer' && condition.name === '') return new Frame(this, { ...condition });
    let frame = this.children?.get(condition.key);
    if (frame) return frame;
    const isTest = condition.kind === 'media' || condition.kind === 'supports';
    const alreadyHolds = isTest && this.path().some((outer) => outer.condition?.key === condition.key);
    frame = alreadyHolds ? this : new Frame(this, condition);
    (this.children ??= new Map()).set(condition.key, frame);
    return frame;
  }
}
