import { generate } from './generate.js';
import { parse } from './parse.js';
import { createSyntaxError } from './syntax-error.js';
import { walk } from './walk.js';

/** The functions of `css-grove/definition-syntax`. */
export interface DefinitionSyntax {
  SyntaxError: typeof createSyntaxError;
  generate: typeof generate;
  parse: typeof parse;
  walk: typeof walk;
}

/** Reads, prints and walks grammars such as `auto | <length>`. */
export const definitionSyntax: DefinitionSyntax = { SyntaxError: createSyntaxError, generate, parse, walk };
