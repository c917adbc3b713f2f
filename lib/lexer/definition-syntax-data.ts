import { atrules, properties, types } from '../../data/grammars.generated.js';

/** An at-rule's grammars. */
export interface AtruleGrammars {
  prelude: string | null;
  descriptors: Record<string, string> | null;
}

/** Grammars in the value definition syntax, by name. */
export interface DefinitionSyntaxData {
  types: Record<string, string>;
  atrules: Record<string, AtruleGrammars>;
  properties: Record<string, string>;
}

/**
 * The grammars of the default lexer: mdn-data and `@webref/css`, with css-grove's patches.
 *
 * @example
 * data.properties['z-index']; // 'auto | <integer>'
 */
const data: DefinitionSyntaxData = { types, atrules, properties };

export { atrules, data as default, properties, types };
