import { isName } from '../../tokenizer/char-code.js';
import type { SourceFile } from '../context.js';
import { projectPath } from '../project-path.js';
import { shortHash } from '../short-hash.js';

const PLACEHOLDER = /(\[[^\]]*\]?)/;

/** Scoped names also stand in the strings of `grid-template-areas`, where nothing can be escaped. */
const asName = (text: string): string => text.replace(/[^]/g, (char) => (isName(char.charCodeAt(0)) ? char : '-'));

function stemOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return name.lastIndexOf('.') > 0 ? name.slice(0, name.lastIndexOf('.')) : name;
}

/** Makes the function that gives the scoped form of a name in one file. */
export function compilePattern(pattern: string, file: SourceFile, projectRoot?: string): (local: string) => string {
  if (pattern === '' || /\s/.test(pattern)) throw new TypeError('The CSS modules pattern is empty or holds a space');
  const path = projectPath(file.filename, projectRoot);
  // Without `[local]`, only the hashes can tell a file's names apart.
  const hasLocal = pattern.includes('[local]');
  const hashOf = (text: string): ((local: string) => string) => {
    const hash = shortHash(text);
    return hasLocal ? () => hash : (local) => shortHash(hash + local);
  };
  const parts = pattern.split(PLACEHOLDER).map((part): ((local: string) => string) => {
    if (part === '[local]') return (local) => local;
    if (part === '[hash]') return hashOf(path);
    // A checkout may have either kind of line ending.
    if (part === '[content-hash]') return hashOf(file.css.replaceAll('\r\n', '\n'));
    if (part !== '[name]' && part.startsWith('['))
      throw new TypeError(`The CSS modules pattern has ${part}: use [name], [local], [hash] or [content-hash]`);
    const text = part === '[name]' ? asName(stemOf(path)) : part;
    return () => text;
  });
  if (!hasLocal && !pattern.includes('hash]'))
    throw new TypeError('The CSS modules pattern needs [local], [hash] or [content-hash]');
  return (local) => parts.reduce((name, part) => name + part(local), '');
}
