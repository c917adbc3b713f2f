import { clone } from '../../ast/clone.js';
import type { Atrule, CssNode, Declaration, Value } from '../../ast/nodes.generated.js';
import { ident, isCustomProperty, List } from '../../ast/utils.js';
import { generate } from '../../generator/index.js';
import { lexer } from '../../lexer/default-lexer.js';
import { parse } from '../../parser/index.js';
import { findAll, walk } from '../../walker/index.js';
import type { VisitContext, VisitorFunction, VisitorResult } from './visitor.js';

// This file uses the public API alone, so it also serves as the example of a plugin.

/** Colours by name. An array gives one declaration for each colour, so put the fallback first. */
export type ColorTable = Readonly<Record<string, string | readonly string[]>>;

/** The options of `namedColors`. */
export interface NamedColorsOptions {
  /** Where two tables have the same name, the later wins. */
  tables: readonly ColorTable[];
}

type Accepts = (value: Value) => boolean;

const parseValue = (text: string): Value =>
  parse(text, { context: 'value', parseCustomProperty: true, strict: true }) as Value;
const keyOf = (name: string): string => ident.decode(name).toLowerCase();
const isAtrule = (node: CssNode | null, name: string): node is Atrule =>
  node?.type === 'Atrule' && keyOf(node.name) === name;

function mergeTables(tables: readonly ColorTable[]): Map<string, readonly string[]> {
  const colors = new Map<string, readonly string[]>();
  for (const [name, given] of tables.flatMap((table) => Object.entries(table))) {
    const values = [given].flat();
    if (values.length === 0 || values.some((value) => typeof value !== 'string'))
      throw new TypeError(`The colour "${name}" must be a string or an array of strings`);
    colors.set(name.toLowerCase(), values);
  }
  return colors;
}

function parseColor(name: string, text: string): List<CssNode> {
  if (lexer.matchType('color', text).error) throw new TypeError(`The value of "${name}" is not a colour: ${text}`);
  return parseValue(text).children;
}

/** A copy of the value with some of its names replaced. */
function substitute(value: Value, names: readonly string[], colorOf: (name: string) => List<CssNode>): Value {
  const copy = clone(value);
  walk(copy, (node: CssNode, item, list) => {
    if (node.type === 'Identifier' && names.includes(keyOf(node.name))) list.replace(item, colorOf(keyOf(node.name)));
  });
  return copy;
}

/** A name in a fallback is judged as if the fallback were taken. */
function takeFallbacks(value: Value, isCandidate: (node: CssNode) => boolean): Value {
  const copy = clone(value);
  walk(copy, {
    leave(node: CssNode, item, list) {
      const fallback = node.type === 'Function' && keyOf(node.name) === 'var' ? node.children.last : null;
      if (fallback?.type === 'Value' && findAll(fallback, isCandidate).length > 0)
        list.replace(item, fallback.children);
    },
  });
  return copy;
}

/** The names that have to be colours for the value to be valid. A name that is valid as it stands is not ours. */
function namesOfColors(value: Value, names: readonly string[], accepts: Accepts): readonly string[] {
  const acceptsAsColors = (chosen: readonly string[]): boolean =>
    accepts(substitute(value, chosen, () => parseValue('#000').children));
  const without = (chosen: readonly string[], name: string): string[] => chosen.filter((other) => other !== name);
  if (accepts(value)) return [];
  // A table may hold a name that is also a keyword here, such as `left` in a gradient.
  const choices = [names, ...names.map((name) => without(names, name)), ...names.map((name) => [name])];
  let chosen = choices.find(acceptsAsColors) ?? [];
  for (const name of chosen) if (acceptsAsColors(without(chosen, name))) chosen = without(chosen, name);
  return chosen;
}

function registrationOf({ prelude, block }: Atrule): [name: string, syntax: string] | null {
  const descriptor = block?.children
    .toArray()
    .findLast((node) => node.type === 'Declaration' && keyOf(node.property) === 'syntax');
  const syntax = descriptor && findAll(descriptor, (node) => node.type === 'String')[0];
  return prelude && syntax?.type === 'String' ? [ident.decode(generate(prelude)), syntax.value] : null;
}

function acceptsSyntax(syntax: string | undefined): Accepts | null {
  if (!syntax?.includes('<color>')) return null;
  return (value) => {
    try {
      return lexer.match(syntax, value, { checkSubstitutions: true }).error === null;
    } catch {
      // A browser ignores an `@property` whose syntax is malformed.
      return false;
    }
  };
}

function grammarOf({ property }: Declaration, context: VisitContext, syntaxes: Map<string, string>): Accepts | null {
  const { atrule, rule } = context;
  if (isCustomProperty(property)) return acceptsSyntax(syntaxes.get(ident.decode(property)));
  if (isAtrule(atrule, 'property')) return acceptsSyntax(registrationOf(atrule)?.[1]);
  const outer = context.atrule;
  if (outer && !rule && lexer.getAtruleDescriptor(outer.name, property))
    return (value) => lexer.matchAtruleDescriptor(outer.name, property, value).error === null;
  return (value) => lexer.matchProperty(property, value, { checkSubstitutions: true }).error === null;
}

/**
 * A visitor that adds colour names. A name is replaced only where the grammar wants a colour, and in a custom property
 * only if an `@property` says `<color>`. CSS's own names win.
 *
 * @example
 * transform({ code: 'a { color: moss }', visitor: namedColors({ tables: [{ moss: '#8a9a5b' }] }) });
 */
export function namedColors({ tables }: NamedColorsOptions): VisitorFunction {
  const colors = mergeTables(tables);
  const isCandidate = (node: CssNode): boolean => node.type === 'Identifier' && colors.has(keyOf(node.name));
  const mayHoldName = (node: CssNode): boolean => node.type === 'Raw' || isCandidate(node);

  function replace(node: Declaration, context: VisitContext, syntaxes: Map<string, string>): VisitorResult {
    const accepts = findAll(node.value, mayHoldName).length > 0 && grammarOf(node, context, syntaxes);
    if (!accepts) return undefined;
    let value: Value;
    try {
      value = parseValue(generate(node.value));
    } catch {
      return undefined;
    }
    const candidates = [...new Set(findAll(value, isCandidate).map((name) => keyOf(generate(name))))];
    const names = candidates.length > 0 ? namesOfColors(takeFallbacks(value, isCandidate), candidates, accepts) : [];
    if (names.length === 0) return undefined;

    const valuesOf = (name: string): readonly string[] => colors.get(name) ?? [];
    const count = Math.max(...names.map((name) => valuesOf(name).length));
    const declarations = Array.from({ length: count }, (_, index) => {
      const colorOf = (name: string): List<CssNode> => parseColor(name, valuesOf(name)[index] ?? valuesOf(name).at(-1));
      return generate({ ...node, value: substitute(value, names, colorOf) });
    });
    // A condition has room for one declaration, and the last value of a custom property wins in every browser.
    const hasRoom = context.parent?.type === 'Block' || context.parent?.type === 'DeclarationList';
    return hasRoom && !isCustomProperty(node.property) ? declarations : declarations.slice(-1);
  }

  return () => {
    const syntaxes = new Map<string, string>();
    return {
      StyleSheet(sheet) {
        for (const node of findAll(sheet, (found) => isAtrule(found, 'property'))) {
          const registration = registrationOf(node as Atrule);
          if (registration) syntaxes.set(...registration);
        }
      },
      Declaration: (node, context) => replace(node, context, syntaxes),
    };
  };
}
