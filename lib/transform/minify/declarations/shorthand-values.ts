// Between a shorthand's value and the values of its parts.
import type { ShorthandForm } from '../../../../data/minify/shorthand-forms.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { identifier, isNumber, join, numeric } from '../nodes.js';
import { sourceOfSide } from '../values/repeated-sides.js';
import { accepts } from '../values/subject.js';

/** The value of each part, or null if we cannot tell. */
export function splitShorthand(nodes: CssNode[], form: ShorthandForm, parts: readonly string[]): CssNode[][] | null {
  if (form.layout === 'repeat') {
    const values: CssNode[][] = [];
    for (let index = 0; index < parts.length; index++) {
      values.push(index < nodes.length ? [nodes[index]] : values[sourceOfSide(index)]);
    }
    return values;
  }
  if (form.layout !== 'any-order') return null;
  const values = parts.map((part, index) => {
    const omitted = form.omitted?.[index];
    const node = nodes.find((each) => accepts(part, [each])) ?? (omitted ? identifier(omitted) : null);
    return node && [node];
  });
  return values.every((value) => value !== null) ? values : null;
}

/** The shorthand's value, in full, or null if it cannot say this. */
export function joinShorthand(values: CssNode[][], form: ShorthandForm): CssNode[] | null {
  if (form.layout === 'slashes') return join(values, '/');
  if (values.some((value) => value.length !== 1)) return null;
  const nodes = values.flat();
  // Internet Explorer drops a `flex` whose basis has no unit.
  return form.layout === 'spaces' && isNumber(nodes.at(-1), 0) ? nodes.with(-1, numeric('0', 'px')) : nodes;
}
