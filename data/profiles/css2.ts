// What CSS 2.1 adds to CSS 1, for visual media. https://www.w3.org/TR/CSS21/propidx.html
import { css1 } from './css1.js';
import { color as basicColor, sides, size, type Profile } from './profile.js';

export function css2(): Profile {
  const base = css1();
  const color = `[ ${basicColor} | orange | <deprecated-color> | ButtonFace | ButtonText | GrayText | Highlight | HighlightText ]`;
  const paint = `[ ${color} | transparent ]`;
  const width = '[ thin | medium | thick | <length> ]';
  const style = '[ none | hidden | dotted | dashed | solid | double | groove | ridge | inset | outset ]';
  const position = `[ [ ${size} | left | center | right ] [ ${size} | top | center | bottom ]? | [ left | center | right ] || [ top | center | bottom ] ]`;
  const listType = `[ ${base.properties['list-style-type']} | decimal-leading-zero | lower-greek | lower-latin | upper-latin | armenian | georgian ]`;
  const counter = `counter( <ident> [ , ${listType} ]? ) | counters( <ident> , <string> [ , ${listType} ]? )`;
  const edge = '[ <length> | auto ]';
  return {
    title: 'CSS 2.1',
    properties: {
      ...base.properties,
      font: `${base.properties.font} | caption | icon | menu | message-box | small-caption | status-bar`,
      color,
      [`background-color ${sides('border-*-color')}`]: paint,
      'background-position': position,
      background: `${paint} || [ <url> | none ] || ${base.properties['background-repeat']} || [ scroll | fixed ] || ${position}`,
      'vertical-align': `${base.properties['vertical-align']} | <length>`,
      [`height ${sides('*')}`]: `${size} | auto`,
      'min-width min-height': size,
      'max-width max-height': `${size} | none`,
      'border-color': `${paint}{1,4}`,
      'border-style': `${style}{1,4}`,
      [`outline-style ${sides('border-*-style')}`]: style,
      [`border ${sides('border-*')}`]: `${width} || ${style} || ${paint}`,
      'outline-width': width,
      'outline-color': `${color} | invert`,
      outline: `[ ${color} | invert ] || ${style} || ${width}`,
      display:
        'inline | block | list-item | inline-block | table | inline-table | table-row-group | table-header-group' +
        ' | table-footer-group | table-row | table-column-group | table-column | table-cell | table-caption | none',
      position: 'static | relative | absolute | fixed',
      'z-index': 'auto | <integer>',
      direction: 'ltr | rtl',
      'unicode-bidi': 'normal | embed | bidi-override',
      overflow: 'visible | hidden | scroll | auto',
      clip: `rect( ${edge}#{4} | ${edge}{4} ) | auto`,
      visibility: 'visible | hidden | collapse',
      'white-space': 'normal | pre | nowrap | pre-wrap | pre-line',
      'list-style-type': listType,
      'list-style': `${listType} || [ inside | outside ] || [ <url> | none ]`,
      content: `normal | none | [ <string> | <url> | ${counter} | attr( <ident> ) | open-quote | close-quote | no-open-quote | no-close-quote ]+`,
      quotes: '[ <string> <string> ]+ | none',
      'counter-increment counter-reset': '[ <ident> <integer>? ]+',
      'page-break-before page-break-after': 'auto | always | avoid | left | right',
      'page-break-inside': 'avoid | auto',
      'orphans widows': '<integer>',
      'caption-side': 'top | bottom',
      'table-layout': 'auto | fixed',
      'border-collapse': 'collapse | separate',
      'border-spacing': '<length>{1,2}',
      'empty-cells': 'show | hide',
      cursor:
        '[ <url> , ]* [ auto | crosshair | default | pointer | move | e-resize | ne-resize | nw-resize | n-resize' +
        ' | se-resize | sw-resize | s-resize | w-resize | text | wait | help | progress ]',
    },
    wideKeywords: 'inherit',
    units: base.units,
    functions: `${base.functions} attr counter counters rect`,
    pseudos: `${base.pseudos} hover focus first-child lang( before after`,
    selectorParts: `${base.selectorParts} AttributeSelector * > + = ~= |=`,
    atrules: 'charset import media page',
  };
}
