import { readFileSync } from 'node:fs';
import { basename, dirname, extname, relative, sep } from 'node:path';
import type { TransformResult } from '../../../transform/result.js';
import { schemeOf } from '../../../validate/imports/import-url.js';

/** A file to write. */
interface Output {
  readonly path: string;
  readonly contents: string;
  /** Whether what stands at the path now is something else that only shares the name. */
  readonly replacesStranger?: boolean;
}

const textOf = (contents: string | Uint8Array): string =>
  typeof contents === 'string' ? contents : new TextDecoder().decode(contents);

/** A browser looks for a map's sources from the map's own place. */
function mapFor(output: string | null, map: string | Uint8Array): string {
  const { version, sources, ...rest } = JSON.parse(textOf(map)) as { version: number; sources: string[] };
  const fromOutput = (source: string): string =>
    schemeOf(source) !== null || source.startsWith('<')
      ? source
      : relative(dirname(output ?? ''), source).replaceAll(sep, '/');
  const file = output === null ? undefined : basename(output);
  return JSON.stringify({ version, file, sources: sources.map(fromOutput), ...rest });
}

function withMapComment(css: string, url: string): string {
  return `${css}${css === '' || css.endsWith('\n') ? '' : '\n'}/*# sourceMappingURL=${url} */\n`;
}

/** The exports of `theme.css` go to `theme.json`, a name that the user may have given to something else. */
function holdsOtherThanExports(path: string): boolean {
  try {
    const entries = Object.values(
      JSON.parse(readFileSync(path, 'utf8')) as Record<string, { composes?: unknown } | null>,
    );
    return !entries.every((entry) => Array.isArray(entry?.composes));
  } catch (error) {
    return error instanceof SyntaxError || error instanceof TypeError;
  }
}

/** The text for standard output, with the map in it. */
export function standardOutputOf({ code, map }: TransformResult): string {
  if (map === null) return textOf(code);
  return withMapComment(
    textOf(code),
    `data:application/json;base64,${Buffer.from(mapFor(null, map)).toString('base64')}`,
  );
}

/** The files of one build. The stylesheet comes last, so that whoever sees it change finds the others ready. */
export function outputsOf(output: string, { code, map, exports }: TransformResult): Output[] {
  const outputs: Output[] = [];
  let css = textOf(code);
  if (map !== null) {
    outputs.push({ path: `${output}.map`, contents: mapFor(output, map) });
    css = withMapComment(css, encodeURIComponent(`${basename(output)}.map`));
  }
  if (exports !== null) {
    const path = `${output.slice(0, output.length - extname(output).length)}.json`;
    outputs.push({
      path,
      contents: `${JSON.stringify(exports, null, 2)}\n`,
      replacesStranger: holdsOtherThanExports(path),
    });
  }
  return [...outputs, { path: output, contents: css }];
}
