import { List } from '../ast/list.js';
import type { FieldType, NodeStructure } from '../ast/node.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { WalkFunction } from '../walker/types.js';

/** A fault in the shape of a node. */
export interface StructureWarning {
  node: CssNode;
  message: string;
}

/** The shape of a node type. */
export interface StructureChecker {
  /** The type of each field, as text. */
  readonly docs: Record<string, string>;
  /** Reports each field that is missing, unknown or of the wrong type. It does not look into child nodes. */
  check(node: CssNode, warn: (node: CssNode, message: string) => void): void;
}

const alternativesOf = (field: NodeStructure[string]): readonly FieldType[] =>
  Array.isArray(field) ? field : [field as FieldType];

function describe(type: FieldType): string {
  if (Array.isArray(type)) return `List<${type.join(' | ') || 'any'}>`;
  return typeof type === 'function' ? type.name.toLowerCase() : String(type);
}

function fits(value: unknown, type: FieldType): boolean {
  if (Array.isArray(type)) return value instanceof List;
  if (typeof type === 'function') return typeof value === describe(type);
  return type === null ? value === null : (value as CssNode | null | undefined)?.type === type;
}

function isPosition(position: Record<string, number> | undefined): boolean {
  return ['offset', 'line', 'column'].every((key) => Number.isInteger(position?.[key]) && position![key] >= 0);
}

/** The path of what is wrong in `loc`, or null. */
function findWrongInLocation(loc: unknown): string | null {
  if (loc === null) return null;
  if (typeof loc !== 'object') return 'loc';
  const { source, start, end } = loc as { source: unknown; start?: never; end?: never };
  if (typeof source !== 'string') return 'loc.source';
  return !isPosition(start) ? 'loc.start' : !isPosition(end) ? 'loc.end' : null;
}

function createChecker(type: string, structure: NodeStructure): StructureChecker {
  return {
    get docs() {
      const fields = Object.entries(structure).map(([key, field]) => [
        key,
        alternativesOf(field).map(describe).join(' | '),
      ]);
      return { type: `"${type}"`, ...Object.fromEntries(fields) };
    },
    check(node, warn) {
      for (const [key, value] of Object.entries(node)) {
        let wrong: string | null = null;
        if (key === 'loc') wrong = findWrongInLocation(value);
        else if (Object.hasOwn(structure, key))
          wrong = alternativesOf(structure[key]).some((each) => fits(value, each)) ? null : key;
        else if (key !== 'type') warn(node, `Unknown field \`${key}\` for ${type} node type`);
        if (wrong !== null) warn(node, `Bad value for \`${type}.${wrong}\``);
      }
      for (const key of ['loc', ...Object.keys(structure)]) {
        if (!Object.hasOwn(node, key)) warn(node, `Field \`${type}.${key}\` is missed`);
      }
    },
  };
}

export function createCheckers(nodes: Record<string, unknown> = {}): Record<string, StructureChecker> {
  const checkers: Record<string, StructureChecker> = Object.create(null);
  for (const [type, definition] of Object.entries(nodes)) {
    const { structure } = definition as { structure?: NodeStructure };
    if (!structure) throw new Error(`Missed \`structure\` field in \`${type}\` node type definition`);
    checkers[type] = createChecker(type, structure);
  }
  return checkers;
}

/** Whether every field that should hold nodes does, which the walker takes for granted. */
function canBeWalked(node: CssNode, { docs }: StructureChecker): boolean {
  return Object.entries(docs).every(([key, types]) => {
    const value: unknown = node[key as keyof CssNode];
    const isPrimitive = key === 'type' || types.toLowerCase() === types;
    return isPrimitive || (value === null ? types.includes('null') : typeof value === 'object');
  });
}

export function findStructureWarnings(
  ast: CssNode,
  checkers: Record<string, StructureChecker>,
  walk: WalkFunction,
): StructureWarning[] {
  const warnings: StructureWarning[] = [];
  const warn = (node: CssNode, message: string): void => void warnings.push({ node, message });
  walk(ast, (node: CssNode) => {
    const { length } = warnings;
    const checker = checkers[node.type];
    if (checker) checker.check(node, warn);
    else warn(node, `Unknown node type \`${node.type}\``);
    return warnings.length === length || (checker && canBeWalked(node, checker)) ? undefined : walk.skip;
  });
  return warnings;
}
