// https://www.w3.org/TR/CSS1/#css1-properties
import { color, sides, size, type Profile } from './profile.js';

export function css1(): Profile {
  const borderWidth = '[ thin | medium | thick | <length> ]';
  const borderStyle = '[ none | dotted | dashed | solid | double | groove | ridge | inset | outset ]';
  const image = '[ <url> | none ]';
  const repeat = '[ repeat | repeat-x | repeat-y | no-repeat ]';
  const position = `[ ${size}{1,2} | [ top | center | bottom ] || [ left | center | right ] ]`;
  const listType =
    '[ disc | circle | square | decimal | lower-roman | upper-roman | lower-alpha | upper-alpha | none ]';
  const family = '[ <string> | <ident>+ ]#';
  const fontStyle = '[ normal | italic | oblique ]';
  const weight = '[ normal | bold | bolder | lighter | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 ]';
  const fontSize = `[ xx-small | x-small | small | medium | large | x-large | xx-large | larger | smaller | ${size} ]`;
  const lineHeight = `[ normal | <number> | ${size} ]`;
  return {
    title: 'CSS 1',
    properties: {
      'font-family': family,
      'font-style': fontStyle,
      'font-variant': 'normal | small-caps',
      'font-weight': weight,
      'font-size': fontSize,
      font: `[ ${fontStyle} || [ normal | small-caps ] || ${weight} ]? ${fontSize} [ / ${lineHeight} ]? ${family}`,
      color,
      'background-color': `${color} | transparent`,
      'background-image list-style-image': image,
      'background-repeat': repeat,
      'background-attachment': 'scroll | fixed',
      'background-position': position,
      background: `[ ${color} | transparent ] || ${image} || ${repeat} || [ scroll | fixed ] || ${position}`,
      'word-spacing letter-spacing': 'normal | <length>',
      'text-decoration': 'none | [ underline || overline || line-through || blink ]',
      'vertical-align': 'baseline | sub | super | top | text-top | middle | bottom | text-bottom | <percentage>',
      'text-transform': 'capitalize | uppercase | lowercase | none',
      'text-align': 'left | right | center | justify',
      [`text-indent ${sides('padding-*')}`]: size,
      'line-height': lineHeight,
      [`width ${sides('margin-*')}`]: `${size} | auto`,
      height: '<length> | auto',
      margin: `[ ${size} | auto ]{1,4}`,
      padding: `${size}{1,4}`,
      [sides('border-*-width')]: borderWidth,
      'border-width': `${borderWidth}{1,4}`,
      'border-color': `${color}{1,4}`,
      'border-style': `${borderStyle}{1,4}`,
      [`border ${sides('border-*')}`]: `${borderWidth} || ${borderStyle} || ${color}`,
      float: 'left | right | none',
      clear: 'none | left | right | both',
      display: 'block | inline | list-item | none',
      'white-space': 'normal | pre | nowrap',
      'list-style-type': listType,
      'list-style-position': 'inside | outside',
      'list-style': `${listType} || [ inside | outside ] || ${image}`,
    },
    wideKeywords: '',
    units: 'em ex px in cm mm pt pc',
    functions: 'url rgb',
    pseudos: 'link visited active first-line first-letter',
    selectorParts: 'TypeSelector ClassSelector IdSelector',
    atrules: 'import',
  };
}
