import { describePlace } from '../place.js';
import { rangeOf } from '../range.js';
import type { Rule } from '../rule.js';

/** A style rule in a block that holds only declarations. */
export const misplacedRule: Rule = {
  severity: 'error',
  rule({ node, place }) {
    if (place.holds === 'rules' || place.holds === 'style' || place.holds === 'keyframes') return undefined;
    return { ...rangeOf(node.prelude), message: `A rule cannot be inside ${describePlace(place)}` };
  },
};
