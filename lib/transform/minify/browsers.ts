import type { Raw, Selector, Value } from '../../ast/nodes.generated.js';
import type { Support } from '../targets/support.js';

/**
 * What the minifier may assume of browsers. Without targets it writes nothing that an engine lacked in 2021, and
 * assumes nothing when it comes to dropping a fallback.
 */
export class Browsers {
  readonly hasTargets: boolean;
  readonly readsHexAlpha: boolean;
  readonly readsMediaRanges: boolean;

  constructor(private readonly support: Support) {
    this.hasTargets = support.hasTargets;
    this.readsHexAlpha = support.has('type.hex-color.alpha');
    this.readsMediaRanges = support.hasTargets && support.has('at-rule.media.range_syntax');
  }

  readsDeclaration(property: string, value: Value | Raw): boolean {
    return this.hasTargets && this.support.declaration({ property, value });
  }

  readsSelector(selector: Selector): boolean {
    return this.hasTargets && this.support.selector(selector);
  }

  /** Whether a shorthand that came later than its parts may replace them. */
  mayWriteShorthand(property: string, value: Value | Raw): boolean {
    return this.hasTargets
      ? this.support.declaration({ property, value })
      : !this.support.lacks(`property.${property}`);
  }
}
