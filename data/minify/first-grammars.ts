// What a property accepted in every browser that had the property at all. A value that fits needs no fallback, unless
// one of its tokens is newer. Anything left out here is only treated with more care.

const color = '[ <hex-color> | <named-color> | transparent | currentcolor | <color-function> ]';
const size = '<length-percentage>';
const lineWidth = '[ <length> | thin | medium | thick ]';
const lineStyle = '[ none | dotted | dashed | solid | double | groove | ridge | inset | outset ]';
const position = `[ [ ${size} | left | center | right ] [ ${size} | top | center | bottom ]? | top | bottom ]`;
const repeat = '[ repeat | repeat-x | repeat-y | no-repeat ]';
const overflow = 'visible | hidden | scroll | auto';
const direction = '[ row | row-reverse | column | column-reverse ]';
const wrap = '[ nowrap | wrap | wrap-reverse ]';

/** Pairs of a grammar and its properties. A `*` in a name stands for each of `sides`. */
export const firstGrammars: ReadonlyArray<readonly [string, string]> = [
  [`${size} | auto`, 'width height margin-* top right bottom left inset-* flex-basis'],
  [`[ ${size} | auto ]{1,4}`, 'margin inset'],
  [`[ ${size} | auto ]{1,2}`, 'margin-block margin-inline inset-block inset-inline'],
  [size, 'min-width min-height padding-* text-indent font-size row-gap column-gap scroll-margin-* scroll-padding-*'],
  [size, 'border-top-left-radius border-top-right-radius border-bottom-right-radius border-bottom-left-radius'],
  [`${size}{1,4}`, 'padding border-radius scroll-margin scroll-padding'],
  [`${size}{1,2}`, 'padding-block padding-inline gap'],
  [`${size} | none`, 'max-width max-height'],
  [`${size} | <number> | normal`, 'line-height'],
  ['<length> | normal', 'letter-spacing word-spacing'],
  [color, 'color background-color border-*-color outline-color fill stroke'],
  [`${color}{1,4}`, 'border-color'],
  [lineWidth, 'border-*-width outline-width'],
  [`${lineWidth}{1,4}`, 'border-width'],
  [lineStyle, 'border-*-style outline-style'],
  [`${lineStyle}{1,4}`, 'border-style'],
  [`${lineWidth} || ${lineStyle} || ${color}`, 'border border-* outline'],
  [`${color} || [ <url> | none ] || ${repeat} || [ scroll | fixed ] || ${position}`, 'background'],
  ['<url> | none', 'background-image list-style-image'],
  [position, 'background-position'],
  [repeat, 'background-repeat'],
  [overflow, 'overflow overflow-x overflow-y'],
  ['none | block | inline | list-item', 'display'],
  ['static | relative | absolute', 'position'],
  ['none | left | right', 'float'],
  ['none | left | right | both', 'clear'],
  ['visible | hidden', 'visibility'],
  ['left | right | center | justify', 'text-align'],
  ['none | underline | overline | line-through', 'text-decoration'],
  ['none | capitalize | uppercase | lowercase', 'text-transform'],
  [`baseline | sub | super | top | text-top | middle | bottom | text-bottom | ${size}`, 'vertical-align'],
  ['normal | pre | nowrap', 'white-space'],
  ['normal | italic | oblique', 'font-style'],
  ['normal | bold | bolder | lighter | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900', 'font-weight'],
  ['auto | default | pointer | move | text | wait | help | crosshair', 'cursor'],
  ['content-box | border-box', 'box-sizing'],
  ['auto | <integer>', 'z-index'],
  ['<number>', 'opacity order flex-grow flex-shrink'],
  [`none | <number>{1,2} || [ ${size} | auto ]`, 'flex'],
  [direction, 'flex-direction'],
  [wrap, 'flex-wrap'],
  [`${direction} || ${wrap}`, 'flex-flow'],
  ['flex-start | flex-end | center | space-between | space-around', 'justify-content align-content'],
  ['flex-start | flex-end | center | stretch', 'align-items align-self justify-items justify-self'],
  ['auto | span? <integer>', 'grid-row-start grid-row-end grid-column-start grid-column-end'],
];

export const sides = ['top', 'right', 'bottom', 'left', 'block-start', 'block-end', 'inline-start', 'inline-end'];

/** Length units and colour names that need no fallback, and those that came after them. */
export const firstUnits = ['px', 'em', 'ex', 'pt', 'pc', 'in', 'cm', 'mm'];
export const laterColorNames = ['currentcolor', 'rebeccapurple'];

/** Later additions that every engine has had since 2015. Without targets they may join other values in a shorthand. */
export const establishedUnits = ['rem', 'ch', 'vw', 'vh', 'vmin', 'vmax'];
export const establishedFunctions = ['calc', 'rgb', 'rgba', 'hsl', 'hsla'];
