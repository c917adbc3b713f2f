import { listFrom } from '../ast/node-lists.js';
import { ADDITIONAL_DATA, additionalData } from '../transform/additional-data.js';
import type { PassContext } from '../transform/context.js';
import { dependencies, listDependencies } from '../transform/dependencies/pass.js';
import { readModule } from '../transform/modules/pass.js';
import { applyValues, resolveValues } from '../transform/modules/values.js';
import { filePasses } from '../transform/passes.js';
import { finish, runFilePasses, runSheetPasses } from '../transform/stages.js';
import { assemble } from './assemble.js';
import { postorder, type Graph, type Sheet } from './graph.js';
import { surveyLayers } from './layers.js';
import { mergeNamespaces } from './namespaces.js';
import type { BundleAsyncOptions, BundleResult } from './options.js';
import { listPieces } from './pieces.js';
import { rebaseUrls } from './rebase.js';
import { orderRemoteImports } from './remote-order.js';

/** Shared modules go first, and every module after those that it takes values from. */
function substituteValues(sheets: readonly Sheet[]): void {
  const byModule = new Map(sheets.map((sheet) => [sheet.module, sheet]));
  const sourcesOf = ({ module, edges }: Sheet): Array<Sheet | null> => {
    const sources = [...module!.definitions.values()].map((value) =>
      'from' in value ? (byModule.get(module!.dependencies.get(value.from)!) ?? null) : null,
    );
    return module!.isShared ? [...edges.map(({ target }) => target), ...sources] : sources;
  };
  const shared = sheets.filter(({ module }) => module!.isShared);
  for (const { module } of postorder([...shared, ...sheets], sourcesOf)) resolveValues(module!);
  for (const { module } of sheets) applyValues(module!);
}

/** Joins the files that were read, and compiles them as one. */
export function link(graph: Graph, options: BundleAsyncOptions, context: PassContext): BundleResult {
  const { entry, sheets } = graph;
  const { rebaseTo = options.filename } = options;
  // The caller of `analyzeDependencies` gets each address as written, with its file.
  if (rebaseTo !== false && !options.analyzeDependencies) rebaseUrls(sheets, rebaseTo, context);
  if (options.cssModules) substituteValues(sheets);
  const namespaces = mergeNamespaces(sheets);
  const layers = new Map(sheets.map((sheet) => [sheet, surveyLayers(sheet, context)]));
  const outlines = new Set([...layers.values()].map(({ declarations }) => declarations));
  const root = assemble(listPieces({ graph, layers, options, context }), outlines, context);
  root.children.prependList(listFrom(namespaces));

  const whole = { ...entry.file, ast: root };
  const doneHere = [additionalData, readModule, dependencies];
  runFilePasses(
    whole,
    context,
    filePasses.filter((pass) => !doneHere.includes(pass)),
  );
  if (options.analyzeDependencies) listDependencies(root, context);
  orderRemoteImports(root, options, context);
  runSheetPasses(root, context);
  const files = [...context.files.keys()].filter((name) => !name.startsWith(ADDITIONAL_DATA));
  return { ...(finish(root, whole, context, true) as Omit<BundleResult, 'files'>), files };
}
