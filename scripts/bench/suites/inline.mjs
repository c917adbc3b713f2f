import { realStylesheets } from '../../stylesheets.mjs';

/** The declarations of each innermost block of the real stylesheets, less those that style-to-object cannot read. */
const styles = () => realStylesheets().flatMap(({ css }) => css.match(/(?<=\{)[^{}@"'/\\]+:[^{}@"'/\\]+(?=\})/g) ?? []);

function over(objectify) {
  const all = styles();
  return () => all.map((style) => objectify(style));
}

export default [
  {
    name: 'inline styles to objects',
    contenders: {
      'css-grove': async () => over((await import('css-grove/inline')).objectify),
      'style-to-object': async () => {
        const { default: exported } = await import('style-to-object');
        return over(exported.default ?? exported);
      },
    },
  },
];
