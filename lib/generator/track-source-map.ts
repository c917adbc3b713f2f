import type { CssLocation } from '../tokenizer/offset-to-location.js';
import type { Printer } from './printer.js';
import { SourceMap, type MapPosition } from './source-map.js';

/**
 * Makes a printer note where each at-rule, selector and declaration that has a `loc` is printed. The text between
 * them maps to nothing.
 */
export function trackSourceMap(out: Printer): () => SourceMap {
  const map = new SourceMap();
  const printNode = out.node.bind(out);
  const emit = out.emit.bind(out);
  let line = 1;
  let column = 0;
  /** The node whose first token is awaited, and where the last one ended. */
  let starting: CssLocation | null = null;
  let ended: MapPosition | null = null;

  function markEnd(): void {
    if (ended !== null) map.addMapping({ generated: ended });
    ended = null;
  }

  out.node = (node) => {
    const loc = (node.type === 'Declaration' || node.type === 'Selector' || node.type === 'Atrule') && node.loc;
    if (loc) starting = loc;
    printNode(node);
    if (loc) ended = { line, column };
  };
  out.emit = (text, type, isAuto) => {
    if (starting !== null && !isAuto) {
      const { source, start } = starting;
      if (ended?.line === line && ended.column === column) ended = null;
      markEnd();
      map.addMapping({ source, original: { line: start.line, column: start.column - 1 }, generated: { line, column } });
      starting = null;
    }
    column += text.length;
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
      line++;
      column = text.length - end - 1;
    }
    emit(text, type, isAuto);
  };
  return () => {
    markEnd();
    return map;
  };
}
