import { frameworks } from '../../stylesheets.mjs';

const withVisitor = (library) => async () => {
  const { transform } = await import(library);
  const inputs = frameworks().map((css) => ({ filename: 'in.css', code: Buffer.from(css), errorRecovery: true }));
  const visitor = { Declaration() {}, Selector() {} };
  return () => inputs.map((input) => transform({ ...input, minify: true, visitor }));
};

export default [
  {
    name: 'minify, visiting each selector and declaration',
    rounds: 4,
    contenders: { 'css-grove': withVisitor('css-grove/transform'), lightningcss: withVisitor('lightningcss') },
  },
];
