import type { Patch } from './patch.js';

/** Basic shapes and the properties that take them. */
export const shapes: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes',
    types: {
      'circle()': 'circle( <shape-radius>? [ at <position> ]? )',
      'ellipse()': 'ellipse( <shape-radius>{2}? [ at <position> ]? )',
      'shape-radius': '<length-percentage [0,∞]> | <radial-extent>',
      'polygon()': "polygon( <'fill-rule'>? [ round <length [0,∞]> ]? , [ <length-percentage> <length-percentage> ]# )",
      'path()': "path( <'fill-rule'>? , <path-data> )",
      'path-data': '<string>',
      'rect()': "rect( [ <length-percentage> | auto ]{4} [ round <'border-radius'> ]? )",
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-shapes-2/#shape-inside-property',
    properties: { 'shape-inside': 'auto | outside-shape | [ <basic-shape> || <shape-box> ] | <image> | display' },
  },
  {
    spec: 'https://drafts.csswg.org/css-masking-1/#clip-property',
    properties: { clip: '<shape> | auto' },
    types: { shape: '| rect( <top> <right> <bottom> <left> )', 'top right bottom left': '<length> | auto' },
  },
];
