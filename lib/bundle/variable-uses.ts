import { decodeIdent, decodeString } from '../ast/escapes.js';
import { isCustomProperty } from '../ast/names.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { Token } from '../tokenizer/token-type.js';
import { forEachDeclaration } from '../transform/dependencies/urls.js';
import { textOf } from '../transform/modules/rewrite.js';
import { atruleName } from '../transform/sheet-head.js';
import { significant, splitTokens } from '../transform/text-tokens.js';
import { walk } from '../walker/index.js';
import type { Sheet } from './graph.js';

/** The custom properties that a value reads. */
function variablesIn(value: CssNode): string[] {
  const text = textOf(value);
  const tokens = text.includes('--') ? significant(splitTokens(text)) : [];
  const isName = (index: number): boolean => index > 0 && canonicalName(tokens[index - 1].text) === 'var(';
  return tokens
    .filter(({ type }, index) => type === Token.Ident && isName(index))
    .map((token) => decodeIdent(token.text));
}

function addTypedProperties({ file }: Sheet, typed: Set<string>): void {
  walk(file.ast, {
    visit: 'Declaration',
    enter({ property, value }) {
      if (!this.atrule || atruleName(this.atrule) !== 'property' || canonicalName(property) !== 'syntax') return;
      if (decodeString(textOf(value)).trim() !== '*') typed.add(decodeIdent(textOf(this.atrule.prelude)));
    },
  });
}

/**
 * For each custom property with no type, up to two of the folders whose files use it. Its addresses are resolved
 * there, not where it is set. https://drafts.csswg.org/css-variables/#syntax
 */
export function foldersUsing(sheets: readonly Sheet[], folderOf: (sheet: Sheet) => string): Map<string, Set<string>> {
  const typed = new Set<string>();
  for (const sheet of sheets) addTypedProperties(sheet, typed);
  const reads = new Map<string, string[]>();
  const pending: Array<[name: string, folder: string]> = [];
  for (const sheet of sheets) {
    const folder = folderOf(sheet);
    forEachDeclaration(sheet.file.ast, ({ property, value }) => {
      const owner = decodeIdent(property);
      const passesOn = isCustomProperty(owner) && !typed.has(owner);
      if (passesOn && !reads.has(owner)) reads.set(owner, []);
      for (const name of variablesIn(value)) {
        if (passesOn) reads.get(owner)!.push(name);
        else pending.push([name, folder]);
      }
    });
  }
  const folders = new Map<string, Set<string>>();
  for (const [name, folder] of pending) {
    const known = folders.get(name) ?? new Set();
    if (typed.has(name) || known.has(folder) || known.size > 1) continue;
    folders.set(name, known.add(folder));
    for (const source of reads.get(name) ?? []) pending.push([source, folder]);
  }
  return folders;
}
