import { realStylesheets } from '../../stylesheets.mjs';

/** About 1 MB of real CSS. */
const sheets = () => realStylesheets().filter(({ name }) => ['bootstrap', 'bulma'].includes(name));

export default [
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
        const config = { rules: { 'declaration-property-value-no-unknown': true } };
        const inputs = sheets();
        return async () => {
          for (const { css } of inputs) await stylelint.lint({ code: css, config });
        };
      },
    },
  },
];
