// Seeded generators of CSS for property-based tests.
import fc from 'fast-check';

export const seeded = (numRuns) => ({ seed: 20261221, numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1) });

// prettier-ignore
const fragments = [
  ...'{ } ( ) [ ] ; : , . # @ ! * / + - > < ~ | & = % ? \\ " \' a b e u n 0 1 -- é 😀'.split(' '),
  ' ', '\n', '\r\n', '\t', '\0', '/*', '*/', '/**/', '/*!x*/', '<!--', '-->', 'url(', 'calc(', 'var(--a,', 'if(', '1px',
  '.5', '1e', '\\9', 'a{', 'top:', '--x:', '!important', '@media ', '@supports ', '@container ', '@import ', '@layer ',
  '@scope ', ':not(', ':nth-child(', ' and ', '"s"',
];

/** Any text, rich in the characters that CSS gives a meaning. */
export const anyText = fc
  .array(fc.constantFrom(...fragments), { maxLength: 24, size: 'max' })
  .map((parts) => parts.join(''));

const pick = (text) => fc.constantFrom(...text.split(' ¦ '));
const space = fc.constantFrom('', ' ', '\n  ', ' /* c */ ', '\r\n');
export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const just = fc.constant;

export const selector = pick(
  `a ¦ .b>c ¦ #d , e f ¦ [g='h' i] ¦ a:not( .b,c )::before ¦ li:nth-child( 2n + 1 of b ) ¦ svg|a ~ * ¦ .\\31 0 b`,
);
export const declaration = pick(
  `top:0 ¦ margin : 0 -1px auto ¦ color: #FFF !important ¦ width:calc( 1px + 2% * (3 - 1) ) ¦ content:'x' ¦ --a: 1 ¦ font:1px/2 a,"b c" ¦ background:url( "a.png" ) /* v */ red ¦ left:var(--a, 1px) ¦ grid-area:[a b] 1`,
);
const prelude = pick(
  `@media print ¦ @media (width>=1px) and (color), not tv ¦ @supports ((top:0) or (not (a:b))) ¦ @container a (1px<width<2px) ¦ @layer a.b ¦ @scope (a) to (b)`,
);

const { rules } = fc.letrec((tie) => ({
  items: fc
    .array(fc.oneof({ maxDepth: 2 }, joined(space, declaration, just(';')), tie('rule')), { maxLength: 4 })
    .map((items) => items.join('')),
  rule: joined(space, selector, space, just('{'), tie('items'), fc.oneof(just(''), declaration), space, just('}')),
  group: joined(space, prelude, just('{'), tie('rule'), space, just('}')),
  rules: fc.array(
    fc.oneof(tie('rule'), tie('group'), joined(space, pick(`@layer a , b; ¦ @import 'a' layer(b) print;`))),
    { maxLength: 4 },
  ),
}));

/** A stylesheet without errors, in varied spacing. */
export const stylesheet = rules.map((list) => list.join(''));
