import type { CssLocation } from '../tokenizer/offset-to-location.js';
import type { List } from './list.js';

/** What every node has. */
export interface CssNodeCommon {
  type: string;
  /** Where the node was in the source. Test it for truth: it is `null` when parsed without `positions`. */
  loc?: CssLocation | undefined;
}

/** `loc` is null without positions, though css-tree's types, which ours follow, only allow undefined. */
export const NO_LOCATION = null as unknown as undefined;

/** One thing that a field may hold: a node type's name, a primitive's constructor, null, or `[types]` for a list. */
export type FieldType = string | StringConstructor | NumberConstructor | BooleanConstructor | null | readonly string[];

/** What each field of a node type may hold. The walker follows the fields that hold nodes, in this order. */
export type NodeStructure = Readonly<Record<string, FieldType | readonly FieldType[]>>;

/** The walker's context fields that a node can fill. */
export type WalkContextName =
  'stylesheet' | 'atrule' | 'atrulePrelude' | 'rule' | 'selector' | 'block' | 'declaration' | 'function';

/** How a node type is built, for the walker and `checkStructure`. */
export interface NodeShape {
  structure: NodeStructure;
  walkContext?: WalkContextName | undefined;
}

type PlainField<Field> =
  Field extends List<infer Child> ? Array<Plain<Child>> : Field extends CssNodeCommon ? Plain<Field> : Field;

/** A node with arrays in place of its lists, at every depth. */
export type Plain<Node> = { [Key in keyof Node]: PlainField<Node[Key]> };
