import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { browserslistToTargets, type Targets } from '../transform/targets/targets.js';
import { UsageError } from './command.js';

/** The options that name browsers. Spread them into a command's own. */
export const targetOptions = {
  targets: { value: 'query', short: 't', description: 'The browsers to support, as a browserslist query' },
  browserslist: { description: "Take the browsers from the project's browserslist configuration" },
} as const;

type Browserslist = (query: string | undefined, options: { path: string }) => string[];

function loadBrowserslist(option: string): Browserslist {
  // The project's own copy comes first: its data is the one that the project's other tools use.
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from)('browserslist') as Browserslist;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new UsageError(`${option} needs the browserslist package. Install it: npm install --save-dev browserslist`);
}

/**
 * The targets that `--targets` or `--browserslist` name, or undefined if neither is given. The configuration is looked
 * for from the folder of `file` upward, or from the working directory.
 */
export function resolveTargets(
  options: { targets: string | undefined; browserslist: boolean },
  file = 'stdin',
): Targets | undefined {
  const query = options.targets;
  if (query === undefined && !options.browserslist) return undefined;
  if (query !== undefined && options.browserslist) throw new UsageError('Give --targets or --browserslist, not both.');
  const option = query === undefined ? '--browserslist' : '--targets';
  const browserslist = loadBrowserslist(option);
  let targets: Targets;
  try {
    targets = browserslistToTargets(browserslist(query, { path: dirname(resolve(file)) }));
  } catch (error) {
    throw new UsageError(`${option}: ${(error as Error).message}`);
  }
  if (Object.keys(targets).length === 0) throw new UsageError(`${option} names no browser that has support data.`);
  return targets;
}
