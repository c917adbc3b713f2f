import { decodeIdent } from '../ast/escapes.js';
import { isCustomProperty } from '../ast/names.js';
import type { CssNode, Declaration } from '../ast/nodes.generated.js';
import { parse } from '../parser/parse.js';
import type { PassContext } from '../transform/context.js';
import { forEachDeclaration, replaceUrls, replaceUrlsInText } from '../transform/dependencies/urls.js';
import { relativeTo, resolveFrom, withSlashes } from '../transform/paths.js';
import { absolutePath } from '../transform/project-path.js';
import { schemeOf } from '../validate/imports/import-url.js';
import type { Sheet } from './graph.js';
import { isRelative } from './resolve.js';
import { foldersUsing } from './variable-uses.js';

const LEADING_DOTS = /^(?:\.\.?\/)*/;

/** With a slash at its end. A name such as `virtual:theme` has no folder, and gives `''`. */
function folderOf(file: string): string {
  const path = withSlashes(absolutePath(file));
  return schemeOf(path) === null || path.includes('://') ? path.slice(0, path.lastIndexOf('/') + 1) : '';
}

/** What a relative address in the folder `from` is in the folder `to`. Nothing if it needs no change. */
function rebase(url: string, from: string, to: string): string | undefined {
  if (from === to || from === '' || to === '' || !isRelative(url)) return undefined;
  const address = url.trim();
  const [dots] = LEADING_DOTS.exec(address)!;
  const rest = address.slice(dots.length);
  if (schemeOf(from) !== null) return new URL(address, from).href;
  const folders = relativeTo(to, resolveFrom(from, dots || '.'))
    .split('/')
    .filter(Boolean);
  const path = folders.map((name) => `${name.replace(/[%#?:]/g, encodeURIComponent)}/`).join('') + rest;
  return isRelative(path) ? path : `./${path}`;
}

/** The first declaration of each property that holds an address. Files are parsed with positions only on demand. */
function locateProperties(
  { file: { css, filename } }: Sheet,
  { options: { maxDepth, maxLength } }: PassContext,
): Map<string, CssNode> {
  const places = new Map<string, CssNode>();
  forEachDeclaration(parse(css, { positions: true, filename, maxDepth, maxLength }), (declaration) =>
    replaceUrls(
      declaration,
      () => void places.set(declaration.property, places.get(declaration.property) ?? declaration),
    ),
  );
  return places;
}

/** Makes the relative addresses of every sheet work from the file `target`. */
export function rebaseUrls(sheets: readonly Sheet[], target: string, context: PassContext): void {
  const to = folderOf(target);
  const folders = new Map(sheets.map((sheet) => [sheet, folderOf(sheet.base)]));
  if ([...folders.values()].every((folder) => folder === to)) return;
  const inVariables: Array<[Declaration, Sheet]> = [];
  for (const [sheet, from] of folders) {
    const move = (url: string): string | undefined => rebase(url, from, to);
    forEachDeclaration(sheet.file.ast, (declaration, atrule) => {
      // An initial value is resolved where it is used, by whichever sheet that is.
      if (atrule === 'property') return;
      if (!isCustomProperty(declaration.property)) return replaceUrls(declaration, move);
      let isMoved = false;
      replaceUrls(declaration, (url) => void (isMoved ||= isRelative(url)));
      if (isMoved) inVariables.push([declaration, sheet]);
    });
    for (const definition of sheet.module?.definitions.values() ?? []) {
      if ('text' in definition) definition.text = replaceUrlsInText(definition.text, undefined, move);
    }
  }
  if (inVariables.length === 0) return;

  const uses = foldersUsing(sheets, (sheet) => folders.get(sheet)!);
  const places = new Map<Sheet, Map<string, CssNode>>();
  for (const [declaration, sheet] of inVariables) {
    const own = folders.get(sheet)!;
    const [first = own, second] = uses.get(decodeIdent(declaration.property)) ?? [];
    if (second !== undefined) {
      const message = `${declaration.property} holds a relative address and is used in several folders. It was taken as relative to this file`;
      if (!places.has(sheet)) places.set(sheet, locateProperties(sheet, context));
      context.warn(
        'AmbiguousUrlInCustomProperty',
        message,
        places.get(sheet)!.get(declaration.property) ?? declaration,
      );
    }
    replaceUrls(declaration, (url) => rebase(url, second === undefined ? first : own, to));
  }
}
