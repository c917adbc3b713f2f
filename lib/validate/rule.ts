import type { AtruleShape } from '../../data/at-rule-shapes.js';
import type {
  Atrule,
  CssNode,
  Feature,
  FeatureFunction,
  FeatureRange,
  GeneralEnclosed,
  MediaQuery,
} from '../ast/nodes.generated.js';
import type { Raw, Rule as StyleRule, Selector } from '../ast/nodes.generated.js';
import type { QueryKind } from '../lexer/features.js';
import type { SelectorError } from '../lexer/selector/selector-error.js';
import type { Token } from '../tokenizer/token-type.js';
import type { DeclarationItem } from './declaration-item.js';
import type { Place } from './place.js';
import type { Range } from './range.js';
import type { Sheet } from './sheet.js';
import type { TokenPass } from './token-pass.js';
import type { Severity } from './types.js';

/** What a rule reports. */
export interface Finding extends Range {
  message: string;
  suggestion?: string | undefined;
}

export interface AtruleItem {
  node: Atrule;
  /** Unescaped and in lower case. */
  name: string;
  /** Undefined for an unknown at-rule, and for one that only the dialect has. */
  shape: AtruleShape | undefined;
  known: boolean;
  place: Place;
}

/** One selector of a list, or a whole list that could not be parsed. */
export interface SelectorItem {
  node: Selector | Raw;
  error: SelectorError | null;
  /** Faults in `:is()` and `:where()`, each of which drops one argument. */
  forgiven: SelectorError[];
  place: Place;
}

/** A test in parentheses, in a media query or a container query. */
export interface FeatureItem {
  node: Feature | FeatureFunction | FeatureRange | GeneralEnclosed;
  kind: QueryKind;
  /** The feature's name in lower case and its place, or null if the test has none. */
  name: (Range & { text: string }) | null;
  values: CssNode[];
}

/** What the tree pass hands to rules, by the name of the hook that gets it. */
export interface Items {
  declaration: DeclarationItem;
  atrule: AtruleItem;
  /** An at-rule that was accepted, for checks of its block as a whole. */
  atruleBlock: AtruleItem;
  /** A style rule or a keyframe. */
  rule: { node: StyleRule; place: Place };
  selector: SelectorItem;
  mediaQuery: { node: MediaQuery; atrule: string };
  feature: FeatureItem;
  /** Text in a block that is neither a declaration nor a rule. */
  unparsed: { node: Raw; previous: CssNode | undefined };
}

export type Hook<Item> = (item: Item, sheet: Sheet) => Finding | Finding[] | undefined;

/**
 * A check. Each item goes to the rules in the order of their table until one reports it, so that one mistake gives
 * one diagnostic. A rule that is turned off still runs, and so keeps its items from the rules after it.
 */
export type Rule = { [Name in keyof Items]?: Hook<Items[Name]> } & {
  severity: Severity;
  /** Its findings are about valid CSS, so the item still goes to the rules after it. */
  advisory?: true;
  /** `selector` sees a valid list only if some rule wants it, going by its text. A yes in doubt costs only time. */
  wantsValidSelector?: (text: string, sheet: Sheet) => boolean;
  /** The types of token that `token` is called at, before the sheet is parsed. */
  tokens?: readonly Token[];
  token?: (pass: TokenPass) => Finding | undefined;
};
