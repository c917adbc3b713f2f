import { SourceMapConsumer } from 'source-map-js/lib/source-map-consumer.js';
import type { PassContext, SourceFile } from '../context.js';
import { resolveFrom } from '../paths.js';

/** The JSON in a `data:` address, or nothing if it is another kind of address or is broken. */
export function inlineMapOf(url: string | undefined): string | undefined {
  if (!url?.startsWith('data:')) return undefined;
  const comma = url.indexOf(',');
  try {
    const body = decodeURIComponent(url.slice(comma + 1));
    if (!url.endsWith(';base64', comma)) return body;
    return new TextDecoder().decode(Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** A place in a source. The line counts from 1 and the column from 0, as in a source map. */
interface Origin {
  source: string;
  line: number;
  column: number;
  content: () => string | null;
}

/** Says where a place in a file came from, or null if that is not known. */
type Tracer = (line: number, column: number) => Origin | null;

function traceThrough(json: string, pathOf: (source: string) => string): Tracer {
  const consumer = new SourceMapConsumer(JSON.parse(json) as ConstructorParameters<typeof SourceMapConsumer>[0]);
  // Mappings are decoded at the first question, and a broken map should fail here.
  consumer.originalPositionFor({ line: 1, column: 0 });
  return (line, column) => {
    let found = consumer.originalPositionFor({ line, column });
    if (found.source === null)
      found = consumer.originalPositionFor({ line, column, bias: SourceMapConsumer.LEAST_UPPER_BOUND });
    const { source } = found;
    if (source === null) return null;
    const content = (): string | null => consumer.sourceContentFor(source, true);
    return { source: pathOf(source), line: found.line, column: found.column, content };
  };
}

/** Leads through a file's own source map. A map that the caller gave must be sound; one that a comment names need not. */
export function tracerOf(file: SourceFile, context: PassContext): Tracer {
  const { filename, inputMap, sourceMapUrl } = file;
  const itself: Tracer = (line, column) => ({ source: filename, line, column, content: () => file.css });
  if (!inputMap) return itself;
  const isGiven = inputMap === context.options.inputSourceMap;
  const mapPath = !sourceMapUrl || sourceMapUrl.startsWith('data:') ? filename : resolveFrom(filename, sourceMapUrl);
  try {
    return traceThrough(inputMap, (source) => (isGiven ? source : resolveFrom(mapPath, source)));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    if (isGiven) throw new TypeError(`\`inputSourceMap\` is not a source map: ${reason}`, { cause });
    context.warn('InvalidSourceMap', `The file's source map cannot be read: ${reason}`, {
      filename,
      line: 1,
      column: 1,
    });
    return itself;
  }
}
