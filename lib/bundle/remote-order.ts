import { clone } from '../ast/clone.js';
import type { CssNode, StyleSheet } from '../ast/nodes.generated.js';
import { generate } from '../generator/index.js';
import type { PassContext } from '../transform/context.js';
import { forEachDeclaration, replaceUrls } from '../transform/dependencies/urls.js';
import { atruleName, isDefinition, isLayerStatement } from '../transform/sheet-head.js';
import { runSheetPasses } from '../transform/stages.js';
import { schemeOf } from '../validate/imports/import-url.js';
import { Budget } from './limits.js';
import { statement, stringNode, styleSheet } from './nodes.js';
import type { BundleAsyncOptions } from './options.js';
import { dataUrl } from './remote-rule.js';

const EMBEDDED =
  'The rules before this remote import were put in a data: address, to keep their order. ' +
  'To avoid that, move the import to the top of the entry file or hoist remote imports';
const HOISTED =
  'This remote import was moved ahead of earlier rules, which now override it. ' +
  'They hold relative addresses, so they cannot be imported from a data: address';

const isImport = (node: CssNode): boolean => atruleName(node) === 'import';

/** A stylesheet in a `data:` address has no folder and no host of its own. */
function needsOwnAddress(rules: CssNode[]): boolean {
  let found = false;
  forEachDeclaration(styleSheet(rules), (declaration) =>
    replaceUrls(declaration, (url) => void (found ||= url !== '' && !url.startsWith('#') && schemeOf(url) === null)),
  );
  return found;
}

/** Compiles rules as a sheet of their own, with copies of the namespaces and definitions, and imports that. */
function embed(rules: CssNode[], common: CssNode[], context: PassContext): CssNode {
  const sheet = styleSheet([...common.map((node) => clone(node)), ...rules]);
  runSheetPasses(sheet, context);
  const { loc } = rules[0];
  return statement('import', [stringNode(dataUrl(generate(sheet, { mode: 'spec' })), loc)], loc);
}

/** Brings every `@import` to the head of the bundle, where alone it counts, and the namespaces after them. */
export function orderRemoteImports(root: StyleSheet, options: BundleAsyncOptions, context: PassContext): void {
  const nodes = root.children.toArray();
  const end = nodes.findLastIndex(isImport) + 1;
  const isNamespace = (node: CssNode): boolean => atruleName(node) === 'namespace';
  const namespaces = nodes.filter(isNamespace);
  const common = [...namespaces, ...nodes.filter(isDefinition)];
  const commonLength = end === 0 ? 0 : generate(styleSheet(common)).length;
  const copies = new Budget('maxRepeatedLength', options, context);
  const head: CssNode[] = [];
  const body: CssNode[] = [];
  let waiting: CssNode[] = [];
  let hasImport = false;
  let hoists = options.remoteImports === 'hoisted';

  for (const node of nodes.slice(0, end)) {
    if (isImport(node)) {
      if (waiting.length > 0 && !hoists) {
        hoists = needsOwnAddress(waiting);
        context.warn('RemoteImportOrder', hoists ? HOISTED : EMBEDDED, node);
        if (!hoists) {
          copies.spend(commonLength, node);
          head.push(embed(waiting, common, context));
        }
      }
      if (hoists) for (const rule of waiting) body.push(rule);
      waiting = [];
      hasImport = true;
      head.push(node);
    } else if (node.type === 'Comment' || (isLayerStatement(node) && !hasImport && waiting.length === 0)) {
      head.push(node);
    } else if (!isNamespace(node)) {
      (isDefinition(node) ? body : waiting).push(node);
    }
  }
  root.children.fromArray([...head, ...namespaces, ...body, ...nodes.slice(end).filter((node) => !isNamespace(node))]);
}
