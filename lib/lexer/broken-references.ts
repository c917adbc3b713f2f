import { generate } from '../definition-syntax/generate.js';
import { walk } from '../definition-syntax/walk.js';
import type { Definitions, SyntaxDescriptor } from './descriptor.js';

/** The grammars that refer to an undefined one, directly or through others. */
export interface LexerValidationResult {
  errors: string[];
  types: string[];
  properties: string[];
}

export function findBrokenReferences({ types, properties }: Definitions): LexerValidationResult | null {
  const errors: string[] = [];
  const verdicts = new Map<SyntaxDescriptor, boolean>();
  const isBroken = (descriptor: SyntaxDescriptor): boolean => {
    if (!verdicts.has(descriptor)) {
      verdicts.set(descriptor, false);
      const { syntax, name } = descriptor;
      const user = descriptor.type === 'Type' ? `<${name}>` : `<'${name}'>`;
      if (syntax === null) return false;
      walk(syntax, (node) => {
        if ((node.type !== 'Type' && node.type !== 'Property') || verdicts.get(descriptor)) return;
        const target = (node.type === 'Type' ? types : properties)[node.name];
        if (target !== undefined && !isBroken(target)) return;
        const used = generate(node.type === 'Type' ? { ...node, opts: null } : node);
        errors.push(`${user} used ${target ? 'broken' : 'missed'} syntax definition ${used}`);
        verdicts.set(descriptor, true);
      });
    }
    return verdicts.get(descriptor) as boolean;
  };
  const brokenIn = (table: Record<string, SyntaxDescriptor>): string[] =>
    Object.keys(table).filter((name) => isBroken(table[name]));
  const result = { errors, types: brokenIn(types), properties: brokenIn(properties) };
  return errors.length > 0 ? result : null;
}
