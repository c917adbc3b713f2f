import type { CssNode, CssNodePlain } from '../ast/nodes.generated.js';
import { decorate, type GenerateHandlers } from './decorate.js';
import { PrettyPrinter } from './pretty-printer.js';
import { Printer, type NodePrinters } from './printer.js';
import type { SourceMap } from './source-map.js';
import { safeSpacing, specSpacing } from './spacing.js';
import { trackSourceMap } from './track-source-map.js';

/** The options of `generate`. */
export interface GenerateOptions {
  /** Return `{ css, map }`. The tree must have been parsed with `positions`. */
  sourceMap?: boolean | undefined;
  /** Wraps or replaces the steps of printing. */
  decorator?: ((handlers: GenerateHandlers) => GenerateHandlers) | undefined;
  /** `spec` prints only the spaces that the syntax needs. `safe`, the default, adds those that old browsers need. */
  mode?: 'safe' | 'spec' | undefined;
  /** Print one declaration a line. The default indent is two spaces. */
  pretty?: boolean | { indent?: string | undefined } | undefined;
}

/** What `generate` returns with `sourceMap`. */
export interface GeneratedWithMap {
  css: string;
  map: SourceMap;
}

/** The type of `generate`. */
export interface GenerateFunction {
  (ast: CssNode | CssNodePlain, options: GenerateOptions & { sourceMap: true }): GeneratedWithMap;
  (ast: CssNode | CssNodePlain, options?: GenerateOptions): string;
}

function createPrinter(printers: NodePrinters, { pretty, mode }: GenerateOptions): Printer {
  if (!pretty) return new Printer(printers, mode === 'spec' ? specSpacing : safeSpacing);
  const indent = (pretty !== true ? pretty.indent : undefined) ?? '  ';
  if (!/^[ \t]*$/.test(indent)) throw new TypeError('`pretty.indent` must be spaces or tabs');
  return new PrettyPrinter(printers, indent);
}

export function createGenerate(table: object): GenerateFunction {
  let printers: NodePrinters | undefined;
  return function generate(ast: CssNode, options?: GenerateOptions): string | GeneratedWithMap {
    printers ??= new Map(Object.entries(table));
    const out = options ? createPrinter(printers, options) : new Printer(printers, safeSpacing);
    const handlers = typeof options?.decorator === 'function' ? decorate(out, options.decorator) : null;
    const finishMap = options?.sourceMap ? trackSourceMap(out) : null;
    out.node(ast);
    const css = handlers ? handlers.result() : out.css;
    return finishMap ? { css, map: finishMap() } : css;
  } as GenerateFunction;
}
