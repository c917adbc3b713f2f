import { deprecatedMediaTypes, mediaTypes } from '../lexer/features.js';
import { listTargets } from '../transform/targets/targets.js';
import { ruleTable } from './rule-table.js';
import { suggest } from './suggest.js';
import type { ValidateOptions } from './types.js';

function checkChoice(what: string, value: string | undefined, choices: readonly string[], listed = true): void {
  if (value === undefined || choices.includes(value)) return;
  const near = suggest(String(value), choices);
  const advice = near ? ` Did you mean "${near}"?` : listed ? ` Use one of: ${choices.join(', ')}.` : '';
  throw new TypeError(`Unknown ${what} "${value}".${advice}`);
}

/** Throws a `TypeError` for a misspelt option, which would otherwise change the verdict without a word. */
export function checkOptions({ context, profile, medium, rules, targets }: ValidateOptions): void {
  listTargets(targets);
  checkChoice('context', context, ['stylesheet', 'declarationList']);
  checkChoice('profile', profile, ['latest', 'css2', 'css1']);
  checkChoice('medium', medium?.toLowerCase(), [...mediaTypes, ...deprecatedMediaTypes]);
  for (const [name, level] of Object.entries(rules ?? {})) {
    checkChoice('rule', name, Object.keys(ruleTable), false);
    checkChoice('severity', level, ['off', 'warning', 'error']);
  }
}
