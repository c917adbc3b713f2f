import { decorate } from '../generator/decorate.js';
import { Printer } from '../generator/printer.js';
import { safeSpacing } from '../generator/spacing.js';
import { standardPrinters } from '../generator/standard-printers.js';
import { walk } from '../walker/walk.js';
import type { LexerSyntax } from './config.js';

/** Plain CSS. The full `generate` would add source maps and pretty printing to every bundle with a lexer. */
export const defaultSyntax: LexerSyntax = {
  walk,
  generate(node, options) {
    const out = new Printer(standardPrinters(), safeSpacing);
    const handlers = options?.decorator && decorate(out, options.decorator);
    out.node(node);
    return handlers ? handlers.result() : out.css;
  },
};
