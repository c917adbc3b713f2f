import {
  atrules as atruleTable,
  properties as propertyTable,
  types as typeTable,
} from '../../data/patched.generated.js';

/** A grammar that css-grove corrects or adds. */
export interface GrammarPatch {
  /** The whole grammar, as the lexer has it. */
  syntax: string;
  /** The spec sections and vendors' pages that it follows. */
  references: string[];
}

/** The grammars of an at-rule that css-grove corrects or adds. */
export interface AtruleGrammarPatch {
  prelude?: string;
  descriptors?: Record<string, GrammarPatch>;
}

/** Patched grammars, by name. */
export interface DefinitionSyntaxDataPatch {
  atrules: Record<string, AtruleGrammarPatch>;
  properties: Record<string, GrammarPatch>;
  types: Record<string, GrammarPatch>;
}

/** The at-rules whose grammars differ from the data packages'. */
export const atrules: Record<string, AtruleGrammarPatch> = atruleTable;
/** The properties whose grammars differ from the data packages'. */
export const properties: Record<string, GrammarPatch> = propertyTable;
/** The types whose grammars differ from the data packages'. */
export const types: Record<string, GrammarPatch> = typeTable;

/** Where the default lexer's grammars differ from mdn-data and `@webref/css`. */
const patch: DefinitionSyntaxDataPatch = { atrules, properties, types };

export default patch;
