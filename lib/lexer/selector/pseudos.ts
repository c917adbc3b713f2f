import { SPEC_PSEUDO_CLASSES, SPEC_PSEUDO_ELEMENTS } from '../../../data/pseudos.generated.js';
import {
  ARGUMENTS,
  EXTRA_PSEUDO_CLASSES,
  EXTRA_PSEUDO_ELEMENTS,
  FOLLOWERS,
  NOT_AFTER_ELEMENT,
  NOT_STATES,
  SINGLE_COLON_PSEUDO_ELEMENTS,
} from '../../../data/pseudos.js';
import { vendorPrefix } from '../../ast/names.js';
import type { CssNode, PseudoClassSelector, PseudoElementSelector } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';

export type Pseudo = PseudoClassSelector | PseudoElementSelector;
export type ArgumentKind = keyof typeof ARGUMENTS;

type Names = ReadonlySet<string>;

interface Tables {
  classes: Names;
  elements: Names;
  singleColon: Names;
  notStates: Names;
  notAfterElement: Names;
  followers: ReadonlyMap<string, { classes: Names; elements: Names }>;
  argumentKinds: ReadonlyMap<string, ArgumentKind>;
}

const setOf = (names: string): Names => new Set(names.split(' '));

function withExtras(names: string, extras: Readonly<Record<string, string>>): Names {
  const prefixed = Object.entries(extras).flatMap(([prefix, list]) => list.split(' ').map((name) => prefix + name));
  return new Set([...names.split(' '), ...prefixed]);
}

function buildTables(): Tables {
  return {
    classes: withExtras(SPEC_PSEUDO_CLASSES, EXTRA_PSEUDO_CLASSES),
    elements: withExtras(SPEC_PSEUDO_ELEMENTS, EXTRA_PSEUDO_ELEMENTS),
    singleColon: setOf(SINGLE_COLON_PSEUDO_ELEMENTS),
    notStates: setOf(NOT_STATES),
    notAfterElement: setOf(NOT_AFTER_ELEMENT),
    followers: new Map(
      FOLLOWERS.flatMap(([after, classes, elements]) => {
        const allowed = { classes: setOf(classes), elements: setOf(elements) };
        return after.split(' ').map((name) => [name, allowed] as const);
      }),
    ),
    argumentKinds: new Map(
      Object.entries(ARGUMENTS).flatMap(([kind, names]) =>
        names.split(' ').map((name) => [name, kind as ArgumentKind] as const),
      ),
    ),
  };
}

let built: Tables | undefined;
const tables = (): Tables => (built ??= buildTables());

/** The known pseudo-classes, as `pseudoKey` spells them. */
export const pseudoClassNames = (): Names => tables().classes;

/** The known pseudo-elements, as `pseudoKey` spells them. */
export const pseudoElementNames = (): Names => tables().elements;

/** A pseudo's name in the tables: lowercase, unescaped, with no colons, and with `()` if it is functional. */
export function pseudoKey(node: Pseudo): string {
  const name = canonicalName(node.name);
  if (node.children) return `${name}()`;
  // `:not\(\)` is not `:not()`.
  return name.endsWith(')') ? node.name : name;
}

/** Whether the node is a pseudo-element, be it one like `:before` that the parser takes for a pseudo-class. */
export function isPseudoElement(node: CssNode): boolean {
  if (node.type !== 'PseudoClassSelector') return node.type === 'PseudoElementSelector';
  return !node.children && mayHaveOneColon(canonicalName(node.name));
}

/** Whether the pseudo-element with this lowercase name may be written with one colon. */
export const mayHaveOneColon = (name: string): boolean => tables().singleColon.has(name);

export function argumentKindOf(key: string): ArgumentKind | undefined {
  return tables().argumentKinds.get(key);
}

/** Whether the pseudo `key` may follow the pseudo-element `owner`. */
export function mayFollow(owner: string, key: string, isElement: boolean): boolean {
  const { followers, notStates, notAfterElement } = tables();
  const entry = followers.get(owner) ?? followers.get(vendorPrefix(owner));
  const allowed = isElement ? entry?.elements : entry?.classes;
  if (allowed === undefined) return false;
  return allowed.has('*') ? !(isElement ? notAfterElement : notStates).has(key) : allowed.has(key);
}
