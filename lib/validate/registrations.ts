import { decodeIdent } from '../ast/escapes.js';
import type { List } from '../ast/list.js';
import type { Atrule, CssNode } from '../ast/nodes.generated.js';
import { syntaxStringGrammar } from '../lexer/restrictions/syntax-string.js';
import { canonicalName } from '../tokenizer/compare.js';
import { descriptorValues } from './descriptors.js';
import type { Sheet } from './sheet.js';

/** The `syntax` of an `@property` rule. https://drafts.css-houdini.org/css-properties-values-api/#the-syntax-descriptor */
export interface Registration {
  /** As it was written. */
  syntax: string;
  /** For the lexer. */
  grammar: string;
  isUniversal: boolean;
}

export function registrationOf(rule: Atrule): Registration | undefined {
  const value = descriptorValues(rule).get('syntax');
  const string = value?.type === 'Value' ? value.children.first : null;
  if (string?.type !== 'String') return undefined;
  const grammar = syntaxStringGrammar(string.value);
  return grammar === null ? undefined : { syntax: string.value, grammar, isUniversal: string.value.trim() === '*' };
}

function collect(nodes: List<CssNode>, found: Map<string, Registration>): Map<string, Registration> {
  for (const node of nodes) {
    if (node.type !== 'Atrule' || node.block === null) continue;
    const registration = canonicalName(node.name) === 'property' ? registrationOf(node) : undefined;
    if (registration === undefined || node.prelude?.type !== 'AtrulePrelude') collect(node.block.children, found);
    else
      for (const name of node.prelude.children)
        if (name.type === 'Identifier') found.set(decodeIdent(name.name), registration);
  }
  return found;
}

/** The custom properties that a sheet registers, wherever it does so. The last rule for a name wins. */
export const registrations = (sheet: Sheet): Map<string, Registration> => collect(sheet.children, new Map());
