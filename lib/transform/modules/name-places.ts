import type { NameKind } from './css-module.js';

/** How names stand in a value. */
type NameShape =
  /** Each identifier or string that is no keyword of the property. */
  | 'names'
  /** The same, before any `/`. */
  | 'names-before-slash'
  /** The one identifier of each animation that no other longhand takes. */
  | 'animations'
  /** Line names in brackets, and area names in strings. */
  | 'tracks'
  /** The counter styles that the file defines. */
  | 'counter-styles';

/** Where a property holds names. `grammar` is the longhand that says whether an identifier is one. */
export interface NamePlace {
  readonly kind: NameKind;
  readonly shape: NameShape;
  readonly grammar?: string;
}

const tracks: NamePlace = { kind: 'grid', shape: 'tracks' };
const lines: NamePlace = { kind: 'grid', shape: 'names', grammar: 'grid-row-start' };
const counterStyles: NamePlace = { kind: 'customIdents', shape: 'counter-styles' };
const customIdents: NamePlace = { kind: 'customIdents', shape: 'names' };

/** By property, without a vendor's prefix. A descriptor's key starts with its at-rule. */
export const namesInProperties: Readonly<Record<string, NamePlace>> = {
  animation: { kind: 'animation', shape: 'animations', grammar: 'animation-name' },
  'animation-name': { kind: 'animation', shape: 'names' },
  container: { kind: 'container', shape: 'names-before-slash', grammar: 'container-name' },
  'container-name': { kind: 'container', shape: 'names' },
  grid: tracks,
  'grid-template': tracks,
  'grid-template-areas': tracks,
  'grid-template-columns': tracks,
  'grid-template-rows': tracks,
  'grid-area': lines,
  'grid-column': lines,
  'grid-column-end': lines,
  'grid-column-start': lines,
  'grid-row': lines,
  'grid-row-end': lines,
  'grid-row-start': lines,
  content: counterStyles,
  'list-style': counterStyles,
  'list-style-type': counterStyles,
  '@counter-style fallback': counterStyles,
  '@counter-style speak-as': counterStyles,
  '@counter-style system': counterStyles,
  'view-transition-class': customIdents,
  'view-transition-group': customIdents,
  'view-transition-name': customIdents,
  '@view-transition types': { ...customIdents, grammar: 'view-transition-class' },
};

/** The longhands that get a keyword of `animation` before the name does. https://drafts.csswg.org/css-animations/#animation */
export const animationLonghands: readonly string[] = [
  'animation-timing-function',
  'animation-iteration-count',
  'animation-direction',
  'animation-fill-mode',
  'animation-play-state',
];

/** The at-rules whose prelude holds names at its top level, without a vendor's prefix. */
export const namesInPreludes: Readonly<Record<string, NameKind>> = {
  keyframes: 'animation',
  container: 'container',
  'counter-style': 'customIdents',
};

/** The pseudos whose arguments are names that a script or a property gives. */
export const namesInPseudos: readonly string[] = [
  'active-view-transition-type',
  'highlight',
  'state',
  'view-transition-group',
  'view-transition-group-children',
  'view-transition-image-pair',
  'view-transition-new',
  'view-transition-old',
];

/** The name that the browser gives the page's own transition. https://drafts.csswg.org/css-view-transitions-1/#ua-styles */
export const ROOT_TRANSITION = 'root';
