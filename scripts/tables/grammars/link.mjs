import { generate, parse, walk } from '../../../lib/definition-syntax/index.ts';
import { spellOutListItems } from './list-items.mjs';

/** The types that the lexer has as code: tokens, and the basic types of CSS Values. */
const builtIn = new Set(
  `ident-token function-token at-keyword-token hash-token string-token url-token delim-token number-token
   percentage-token dimension-token colon-token semicolon-token comma-token
   ident custom-ident dashed-ident custom-property-name string hex-color id-selector an-plus-b urange attr-unit
   declaration-value any-value zero integer number percentage dimension
   angle decibel flex frequency length resolution semitones time`.split(/\s+/),
);

/** Spells grammars one way, and collects the types that they reach. It throws on a name that has no grammar. */
export class Linker {
  types = new Map();

  constructor(grammars) {
    this.grammars = grammars;
  }

  keepType(name, user = 'A patch') {
    if (this.types.has(name) || builtIn.has(name)) return;
    if (!this.grammars.types.has(name)) throw new Error(`${user} names <${name}>, which has no grammar`);
    this.types.set(name, '');
    this.types.set(name, this.keep(this.grammars.types.get(name), `<${name}>`));
  }

  keep(text, user) {
    const syntax = spellOutListItems(parse(text), this.grammars.properties);
    walk(syntax, ({ type, name }) => {
      if (type === 'Type') this.keepType(name, user);
      if (type === 'Property' && !this.grammars.properties.has(name)) {
        throw new Error(`${user} names <'${name}'>, which has no grammar`);
      }
    });
    return generate(syntax);
  }
}
