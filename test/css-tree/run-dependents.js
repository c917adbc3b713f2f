// Prints what css-tree's dependents make of some CSS, with the named package in the place of every css-tree.
import { register } from 'node:module';
import { realStylesheets } from '../../scripts/stylesheets.mjs';

const hook = `export const resolve = (name, context, next) => /^css-tree(\\/|$)/.test(name)
  ? next(name.replace('css-tree', ${JSON.stringify(process.argv[2])}), { ...context, parentURL: ${JSON.stringify(import.meta.url)} })
  : next(name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

const library = await import('css-tree');
const { optimize } = await import('svgo');
const { minify } = await import('csso');
const { default: stylelint } = await import('stylelint');
const { tailwind4 } = await import('tailwind-csstree');

const picture = `<svg xmlns="http://www.w3.org/2000/svg"><style>.sun { fill: #FFFF00 } .sky > .cloud:hover, .gone { opacity: 0.50 }</style>
<g class="sky"><circle class="sun" r="9" style="stroke: rgb(255, 0, 0)"/><path class="cloud" d="M0 0h9v9z"/></g></svg>`;
const rules = {
  'declaration-property-value-no-unknown': true,
  'property-no-unknown': true,
  'at-rule-prelude-no-invalid': true,
};
const lint = await stylelint.lint({
  code: '@property a {} p { margin: 1px red; widht: 0; gap: 1px 2px; color: #12 }',
  config: { rules },
});
const tailwind = library.fork(tailwind4);
const theme = tailwind.parse('@theme { --font-*: initial } p { @apply m-2 focus:m-4; gap: --spacing(2) }', {
  positions: true,
});

const results = {
  svgo: optimize(picture).data,
  csso: minify(realStylesheets()[0].css).css,
  stylelint: lint.results[0].warnings.map(({ column, endColumn, text }) => [column, endColumn, text]),
  tailwind: [theme, tailwind.generate(theme)],
};
console.log(JSON.stringify({ isOurs: 'LimitError' in library, results }));
