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

export type AtrulePlain = Plain<Atrule>;
export type AtrulePreludePlain = Plain<AtrulePrelude>;
export type AttributeSelectorPlain = Plain<AttributeSelector>;
export type BlockPlain = Plain<Block>;
export type BracketsPlain = Plain<Brackets>;
export type ConditionPlain = Plain<Condition>;
export type DeclarationPlain = Plain<Declaration>;
export type DeclarationListPlain = Plain<DeclarationList>;
export type FeaturePlain = Plain<Feature>;
export type FeatureFunctionPlain = Plain<FeatureFunction>;
export type FeatureRangePlain = Plain<FeatureRange>;
export type FunctionNodePlain = Plain<FunctionNode>;
export type GeneralEnclosedPlain = Plain<GeneralEnclosed>;
export type LayerListPlain = Plain<LayerList>;
export type MediaQueryPlain = Plain<MediaQuery>;
export type MediaQueryListPlain = Plain<MediaQueryList>;
export type NthPlain = Plain<Nth>;
export type ParenthesesPlain = Plain<Parentheses>;
export type PseudoClassSelectorPlain = Plain<PseudoClassSelector>;
export type PseudoElementSelectorPlain = Plain<PseudoElementSelector>;
export type RatioPlain = Plain<Ratio>;
export type RulePlain = Plain<Rule>;
export type ScopePlain = Plain<Scope>;
export type SelectorPlain = Plain<Selector>;
export type SelectorListPlain = Plain<SelectorList>;
export type StyleSheetPlain = Plain<StyleSheet>;
export type SupportsDeclarationPlain = Plain<SupportsDeclaration>;
export type ValuePlain = Plain<Value>;
