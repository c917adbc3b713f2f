import { decodeIdent } from '../../ast/escapes.js';
import { isCustomProperty } from '../../ast/names.js';
import { nodeShapes } from '../../ast/node-tables.generated.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import type { Visit, Visitor } from './visitor.js';

export type Handler = Visit<CssNode>;

/** Finds a visitor's function for a node. */
export type Handlers = ReadonlyMap<string, (node: CssNode) => Handler | undefined>;

const NAME_FIELDS: Readonly<Record<string, string>> = { Declaration: 'property', Dimension: 'unit' };
const CASE_SENSITIVE = ['ClassSelector', 'IdSelector', 'Identifier', 'Layer'];

function byName(visitor: Visitor, type: string, table: object): (node: CssNode) => Handler | undefined {
  const field = NAME_FIELDS[type] ?? 'name';
  if (!Object.hasOwn(nodeShapes[type as CssNode['type']].structure, field))
    throw new TypeError(`A ${type} has no name, so its visitor must be a function`);
  const keepsCase = CASE_SENSITIVE.includes(type);
  const keyOf = (name: string): string => (keepsCase || isCustomProperty(name) ? name : asciiLowerCase(name));
  const handlers = new Map<string, Handler>();
  for (const [name, handler] of Object.entries(table)) {
    if (typeof handler !== 'function') throw new TypeError(`The visitor of ${type} "${name}" must be a function`);
    handlers.set(keyOf(name), (handler as Handler).bind(visitor));
  }
  return (node) => {
    const name = (node as unknown as Record<string, string | { name: string }>)[field];
    return handlers.get(keyOf(decodeIdent(typeof name === 'string' ? name : name.name)));
  };
}

/** A visitor's functions whose keys end in `suffix`, by node type. */
export function handlersOf(visitor: Visitor, suffix: '' | 'Exit'): Handlers {
  const handlers = new Map<string, (node: CssNode) => Handler | undefined>();
  for (const type of Object.keys(nodeShapes)) {
    const given = (visitor as Record<string, Handler | object | undefined>)[type + suffix];
    if (typeof given === 'function') {
      const handler = (given as Handler).bind(visitor);
      handlers.set(type, () => handler);
    } else if (given) handlers.set(type, byName(visitor, type, given));
  }
  return handlers;
}

/** A key such as Lightning CSS's `Length` would otherwise do nothing, and say nothing. */
export function checkKeys(visitor: Visitor): void {
  for (const key of Object.keys(visitor)) {
    const startsUpperCase = key[0] >= 'A' && key[0] <= 'Z';
    if (startsUpperCase && !Object.hasOwn(nodeShapes, key.endsWith('Exit') ? key.slice(0, -4) : key))
      throw new TypeError(`The visitor's key "${key}" is not a node type`);
  }
}
