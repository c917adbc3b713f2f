// Stylesheets in which nearly every rule competes with another, for the elements of `html`.
import fc from 'fast-check';

const oneOf = (text) => fc.constantFrom(...text.split('|'));
const joined = (part, maxLength, separator = ' ') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const mostly = (usual, rare, weight = 9) => fc.oneof({ weight, arbitrary: usual }, { weight: 1, arbitrary: rare });

const length = mostly(
  oneOf('0|0px|1px|2.0px|0.5em|1rem'),
  oneOf('auto|-1px|5%|1dvh|calc(1px + 2px)|calc(1px - 3px)|var(--a)|1'),
  4,
);
const color = oneOf('red|#00F|white|rgba(0, 0, 0, 0.5)|currentcolor|transparent|oklch(.5 .1 20)');
const style = oneOf('solid|dashed|none');
const line = fc
  .tuple(oneOf('|1px|medium|0'), oneOf('|solid|none'), oneOf('|red|currentcolor'))
  .map((parts) => parts.join(' ').trim() || 'none');
const sides = (pattern) => ['top', 'right', 'bottom', 'left'].map((side) => pattern.replace('*', side)).join('|');
const LONG = `"${'long '.repeat(30)}"`;

/** Each theme is a few properties that interact, with their values. */
const themes = [
  [
    [sides('margin-*'), length],
    [sides('margin-*'), length],
    ['margin', joined(length, 4)],
    ['margin-inline-start|margin-inline-end|margin-block-start|-webkit-margin-start|margin-inline', length],
  ],
  [
    [sides('*'), length],
    [sides('padding-*'), length],
    ['inset|padding|inset-inline|padding-block', joined(length, 2)],
    ['direction', oneOf('rtl|ltr')],
    ['writing-mode', oneOf('vertical-rl|horizontal-tb')],
  ],
  [
    ['border|border|border-top|border-inline-start|outline', line],
    ['border-width|border-top-width|outline-width', joined(oneOf('0|1px|thick'), 2)],
    ['border-style|border-top-style|outline-style', joined(style, 2)],
    ['border-color|border-top-color|outline-color', joined(color, 2)],
    ['border-image-slice|border-image-outset', oneOf('1|2')],
    ['border-radius|border-top-left-radius|-webkit-border-radius|border-start-start-radius', joined(length, 2)],
  ],
  [
    ['flex', oneOf('1|0 0 auto|1 1 0%|2 1 0px|1 1 auto|none')],
    ['flex-grow|flex-shrink', oneOf('0|1|2')],
    ['flex-basis', oneOf('0|0%|auto|1px')],
    ['flex-flow|flex-direction|flex-wrap', oneOf('row|column|wrap|nowrap')],
    ['gap|row-gap|column-gap|grid-gap', length],
    ['overflow|overflow-x|overflow-y|overflow-inline', joined(oneOf('auto|hidden|clip'), 2)],
  ],
  [
    ['font', oneOf('bold 12px "Arial"|9px/2 serif')],
    ['font-weight', oneOf('bold|normal|450')],
    ['font-size|line-height', length],
    ['background|background-color|color', color],
    ['background-position|background-position-x', oneOf('center|1px|right')],
  ],
  [
    ['--a', oneOf('1px|0.5px| 2px |red')],
    ['--b|font-family|quotes', oneOf(`${LONG}|${LONG} ${LONG}|"b"`)],
    ['content', oneOf(`var(--b)|${LONG}`)],
    ['top|width|inline-size', oneOf('var(--a)|1px')],
  ],
];

function declarationOf(theme) {
  const usual = fc.oneof(
    ...theme.map(([names, value]) => fc.tuple(oneOf(names), mostly(value, oneOf('inherit|revert-layer|wrong'), 15))),
  );
  const importance = mostly(fc.constant(''), fc.constant('!important'), 7);
  return fc
    .tuple(mostly(usual, fc.constant(['all', 'unset']), 80), importance)
    .map(([[name, value], flag]) => `${name}:${value}${String(flag)}`);
}

const simple = mostly(
  oneOf('.a|.b|.c'),
  oneOf('p|*.a|#i|.a.b|.a>.b|.a::before|:is(.c)|:where(.a)|:not(.b)|.a:unknown|[class="a"]|p:nth-child(even)'),
  2,
);
const selector = mostly(simple, joined(simple, 3, ','), 4);
const nestedSelector = oneOf('&|& .b|.b|&.c|& > p|.c &|&::before');
const group = oneOf(
  '@media (min-width:600px)|@media (min-width:600px)|@media all and (max-width:600px)|@supports (top:0)|@layer x|@layer y|@layer x.z|@layer z|@layer|@scope (.a)',
);
const wrap = ([head, body]) => `${head}{${body}}`;

function stylesheetOf(bodies) {
  const body = fc.constantFrom(...bodies);
  const nested = fc.tuple(fc.oneof(nestedSelector, group), body).map(wrap);
  const contents = mostly(
    body,
    joined(
      fc.oneof(
        body.map((text) => `${text};`),
        nested,
      ),
      3,
      '',
    ),
    5,
  );
  const rule = fc.tuple(selector, mostly(contents, fc.constant(''), 20)).map(wrap);
  const inGroup = (item) => mostly(item, fc.tuple(group, joined(item, 3, '')).map(wrap), 3);
  const item = mostly(inGroup(inGroup(rule)), oneOf('@layer y,x;|@layer x.w;'), 25);
  return fc.array(item, { minLength: 2, maxLength: 10 }).map((items) => items.join('\n'));
}

/** A few blocks of declarations on one theme, dealt out again and again. */
export const stylesheet = fc
  .constantFrom(...themes)
  .chain((theme) => fc.array(joined(declarationOf(theme), 7, ';'), { minLength: 2, maxLength: 6 }))
  .chain(stylesheetOf);

export const html = `<div class="a"><p class="b">x</p><p class="a b c" id="i">x</p><i class="c">x</i></div>
<div class="b c"><p class="a b">x</p><p class="a c"><b class="b">x</b></p></div>`;
