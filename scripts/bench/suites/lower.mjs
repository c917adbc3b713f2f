import { realStylesheets } from '../../stylesheets.mjs';

const targets = { chrome: 95 << 16, firefox: 91 << 16, safari: 15 << 16 };

async function lowerWith(library) {
  const { transform } = await import(library);
  const inputs = realStylesheets().map(({ name, css }) => ({ filename: `${name}.css`, code: Buffer.from(css) }));
  return () => inputs.map((input) => transform({ ...input, targets, errorRecovery: true }));
}

export default [
  {
    name: 'lower Bootstrap, Bulma, Pico, Animate.css and daisyUI for Chrome 95, Firefox 91 and Safari 15',
    rounds: 2,
    contenders: { 'css-grove': () => lowerWith('css-grove/transform'), lightningcss: () => lowerWith('lightningcss') },
  },
];
