import { Token } from '../../tokenizer/token-type.js';
import { descriptorValues } from '../descriptors.js';
import { headOf, nameIn, rangeOf, tokensIn } from '../range.js';
import { registrationOf } from '../registrations.js';
import type { AtruleItem, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** https://drafts.csswg.org/css-counter-styles/#counter-style-symbols */
function counterStyleProblem({ node }: AtruleItem, sheet: Sheet): string | undefined {
  const values = descriptorValues(node);
  const tokensOf = (name: string) => (values.has(name) ? tokensIn(sheet.css, rangeOf(values.get(name)!)) : []);
  const [first] = tokensOf('system');
  const system = first ? nameIn(sheet.css, first) : 'symbolic';
  if (system === 'extends') {
    const extra = ['symbols', 'additive-symbols'].find((name) => values.has(name));
    return extra && `no "${extra}" when it extends another`;
  }
  const needed = system === 'additive' ? 'additive-symbols' : 'symbols';
  if (!values.has(needed)) return `"${needed}"`;
  const symbols = tokensOf('symbols').filter(({ depth, type }) => depth === 0 && type !== Token.RightParenthesis);
  return (system === 'alphabetic' || system === 'numeric') && symbols.length < 2 ? 'at least two "symbols"' : undefined;
}

function whatIsNeeded(item: AtruleItem, sheet: Sheet): string | undefined {
  const { node, name, shape } = item;
  if (name === 'counter-style') return counterStyleProblem(item, sheet);
  if (shape?.required === undefined) return undefined;
  const values = descriptorValues(node);
  const needsInitial = name === 'property' && registrationOf(node, sheet)?.isUniversal === false;
  const missing = [...shape.required, ...(needsInitial ? ['initial-value'] : [])].filter(
    (descriptor) => !values.has(descriptor),
  );
  return missing.length > 0 ? missing.map((descriptor) => `"${descriptor}"`).join(' and ') : undefined;
}

/** An at-rule that lacks a descriptor without which it is ignored. */
export const missingDescriptor: Rule = {
  severity: 'error',
  atruleBlock(item, sheet) {
    const { node } = item;
    const needed = whatIsNeeded(item, sheet);
    return needed === undefined
      ? undefined
      : { ...headOf(node, node.name.length + 1), message: `@${node.name} needs ${needed}` };
  },
};
