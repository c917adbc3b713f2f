import { untrackedForms } from '../../../data/untracked-forms.js';
import type { Declaration } from '../../ast/nodes.generated.js';
import { lexer } from '../../lexer/default-lexer.js';
import { canonicalName } from '../../tokenizer/compare.js';

/** Whether a value has a form from a draft that the browser data says nothing about. */
export function isUntracked({ property, value }: Pick<Declaration, 'property' | 'value'>): boolean {
  const name = canonicalName(property);
  return untrackedForms.some(([names, grammar]) => {
    if (!names.includes(name) || !names.split(' ').includes(name)) return false;
    return lexer.match(grammar, value).matched !== null;
  });
}
