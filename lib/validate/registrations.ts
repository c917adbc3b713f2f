import { decodeIdent, decodeString } from '../ast/escapes.js';
import type { Atrule } from '../ast/nodes.generated.js';
import { syntaxStringGrammar } from '../lexer/restrictions/syntax-string.js';
import { Token } from '../tokenizer/token-type.js';
import { descriptorValues } from './descriptors.js';
import { rangeOf, tokensIn } from './range.js';
import type { Sheet } from './sheet.js';

/** The `syntax` of an `@property` rule. https://drafts.css-houdini.org/css-properties-values-api/#the-syntax-descriptor */
interface Registration {
  /** As it was written. */
  syntax: string;
  /** For the lexer. */
  grammar: string;
  isUniversal: boolean;
}

export function registrationOf(rule: Atrule, sheet: Sheet): Registration | undefined {
  const value = descriptorValues(rule).get('syntax');
  const [string] = value ? tokensIn(sheet.css, rangeOf(value)) : [];
  if (string?.type !== Token.String) return undefined;
  const syntax = decodeString(sheet.text(string));
  const grammar = syntaxStringGrammar(syntax);
  return grammar === null ? undefined : { syntax, grammar, isUniversal: syntax.trim() === '*' };
}

/** The custom properties that a sheet registers, wherever it does so. The last rule for a name wins. */
export function registrations(sheet: Sheet): Map<string, Registration> {
  const found = new Map<string, Registration>();
  for (const rule of sheet.parts.atrulesNamed('property')) {
    const registration = registrationOf(rule, sheet);
    if (registration === undefined || rule.prelude?.type !== 'AtrulePrelude') continue;
    for (const name of rule.prelude.children) {
      if (name.type === 'Identifier') found.set(decodeIdent(name.name), registration);
    }
  }
  return found;
}
