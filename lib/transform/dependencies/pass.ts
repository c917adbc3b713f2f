import { listOf } from '../../ast/list.js';
import type { CssNode, StyleSheet } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/index.js';
import type { CssLocation } from '../../tokenizer/offset-to-location.js';
import { walk } from '../../walker/index.js';
import type { FilePass, PassContext, SheetPass } from '../context.js';
import { projectPath } from '../project-path.js';
import type { SourceLocation, UrlDependency } from '../result.js';
import { atruleName, splitSheet } from '../sheet-head.js';
import { shortHash } from '../short-hash.js';
import { readImportRule, type ImportRule } from './import-rule.js';
import { forEachDeclaration, replaceUrls } from './urls.js';

type Reference = Omit<UrlDependency, 'type'>;

/** The range of the address alone, with its quotes if it has any. */
function rangeOf(loc: CssLocation | undefined, inUrlToken: boolean, filePath: string): SourceLocation {
  if (!loc) return { filePath, start: { line: 1, column: 1 }, end: { line: 1, column: 1 } };
  const { start, end } = loc;
  return {
    filePath,
    start: { line: start.line, column: start.column + (inUrlToken ? 'url('.length : 0) },
    end: { line: end.line, column: Math.max(end.column - (inUrlToken ? 2 : 1), 1) },
  };
}

function refer(url: string, loc: CssLocation | undefined, inUrlToken: boolean, context: PassContext): Reference {
  const file = loc && context.files.has(loc.source) ? loc.source : context.filename;
  const placeholder = shortHash(`${projectPath(file, context.options.projectRoot)}\n${url}`);
  return { url, placeholder, loc: rangeOf(loc, inUrlToken, file) };
}

const textOf = (node: CssNode): string => generate(node, { pretty: true });

function addImport({ node, address, media, supports }: ImportRule, context: PassContext): void {
  const reference = refer(address.value, address.loc, address.type === 'Url', context);
  context.dependencies.push({
    type: 'import',
    ...reference,
    media: media && textOf(media),
    supports: supports && (supports.type === 'Condition' ? textOf(supports) : `(${textOf(supports)})`),
  });
  if (node.prelude?.type !== 'AtrulePrelude') return;
  node.prelude.children.head!.data = { type: 'String', loc: address.loc, value: reference.placeholder };
}

function takeImports({ children }: StyleSheet, context: PassContext): void {
  const option = context.options.analyzeDependencies;
  const preserves = typeof option === 'object' && option.preserveImports;
  children.forEach((node, item) => {
    if (node.type !== 'Atrule' || atruleName(node) !== 'import') return;
    const rule = readImportRule(node, context);
    if (rule) addImport(rule, context);
    if (!rule || !preserves) children.remove(item);
  });
}

/** Lists the imports and addresses of a tree in which every top-level `@import` counts, and leaves placeholders. */
export function listDependencies(root: CssNode, context: PassContext): void {
  if (root.type === 'StyleSheet') takeImports(root, context);
  forEachDeclaration(root, (declaration) =>
    replaceUrls(declaration, (url, loc, inUrlToken) => {
      const reference = refer(url, loc, inUrlToken, context);
      context.dependencies.push({ type: 'url', ...reference });
      return reference.placeholder;
    }),
  );
}

/** Runs before the minifier, which would take equal addresses in different files for one. */
export const dependencies: FilePass = {
  enabled: (options) => options.analyzeDependencies,
  needsPositions: true,
  run({ ast }, context) {
    if (ast.type === 'StyleSheet') ast.children.fromArray(Object.values(splitSheet(ast, context)).flat());
    listDependencies(ast, context);
  },
};

/** Callers put any address in a placeholder's place, so it has to stand in quotes, which the minifier would remove. */
export const quotePlaceholders: SheetPass = {
  enabled: (options) => options.analyzeDependencies,
  run(root) {
    forEachDeclaration(root, ({ value: subject }) =>
      walk(subject, {
        visit: 'Url',
        leave({ loc, value }, item) {
          item.data = { type: 'Function', loc, name: 'url', children: listOf<CssNode>({ type: 'String', loc, value }) };
        },
      }),
    );
  },
};
