import { walk } from '../definition-syntax/walk.js';
import { lexer } from '../lexer/default-lexer.js';
import { unprefixed } from './tables.js';

/** Holds known properties only, so the input cannot make it grow. */
const answers = /* @__PURE__ */ new Map<string, boolean>();

function reachesUrl(property: string): boolean {
  const grammars = new Set([lexer.getProperty(property, false)]);
  for (const grammar of grammars) {
    if (!grammar?.syntax) continue;
    walk(grammar.syntax, (node) => {
      if (node.type === 'Type') grammars.add(lexer.getType(node.name));
      else if (node.type === 'Property') grammars.add(lexer.getProperty(node.name, false));
    });
  }
  return grammars.has(lexer.getType('url'));
}

/** Whether a property's grammar has room for a `url()`. An unknown property may have, and `all` stands for every one. */
export function takesAddress(name: string): boolean {
  const known = [name, unprefixed(name)].find((candidate) => lexer.getProperty(candidate, false));
  if (known === undefined || known === 'all') return true;
  if (!answers.has(known)) answers.set(known, reachesUrl(known));
  return answers.get(known) === true;
}
