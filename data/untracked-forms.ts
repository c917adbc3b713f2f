/**
 * Forms that a draft adds to a property out of words that it already had, so that the browser data cannot tell them
 * from the shipped ones. No target is known to read them. Each is `[properties, grammar]`.
 */
export const untrackedForms: ReadonlyArray<readonly [properties: string, grammar: string]> = [
  // https://drafts.csswg.org/css-borders-4/#border-radius
  [
    'border-top-left-radius border-top-right-radius border-bottom-left-radius border-bottom-right-radius ' +
      'border-start-start-radius border-start-end-radius border-end-start-radius border-end-end-radius',
    '<length-percentage> / <length-percentage>',
  ],
  // https://drafts.csswg.org/css-sizing-4/#sizing-values
  [
    'width min-width max-width height min-height max-height inline-size min-inline-size max-inline-size ' +
      'block-size min-block-size max-block-size flex-basis',
    'stretch( <length-percentage> )',
  ],
  ['flex flex-basis', '<number>{0,2} && [ fit-content( <length-percentage> ) | stretch( <length-percentage> ) ]'],
  // https://drafts.csswg.org/css-grid-3/#masonry-intrinsic-repeat
  [
    'grid-template-columns grid-template-rows',
    'repeat( [ auto-fill | auto-fit ] , [ auto | min-content | max-content | fit-content( <length-percentage> ) ]+ )',
  ],
  // https://drafts.csswg.org/css-animations-2/
  ['animation-delay', '[ <time> , ]* <time>{2} [ , <time>{1,2} ]*'],
  // https://drafts.csswg.org/css-ui-4/#caret-color
  ['caret-color', '[ auto | <color> ]{2}'],
  // https://drafts.csswg.org/css-multicol-2/#column-span
  ['column-span', '<integer>'],
  // https://drafts.csswg.org/css-images-4/#the-object-fit
  ['object-fit', '[ contain | cover ] && scale-down'],
  // https://drafts.csswg.org/fill-stroke-3/#stroke-width
  ['stroke-width', '[ <length-percentage> | <number> ]#{2,}'],
  // https://drafts.csswg.org/css-inline-3/#transverse-alignment
  ['vertical-align', "<'alignment-baseline'> && <'baseline-shift'>"],
];
