// The built-in grammars, which the restrictions were written for.
import { atrules, properties, types } from '../../data/grammars.generated.js';
import { lookup } from '../ast/lookup.js';
import type { LexerConfig } from './config.js';
import type { SyntaxDescriptor } from './descriptor.js';
import type { Check } from './restriction.js';
import { restrictions } from './restrictions/index.js';

/** The part of the default config that matching depends on. */
export const stockConfig = { generic: true, types, properties, atrules } satisfies LexerConfig;

/** Whether a lexer with this config matches just what the default one does. */
export function isStock(config: LexerConfig): boolean {
  return (
    config.generic === true && config.types === types && config.properties === properties && config.atrules === atrules
  );
}

/** A rule in prose, and how a lexer's grammar relates to the one that it narrows. */
interface Restriction {
  check: Check;
  original: string;
  /** The alternatives that a dialect appended. */
  addition: string | null;
}

function checkAndGrammarOf({ type, name, parent }: SyntaxDescriptor): [Check | undefined, string | null | undefined] {
  if (type === 'Type') return [lookup(restrictions.types, name), types[name]];
  if (type === 'Property') return [lookup(restrictions.properties, name), properties[name]];
  if (type === 'AtrulePrelude') return [lookup(restrictions.preludes, name), atrules[name]?.prelude];
  return [lookup(restrictions.descriptors, `${parent}/${name}`), atrules[parent as string]?.descriptors?.[name]];
}

/** Null if the grammar has no rule in prose, or if a dialect replaced it. */
export function findRestriction(descriptor: SyntaxDescriptor): Restriction | null {
  const [check, original] = checkAndGrammarOf(descriptor);
  const { definition } = descriptor;
  if (!check || !original || typeof definition !== 'string' || !definition.startsWith(original)) return null;
  const rest = definition.slice(original.length).trim();
  if (rest === '') return { check, original, addition: null };
  return rest.startsWith('|') && !rest.startsWith('||') ? { check, original, addition: rest.slice(1) } : null;
}
