// Written by `npm run data` (scripts/tables/nodes.mjs). Do not edit.
import type { Plain } from './node.js';
import type { AnPlusB } from './nodes/an-plus-b.js';
import type { Atrule } from './nodes/atrule.js';
import type { AtrulePrelude } from './nodes/atrule-prelude.js';
import type { AttributeSelector } from './nodes/attribute-selector.js';
import type { Block } from './nodes/block.js';
import type { Brackets } from './nodes/brackets.js';
import type { CDC } from './nodes/cdc.js';
import type { CDO } from './nodes/cdo.js';
import type { ClassSelector } from './nodes/class-selector.js';
import type { Combinator } from './nodes/combinator.js';
import type { Comment } from './nodes/comment.js';
import type { Condition } from './nodes/condition.js';
import type { Declaration } from './nodes/declaration.js';
import type { DeclarationList } from './nodes/declaration-list.js';
import type { Dimension } from './nodes/dimension.js';
import type { Feature } from './nodes/feature.js';
import type { FeatureFunction } from './nodes/feature-function.js';
import type { FeatureRange } from './nodes/feature-range.js';
import type { FunctionNode } from './nodes/function.js';
import type { GeneralEnclosed } from './nodes/general-enclosed.js';
import type { Hash } from './nodes/hash.js';
import type { Identifier } from './nodes/identifier.js';
import type { IdSelector } from './nodes/id-selector.js';
import type { Layer } from './nodes/layer.js';
import type { LayerList } from './nodes/layer-list.js';
import type { MediaQuery } from './nodes/media-query.js';
import type { MediaQueryList } from './nodes/media-query-list.js';
import type { NestingSelector } from './nodes/nesting-selector.js';
import type { Nth } from './nodes/nth.js';
import type { NumberNode } from './nodes/number.js';
import type { Operator } from './nodes/operator.js';
import type { Parentheses } from './nodes/parentheses.js';
import type { Percentage } from './nodes/percentage.js';
import type { PseudoClassSelector } from './nodes/pseudo-class-selector.js';
import type { PseudoElementSelector } from './nodes/pseudo-element-selector.js';
import type { Ratio } from './nodes/ratio.js';
import type { Raw } from './nodes/raw.js';
import type { Rule } from './nodes/rule.js';
import type { Scope } from './nodes/scope.js';
import type { Selector } from './nodes/selector.js';
import type { SelectorList } from './nodes/selector-list.js';
import type { StringNode } from './nodes/string.js';
import type { StyleSheet } from './nodes/style-sheet.js';
import type { SupportsDeclaration } from './nodes/supports-declaration.js';
import type { TypeSelector } from './nodes/type-selector.js';
import type { UnicodeRange } from './nodes/unicode-range.js';
import type { Url } from './nodes/url.js';
import type { Value } from './nodes/value.js';
import type { WhiteSpace } from './nodes/white-space.js';

export type {
  AnPlusB,
  Atrule,
  AtrulePrelude,
  AttributeSelector,
  Block,
  Brackets,
  CDC,
  CDO,
  ClassSelector,
  Combinator,
  Comment,
  Condition,
  Declaration,
  DeclarationList,
  Dimension,
  Feature,
  FeatureFunction,
  FeatureRange,
  FunctionNode,
  GeneralEnclosed,
  Hash,
  Identifier,
  IdSelector,
  Layer,
  LayerList,
  MediaQuery,
  MediaQueryList,
  NestingSelector,
  Nth,
  NumberNode,
  Operator,
  Parentheses,
  Percentage,
  PseudoClassSelector,
  PseudoElementSelector,
  Ratio,
  Raw,
  Rule,
  Scope,
  Selector,
  SelectorList,
  StringNode,
  StyleSheet,
  SupportsDeclaration,
  TypeSelector,
  UnicodeRange,
  Url,
  Value,
  WhiteSpace,
};

/** Any node of the tree. Its `type` tells which. */
export type CssNode =
  | AnPlusB
  | Atrule
  | AtrulePrelude
  | AttributeSelector
  | Block
  | Brackets
  | CDC
  | CDO
  | ClassSelector
  | Combinator
  | Comment
  | Condition
  | Declaration
  | DeclarationList
  | Dimension
  | Feature
  | FeatureFunction
  | FeatureRange
  | FunctionNode
  | GeneralEnclosed
  | Hash
  | Identifier
  | IdSelector
  | Layer
  | LayerList
  | MediaQuery
  | MediaQueryList
  | NestingSelector
  | Nth
  | NumberNode
  | Operator
  | Parentheses
  | Percentage
  | PseudoClassSelector
  | PseudoElementSelector
  | Ratio
  | Raw
  | Rule
  | Scope
  | Selector
  | SelectorList
  | StringNode
  | StyleSheet
  | SupportsDeclaration
  | TypeSelector
  | UnicodeRange
  | Url
  | Value
  | WhiteSpace;

/** Any node of a tree that has arrays in place of lists. */
export type CssNodePlain = Plain<CssNode>;

/** `Atrule` with arrays in place of lists. */
export type AtrulePlain = Plain<Atrule>;
/** `AtrulePrelude` with arrays in place of lists. */
export type AtrulePreludePlain = Plain<AtrulePrelude>;
/** `AttributeSelector` with arrays in place of lists. */
export type AttributeSelectorPlain = Plain<AttributeSelector>;
/** `Block` with arrays in place of lists. */
export type BlockPlain = Plain<Block>;
/** `Brackets` with arrays in place of lists. */
export type BracketsPlain = Plain<Brackets>;
/** `Condition` with arrays in place of lists. */
export type ConditionPlain = Plain<Condition>;
/** `Declaration` with arrays in place of lists. */
export type DeclarationPlain = Plain<Declaration>;
/** `DeclarationList` with arrays in place of lists. */
export type DeclarationListPlain = Plain<DeclarationList>;
/** `Feature` with arrays in place of lists. */
export type FeaturePlain = Plain<Feature>;
/** `FeatureFunction` with arrays in place of lists. */
export type FeatureFunctionPlain = Plain<FeatureFunction>;
/** `FeatureRange` with arrays in place of lists. */
export type FeatureRangePlain = Plain<FeatureRange>;
/** `FunctionNode` with arrays in place of lists. */
export type FunctionNodePlain = Plain<FunctionNode>;
/** `GeneralEnclosed` with arrays in place of lists. */
export type GeneralEnclosedPlain = Plain<GeneralEnclosed>;
/** `LayerList` with arrays in place of lists. */
export type LayerListPlain = Plain<LayerList>;
/** `MediaQuery` with arrays in place of lists. */
export type MediaQueryPlain = Plain<MediaQuery>;
/** `MediaQueryList` with arrays in place of lists. */
export type MediaQueryListPlain = Plain<MediaQueryList>;
/** `Nth` with arrays in place of lists. */
export type NthPlain = Plain<Nth>;
/** `Parentheses` with arrays in place of lists. */
export type ParenthesesPlain = Plain<Parentheses>;
/** `PseudoClassSelector` with arrays in place of lists. */
export type PseudoClassSelectorPlain = Plain<PseudoClassSelector>;
/** `PseudoElementSelector` with arrays in place of lists. */
export type PseudoElementSelectorPlain = Plain<PseudoElementSelector>;
/** `Ratio` with arrays in place of lists. */
export type RatioPlain = Plain<Ratio>;
/** `Rule` with arrays in place of lists. */
export type RulePlain = Plain<Rule>;
/** `Scope` with arrays in place of lists. */
export type ScopePlain = Plain<Scope>;
/** `Selector` with arrays in place of lists. */
export type SelectorPlain = Plain<Selector>;
/** `SelectorList` with arrays in place of lists. */
export type SelectorListPlain = Plain<SelectorList>;
/** `StyleSheet` with arrays in place of lists. */
export type StyleSheetPlain = Plain<StyleSheet>;
/** `SupportsDeclaration` with arrays in place of lists. */
export type SupportsDeclarationPlain = Plain<SupportsDeclaration>;
/** `Value` with arrays in place of lists. */
export type ValuePlain = Plain<Value>;
