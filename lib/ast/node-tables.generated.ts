// Written by `npm run data` (scripts/tables/nodes.mjs). Do not edit.
import * as AnPlusB from './nodes/an-plus-b.js';
import * as Atrule from './nodes/atrule.js';
import * as AtrulePrelude from './nodes/atrule-prelude.js';
import * as AttributeSelector from './nodes/attribute-selector.js';
import * as Block from './nodes/block.js';
import * as Brackets from './nodes/brackets.js';
import * as CDC from './nodes/cdc.js';
import * as CDO from './nodes/cdo.js';
import * as ClassSelector from './nodes/class-selector.js';
import * as Combinator from './nodes/combinator.js';
import * as Comment from './nodes/comment.js';
import * as Condition from './nodes/condition.js';
import * as Declaration from './nodes/declaration.js';
import * as DeclarationList from './nodes/declaration-list.js';
import * as Dimension from './nodes/dimension.js';
import * as Feature from './nodes/feature.js';
import * as FeatureFunction from './nodes/feature-function.js';
import * as FeatureRange from './nodes/feature-range.js';
import * as FunctionNode from './nodes/function.js';
import * as GeneralEnclosed from './nodes/general-enclosed.js';
import * as Hash from './nodes/hash.js';
import * as Identifier from './nodes/identifier.js';
import * as IdSelector from './nodes/id-selector.js';
import * as Layer from './nodes/layer.js';
import * as LayerList from './nodes/layer-list.js';
import * as MediaQuery from './nodes/media-query.js';
import * as MediaQueryList from './nodes/media-query-list.js';
import * as NestingSelector from './nodes/nesting-selector.js';
import * as Nth from './nodes/nth.js';
import * as NumberNode from './nodes/number.js';
import * as Operator from './nodes/operator.js';
import * as Parentheses from './nodes/parentheses.js';
import * as Percentage from './nodes/percentage.js';
import * as PseudoClassSelector from './nodes/pseudo-class-selector.js';
import * as PseudoElementSelector from './nodes/pseudo-element-selector.js';
import * as Ratio from './nodes/ratio.js';
import * as Raw from './nodes/raw.js';
import * as Rule from './nodes/rule.js';
import * as Scope from './nodes/scope.js';
import * as Selector from './nodes/selector.js';
import * as SelectorList from './nodes/selector-list.js';
import * as StringNode from './nodes/string.js';
import * as StyleSheet from './nodes/style-sheet.js';
import * as SupportsDeclaration from './nodes/supports-declaration.js';
import * as TypeSelector from './nodes/type-selector.js';
import * as UnicodeRange from './nodes/unicode-range.js';
import * as Url from './nodes/url.js';
import * as Value from './nodes/value.js';
import * as WhiteSpace from './nodes/white-space.js';

export const nodeShapes = {
  AnPlusB: AnPlusB.shape,
  Atrule: Atrule.shape,
  AtrulePrelude: AtrulePrelude.shape,
  AttributeSelector: AttributeSelector.shape,
  Block: Block.shape,
  Brackets: Brackets.shape,
  CDC: CDC.shape,
  CDO: CDO.shape,
  ClassSelector: ClassSelector.shape,
  Combinator: Combinator.shape,
  Comment: Comment.shape,
  Condition: Condition.shape,
  Declaration: Declaration.shape,
  DeclarationList: DeclarationList.shape,
  Dimension: Dimension.shape,
  Feature: Feature.shape,
  FeatureFunction: FeatureFunction.shape,
  FeatureRange: FeatureRange.shape,
  Function: FunctionNode.shape,
  GeneralEnclosed: GeneralEnclosed.shape,
  Hash: Hash.shape,
  Identifier: Identifier.shape,
  IdSelector: IdSelector.shape,
  Layer: Layer.shape,
  LayerList: LayerList.shape,
  MediaQuery: MediaQuery.shape,
  MediaQueryList: MediaQueryList.shape,
  NestingSelector: NestingSelector.shape,
  Nth: Nth.shape,
  Number: NumberNode.shape,
  Operator: Operator.shape,
  Parentheses: Parentheses.shape,
  Percentage: Percentage.shape,
  PseudoClassSelector: PseudoClassSelector.shape,
  PseudoElementSelector: PseudoElementSelector.shape,
  Ratio: Ratio.shape,
  Raw: Raw.shape,
  Rule: Rule.shape,
  Scope: Scope.shape,
  Selector: Selector.shape,
  SelectorList: SelectorList.shape,
  String: StringNode.shape,
  StyleSheet: StyleSheet.shape,
  SupportsDeclaration: SupportsDeclaration.shape,
  TypeSelector: TypeSelector.shape,
  UnicodeRange: UnicodeRange.shape,
  Url: Url.shape,
  Value: Value.shape,
  WhiteSpace: WhiteSpace.shape,
};

export const nodeParsers = {
  AnPlusB: AnPlusB.parse,
  Atrule: Atrule.parse,
  AtrulePrelude: AtrulePrelude.parse,
  AttributeSelector: AttributeSelector.parse,
  Block: Block.parse,
  Brackets: Brackets.parse,
  CDC: CDC.parse,
  CDO: CDO.parse,
  ClassSelector: ClassSelector.parse,
  Combinator: Combinator.parse,
  Comment: Comment.parse,
  Condition: Condition.parse,
  Declaration: Declaration.parse,
  DeclarationList: DeclarationList.parse,
  Dimension: Dimension.parse,
  Feature: Feature.parse,
  FeatureFunction: FeatureFunction.parse,
  FeatureRange: FeatureRange.parse,
  Function: FunctionNode.parse,
  GeneralEnclosed: GeneralEnclosed.parse,
  Hash: Hash.parse,
  Identifier: Identifier.parse,
  IdSelector: IdSelector.parse,
  Layer: Layer.parse,
  LayerList: LayerList.parse,
  MediaQuery: MediaQuery.parse,
  MediaQueryList: MediaQueryList.parse,
  NestingSelector: NestingSelector.parse,
  Nth: Nth.parse,
  Number: NumberNode.parse,
  Operator: Operator.parse,
  Parentheses: Parentheses.parse,
  Percentage: Percentage.parse,
  PseudoClassSelector: PseudoClassSelector.parse,
  PseudoElementSelector: PseudoElementSelector.parse,
  Ratio: Ratio.parse,
  Raw: Raw.parse,
  Rule: Rule.parse,
  Scope: Scope.parse,
  Selector: Selector.parse,
  SelectorList: SelectorList.parse,
  String: StringNode.parse,
  StyleSheet: StyleSheet.parse,
  SupportsDeclaration: SupportsDeclaration.parse,
  TypeSelector: TypeSelector.parse,
  UnicodeRange: UnicodeRange.parse,
  Url: Url.parse,
  Value: Value.parse,
  WhiteSpace: WhiteSpace.parse,
};

export const nodePrinters = {
  AnPlusB: AnPlusB.print,
  Atrule: Atrule.print,
  AtrulePrelude: AtrulePrelude.print,
  AttributeSelector: AttributeSelector.print,
  Block: Block.print,
  Brackets: Brackets.print,
  CDC: CDC.print,
  CDO: CDO.print,
  ClassSelector: ClassSelector.print,
  Combinator: Combinator.print,
  Comment: Comment.print,
  Condition: Condition.print,
  Declaration: Declaration.print,
  DeclarationList: DeclarationList.print,
  Dimension: Dimension.print,
  Feature: Feature.print,
  FeatureFunction: FeatureFunction.print,
  FeatureRange: FeatureRange.print,
  Function: FunctionNode.print,
  GeneralEnclosed: GeneralEnclosed.print,
  Hash: Hash.print,
  Identifier: Identifier.print,
  IdSelector: IdSelector.print,
  Layer: Layer.print,
  LayerList: LayerList.print,
  MediaQuery: MediaQuery.print,
  MediaQueryList: MediaQueryList.print,
  NestingSelector: NestingSelector.print,
  Nth: Nth.print,
  Number: NumberNode.print,
  Operator: Operator.print,
  Parentheses: Parentheses.print,
  Percentage: Percentage.print,
  PseudoClassSelector: PseudoClassSelector.print,
  PseudoElementSelector: PseudoElementSelector.print,
  Ratio: Ratio.print,
  Raw: Raw.print,
  Rule: Rule.print,
  Scope: Scope.print,
  Selector: Selector.print,
  SelectorList: SelectorList.print,
  String: StringNode.print,
  StyleSheet: StyleSheet.print,
  SupportsDeclaration: SupportsDeclaration.print,
  TypeSelector: TypeSelector.print,
  UnicodeRange: UnicodeRange.print,
  Url: Url.print,
  Value: Value.print,
  WhiteSpace: WhiteSpace.print,
};
