import { realStylesheets } from '../../stylesheets.mjs';

const withVisitor = (library) => async () => {
  const { transform } = await import(library);
  const inputs = realStylesheets()
    .filter(({ nested }) => !nested)
    .map(({ name, css }) => ({ filename: `${name}.css`, code: Buffer.from(css) }));
  const visitor = { Declaration() {}, Selector() {} };
  return () => inputs.map((input) => transform({ ...input, minify: true, visitor }));
};

export default [
  {
    name: 'minify four stylesheets, visiting each selector and declaration',
    contenders: { 'css-grove': withVisitor('css-grove/transform'), lightningcss: withVisitor('lightningcss') },
  },
];
