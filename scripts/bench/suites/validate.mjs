import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { realStylesheets } from '../../stylesheets.mjs';

/** About 1 MB of real CSS. */
const sheets = () => realStylesheets().filter(({ name }) => ['bootstrap', 'bulma'].includes(name));

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Both commands read the sheets from standard input and print JSON. */
function command(script, ...args) {
  const input = sheets()
    .map(({ css }) => css.replace('@charset "UTF-8";', ''))
    .join('');
  return () => {
    const { status, stderr } = spawnSync(process.execPath, [path(script), ...args], {
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    // The sheets have a few errors, for which the statuses are 1 and 2.
    if (status > 2 || stderr.includes('\n    at ')) throw new Error(stderr);
  };
}

export default [
  {
    name: 'validate 1 MB, whole command (stylelint: its value rule alone)',
    cold: true,
    contenders: {
      'css-grove': () => command('../../../dist/esm/cli.js', 'validate', '--format', 'json'),
      stylelint: () =>
        command(
          '../../../node_modules/stylelint/bin/stylelint.mjs',
          '--config',
          path('../stylelint.json'),
          '--formatter',
          'json',
        ),
    },
  },
  {
    name: 'validate 1 MB (stylelint: its value rule alone)',
    contenders: {
      async 'css-grove'() {
        const { validate } = await import('css-grove/validate');
        const inputs = sheets();
        return () => inputs.map(({ css }) => validate(css));
      },
      async stylelint() {
        const { default: stylelint } = await import('stylelint');
        const config = JSON.parse(readFileSync(path('../stylelint.json'), 'utf8'));
        const inputs = sheets();
        return async () => {
          for (const { css } of inputs) await stylelint.lint({ code: css, config });
        };
      },
    },
  },
];
