import { generate, parse, walk } from '../../../lib/definition-syntax/index.ts';
import { genericTypeNames } from '../../../lib/lexer/generic/index.ts';

/** The types that the lexer has as code. */
const builtIn = new Set(genericTypeNames());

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
    const syntax = parse(text);
    walk(syntax, ({ type, name }) => {
      if (type === 'Type') this.keepType(name, user);
      if (type === 'Property' && !this.grammars.properties.has(name)) {
        throw new Error(`${user} names <'${name}'>, which has no grammar`);
      }
    });
    return generate(syntax);
  }
}
