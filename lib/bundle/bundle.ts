import { PassContext } from '../transform/context.js';
import { link } from './link.js';
import { Loader } from './load.js';
import type { BundleAsyncOptions, BundleOptions, BundleResult } from './options.js';
import { isPromise } from './outcome.js';

function start(options: BundleAsyncOptions): Loader {
  if (typeof options?.filename !== 'string') throw new TypeError('`filename` must name the entry file');
  if (![undefined, 'ordered', 'hoisted'].includes(options.remoteImports))
    throw new TypeError('`remoteImports` must be "ordered" or "hoisted"');
  return new Loader(options, new PassContext(options));
}

/**
 * Joins a stylesheet and all that it imports into one that a browser reads the same way, then compiles that as
 * `transform` does. Remote imports stay imports, and are never fetched.
 *
 * @throws A `TransformError` with `fileName` and `loc` for bad CSS or a missing import, and a `LimitError` past a limit.
 * @example
 * const { code, map } = bundle({ filename: 'src/site.css', minify: true, sourceMap: true });
 */
export function bundle(options: BundleOptions): BundleResult {
  const loader = start(options);
  for (const { outcome, take } of loader.jobs) {
    if (isPromise(outcome)) throw new TypeError('The resolver returned a promise: use bundleAsync');
    take(outcome);
  }
  return link(loader.graph(), options, loader.context);
}

/**
 * As `bundle`, with a resolver that may return promises. Each file is asked for as soon as it is known.
 *
 * @example
 * const { code } = await bundleAsync({ filename: 'site.css', resolver: { read: (file) => store.get(file) } });
 */
export async function bundleAsync(options: BundleAsyncOptions): Promise<BundleResult> {
  const loader = start(options);
  for (const { outcome, take } of loader.jobs) take(isPromise(outcome) ? await outcome : outcome);
  return link(loader.graph(), options, loader.context);
}
