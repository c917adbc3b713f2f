import type { RawSourceMap } from 'source-map-js';
import { SourceMapConsumer } from 'source-map-js/lib/source-map-consumer.js';
import { SourceMapGenerator } from 'source-map-js/lib/source-map-generator.js';
import type { PassContext } from '../context.js';
import { relativeTo } from '../paths.js';
import { tracerOf } from './input-map.js';

type Contents = (source: string) => string | null;

function leadThroughInputMaps(map: RawSourceMap, context: PassContext): [RawSourceMap, Contents] {
  const tracers = [...context.files.values()].map((file) => tracerOf(file, context));
  const indexes = new Map([...context.files.keys()].map((name, index) => [name, index]));
  const contents = new Map<string, () => string | null>();
  const composed = new SourceMapGenerator({ skipValidation: true });
  // The consumer rewrites the paths of sources, so it is given their numbers instead.
  const numbered = { ...map, sources: map.sources.map((name) => String(indexes.get(name) ?? -1)) };
  new SourceMapConsumer(numbered).eachMapping((mapping) => {
    const { source, originalLine, originalColumn } = mapping;
    const generated = { line: mapping.generatedLine, column: mapping.generatedColumn };
    const origin = source === null ? null : tracers[Number(source)]?.(originalLine ?? 1, originalColumn ?? 0);
    if (origin) contents.set(origin.source, origin.content);
    composed.addMapping(origin ? { generated, source: origin.source, original: origin } : { generated });
  });
  return [composed.toJSON(), (source) => contents.get(source)?.() ?? null];
}

/** Completes the generator's map, for output that has `linesBefore` more lines in front of it. */
export function writeSourceMap(printed: RawSourceMap, linesBefore: number, context: PassContext): string {
  const { files, options } = context;
  const [map, contentOf]: [RawSourceMap, Contents] = [...files.values()].some((file) => file.inputMap)
    ? leadThroughInputMaps(printed, context)
    : [printed, (source) => files.get(source)?.css ?? null];
  return JSON.stringify({
    version: 3,
    sources: map.sources.map((source) => relativeTo(options.projectRoot, source)),
    sourcesContent: map.sources.map(contentOf),
    names: [],
    mappings: ';'.repeat(linesBefore) + map.mappings,
  });
}
