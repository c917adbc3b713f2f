import { nodePrinters } from '../ast/node-tables.generated.js';
import type { NodePrinters } from './printer.js';

let printers: NodePrinters | undefined;

/** The `print` of each standard node type, for code that makes a `Printer` of its own. */
export const standardPrinters = (): NodePrinters =>
  (printers ??= new Map(Object.entries(nodePrinters)) as NodePrinters);
