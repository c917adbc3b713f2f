// The tree of a grammar: https://drafts.csswg.org/css-values-4/#value-defs

/** `@name` */
export interface DSNodeAtWord {
  type: 'AtKeyword';
  name: string;
}

/** `<boolean-expr[ term ]>` */
export interface DSNodeBoolean {
  type: 'Boolean';
  term: DSNode;
}

/** A comma, which a value leaves out beside a term that it leaves out. */
export interface DSNodeComma {
  type: 'Comma';
}

/** `name(`. Its arguments and the closing `)` are the terms after it. */
export interface DSNodeFunction {
  type: 'Function';
  name: string;
}

/** One of, one or more of, all in any order, all in order. */
export type DSNodeCombinator = '|' | '||' | '&&' | ' ';

/** Terms joined by one combinator. `explicit` means written in brackets, and `disallowEmpty` followed by `!`. */
export interface DSNodeGroup {
  type: 'Group';
  terms: DSNode[];
  combinator: DSNodeCombinator;
  disallowEmpty: boolean;
  explicit: boolean;
}

/** A literal keyword. */
export interface DSNodeKeyword {
  type: 'Keyword';
  name: string;
}

/** A term repeated `min` to `max` times. A `max` of 0 means no limit. */
export interface DSNodeMultiplier {
  type: 'Multiplier';
  comma: boolean;
  min: number;
  max: number;
  term: DSNodeMultiplied;
}

/** `<'name'>` */
export interface DSNodeProperty {
  type: 'Property';
  name: string;
}

/** Literal text. `value` includes the quotes. */
export interface DSNodeString {
  type: 'String';
  value: string;
}

/** One literal character, such as `/` or `)`. */
export interface DSNodeToken {
  type: 'Token';
  value: string;
}

/** `[min,max]`, with null for no bound. As in css-tree, a bound with a unit is its text, such as `'90deg'`. */
export interface DSNodeTypeOpts {
  type: 'Range';
  min: number | null;
  max: number | null;
}

/** `<name>` */
export interface DSNodeType {
  type: 'Type';
  name: string;
  opts: DSNodeTypeOpts | null;
}

/** A node that a multiplier can follow. */
export type DSNodeMultiplied =
  | DSNodeBoolean
  | DSNodeFunction
  | DSNodeGroup
  | DSNodeKeyword
  | DSNodeMultiplier
  | DSNodeProperty
  | DSNodeString
  | DSNodeToken
  | DSNodeType;

/** Any node of a grammar. */
export type DSNode = DSNodeMultiplied | DSNodeAtWord | DSNodeComma;
