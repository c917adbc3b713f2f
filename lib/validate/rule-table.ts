import type { Finding, Hook, Items, Rule } from './rule.js';
import { conflictingAttributes } from './rules/conflicting-attributes.js';
import { deprecated } from './rules/deprecated.js';
import { hack } from './rules/hack.js';
import { html } from './rules/html.js';
import { ignoredImportant } from './rules/ignored-important.js';
import { ignoredSelector } from './rules/ignored-selector.js';
import { invisibleCharacter } from './rules/invisible-character.js';
import { invalidInitialValue } from './rules/invalid-initial-value.js';
import { invalidMediaFeature } from './rules/invalid-media-feature.js';
import { invalidPrelude } from './rules/invalid-prelude.js';
import { invalidSelector } from './rules/invalid-selector.js';
import { invalidSubstitution } from './rules/invalid-substitution.js';
import { invalidUrl } from './rules/invalid-url.js';
import { invalidValue } from './rules/invalid-value.js';
import { lineComment } from './rules/line-comment.js';
import { medium } from './rules/medium.js';
import { misplacedAtRule } from './rules/misplaced-at-rule.js';
import { misplacedRule } from './rules/misplaced-rule.js';
import { missingDescriptor } from './rules/missing-descriptor.js';
import { missingSemicolon } from './rules/missing-semicolon.js';
import { profile } from './rules/profile.js';
import { registeredProperty } from './rules/registered-property.js';
import { strayBrace } from './rules/stray-brace.js';
import { strayDeclaration } from './rules/stray-declaration.js';
import { swallowedDeclaration } from './rules/swallowed-declaration.js';
import { syntaxError } from './rules/syntax-error.js';
import { targets } from './rules/targets.js';
import { unclosedBlock } from './rules/unclosed-block.js';
import { unclosedComment } from './rules/unclosed-comment.js';
import { unclosedString } from './rules/unclosed-string.js';
import { undeclaredNamespace } from './rules/undeclared-namespace.js';
import { unknownAtRule } from './rules/unknown-at-rule.js';
import { unknownDescriptor } from './rules/unknown-descriptor.js';
import { unknownMediaFeature } from './rules/unknown-media-feature.js';
import { unknownMediaType } from './rules/unknown-media-type.js';
import { unknownProperty } from './rules/unknown-property.js';
import { unknownPseudo } from './rules/unknown-pseudo.js';
import { vendorExtension } from './rules/vendor-extension.js';

/** Every rule. An item goes to them in this order, so the more specific explanation comes first. */
export const ruleTable = {
  // Reported while a sheet is read or its imports are followed.
  'unreadable-file': { severity: 'error' } as Rule,
  limit: { severity: 'error' } as Rule,
  encoding: { severity: 'warning' } as Rule,
  'import-not-followed': { severity: 'warning' } as Rule,
  'invalid-directive': { severity: 'warning' } as Rule,

  html,
  'line-comment': lineComment,
  'unclosed-comment': unclosedComment,
  'unclosed-string': unclosedString,
  'invalid-url': invalidUrl,
  'unclosed-block': unclosedBlock,
  'stray-declaration': strayDeclaration,

  hack,
  'missing-semicolon': missingSemicolon,
  'vendor-extension': vendorExtension,
  'unknown-at-rule': unknownAtRule,
  'syntax-error': syntaxError,
  'stray-brace': strayBrace,
  'misplaced-at-rule': misplacedAtRule,
  'misplaced-rule': misplacedRule,
  'invalid-prelude': invalidPrelude,
  'unknown-property': unknownProperty,
  'unknown-descriptor': unknownDescriptor,
  'invalid-value': invalidValue,
  'ignored-important': ignoredImportant,
  'missing-descriptor': missingDescriptor,
  'invalid-initial-value': invalidInitialValue,
  'unknown-pseudo': unknownPseudo,
  'undeclared-namespace': undeclaredNamespace,
  'invalid-selector': invalidSelector,
  'unknown-media-type': unknownMediaType,
  'unknown-media-feature': unknownMediaFeature,
  'invalid-media-feature': invalidMediaFeature,
  profile,

  'invalid-substitution': invalidSubstitution,
  'swallowed-declaration': swallowedDeclaration,
  'registered-property': registeredProperty,
  'invisible-character': invisibleCharacter,
  'ignored-selector': ignoredSelector,
  'conflicting-attributes': conflictingAttributes,
  medium,
  deprecated,
  targets,
};

/** The name of a rule of the validator. */
export type RuleName = keyof typeof ruleTable;

export type Reporter = (rule: RuleName, finding: Finding) => void;

/** One hook of one rule. Rules differ in shape, which would make each look-up of a hook in them slow. */
interface Check<Item> {
  name: RuleName;
  check: Hook<Item>;
  advisory: boolean;
}

const byHook = /* @__PURE__ */ new Map<keyof Items, Array<Check<never>>>();

export const allRules = (): Array<[RuleName, Rule]> => Object.entries(ruleTable) as Array<[RuleName, Rule]>;

/** The rules that have a hook, in order. */
export function rulesWith<Name extends keyof Items>(hook: Name): Array<Check<Items[Name]>> {
  let checks = byHook.get(hook);
  if (checks === undefined) {
    checks = allRules().flatMap(([name, { [hook]: check, advisory }]) =>
      check ? { name, check, advisory: advisory === true } : [],
    );
    byHook.set(hook, checks);
  }
  return checks as Array<Check<Items[Name]>>;
}
