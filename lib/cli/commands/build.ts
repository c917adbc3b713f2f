import { defineCommand, ExitStatus, UsageError } from '../command.js';
import { STDIN } from '../read-input.js';
import { resolveTargets, targetOptions } from '../targets.js';
import { printFailure } from '../terminal.js';
import { buildAll } from './build/build-all.js';
import type { Settings } from './build/compile.js';
import { planJobs } from './build/jobs.js';
import { watch } from './build/watch.js';

export const command = defineCommand({
  operands: '[files, folders, globs, -]',
  details: 'One input may go to standard output. A build that fails leaves its old output as it was.',
  options: {
    'output-file': { value: 'file', short: 'o', description: 'Write the one output here' },
    'output-dir': { value: 'folder', short: 'd', description: 'Write an output for each input here' },
    overwrite: { description: 'Allow an output to replace an input' },
    minify: { short: 'm', description: 'Make the output small' },
    bundle: { description: 'Put imported files in the output' },
    'hoist-imports': { description: 'With --bundle, move remote imports ahead of all rules' },
    ...targetOptions,
    'custom-media': { description: 'Replace uses of @custom-media with their queries' },
    sourcemap: { description: 'Write a source map beside the output' },
    'css-modules': { description: 'Scope names, and write the exports as JSON beside the output' },
    'css-modules-pattern': { value: 'pattern', description: 'The scoped name (default: [hash]_[local])' },
    'css-modules-dashed-idents': { description: 'Scope custom properties too' },
    'error-recovery': { description: 'Drop bad CSS as a browser does, with a warning' },
    watch: { short: 'w', description: 'Build again when an input or a file that it imports changes' },
  },
  examples: [
    ['src/site.css --bundle --minify -o dist/site.css', 'Bundle and minify'],
    ['src --css-modules --output-dir dist --watch', 'Compile each file as a module, and keep doing so'],
    ['site.css --targets ">= 0.25%"', 'Lower for these browsers, to standard output'],
  ],
  async run(operands, options) {
    const { 'output-file': file, 'output-dir': folder, 'css-modules-pattern': pattern, overwrite } = options;
    const dashedIdents = options['css-modules-dashed-idents'];
    if (file !== undefined && folder !== undefined)
      throw new UsageError('Give --output-file or --output-dir, not both.');
    if (file === '' || folder === '') throw new UsageError('The output needs a name.');
    if (options['hoist-imports'] && !options.bundle) throw new UsageError('--hoist-imports needs --bundle.');
    if (options.watch && overwrite) throw new UsageError('--watch cannot go with --overwrite.');

    const destination = { file: file === STDIN ? undefined : file, folder };
    const plan = () => planJobs(operands, destination);
    const { jobs, failures } = await plan();
    if (options.watch && jobs.some(({ input, output }) => input === STDIN || output === null))
      throw new UsageError('--watch needs input files, and --output-file or --output-dir.');
    const isModule = options['css-modules'] || pattern !== undefined || dashedIdents;
    const settings: Settings = {
      bundle: options.bundle,
      overwrite,
      options: {
        minify: options.minify,
        sourceMap: options.sourcemap,
        errorRecovery: options['error-recovery'],
        targets: resolveTargets(options, jobs.find(({ input }) => input !== STDIN)?.input),
        drafts: { customMedia: options['custom-media'] },
        cssModules: isModule && { pattern, dashedIdents },
        remoteImports: options['hoist-imports'] ? 'hoisted' : 'ordered',
      },
    };

    failures.forEach((failure) => printFailure(failure));
    if (options.watch && failures.length === 0) return watch(jobs, plan, settings);
    const builds = await buildAll(jobs, settings);
    const least = failures.length > 0 ? ExitStatus.Failure : ExitStatus.Fine;
    return builds.reduce<ExitStatus>((worst, { status }) => Math.max(worst, status), least);
  },
});
