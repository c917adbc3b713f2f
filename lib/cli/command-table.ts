import type { Command } from './command.js';

/** The commands, in the order of `--help`. Each is loaded only when it is run. */
export const commandTable: ReadonlyArray<[name: string, summary: string, load: () => Promise<{ command: Command }>]> = [
  ['validate', 'Report what a browser will drop, and why', () => import('./commands/validate.js')],
  ['format', 'Pretty-print stylesheets', () => import('./commands/format.js')],
  ['build', 'Minify, bundle and lower stylesheets', () => import('./commands/build.js')],
  ['sanitize', "Make a user's CSS harmless", () => import('./commands/sanitize.js')],
  ['parse', 'Print the syntax tree as JSON', () => import('./commands/parse.js')],
];
