// The rules that the specs give only in prose, by the name of the grammar that each narrows.
import type { Restrictions } from '../restriction.js';
import { absoluteColors, additiveSymbols, counterRanges } from './descriptors.js';
import { dashedName, functionHead, imageSetOption, someWeight, unknownUrlModifier, urlModifiers } from './functions.js';
import { gridAreas } from './grid-areas.js';
import {
  excluding,
  keyframesName,
  layerName,
  transition,
  unquotedFamilyName,
  unspaced,
  viewTransitionType,
} from './identifiers.js';
import { scopeBoundary } from './selectors.js';
import { alignmentCharacter, emptyString, opentypeLanguage, opentypeTag, pathData } from './strings.js';
import { syntaxString } from './syntax-string.js';

const notNone = /* @__PURE__ */ excluding('none');

/** The restrictions of the default lexer. */
export const restrictions: Restrictions = {
  types: {
    // https://drafts.csswg.org/css-will-change/#valdef-will-change-custom-ident
    'animateable-feature': /* @__PURE__ */ excluding('will-change', 'none', 'all', 'auto'),
    // https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop
    'color-scheme-name': /* @__PURE__ */ excluding('normal', 'only'),
    // https://drafts.csswg.org/css-conditional-5/#container-name
    'container-name': /* @__PURE__ */ excluding('none', 'and', 'not', 'or'),
    // https://drafts.csswg.org/css-lists-3/#typedef-counter-name
    'counter-name': notNone,
    // https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style-name
    'counter-style-name': notNone,
    // https://drafts.csswg.org/css-grid-2/#typedef-line-names
    'line-name': /* @__PURE__ */ excluding('span', 'auto'),
    // https://drafts.csswg.org/mediaqueries-5/#typedef-media-type
    'media-type': /* @__PURE__ */ excluding('only', 'not', 'and', 'or', 'layer'),
    // https://drafts.csswg.org/css-transitions-1/#transition-property-property
    'single-transition-property': notNone,
    // https://drafts.csswg.org/css-view-transitions-2/#view-transition-class-prop
    'view-transition-class-name': notNone,
    // https://drafts.csswg.org/css-page-3/#syntax-page-selector
    'page-selector': unspaced,
    // https://drafts.csswg.org/css-values-5/#css-syntax
    'syntax-component': unspaced,

    'dashed-function': dashedName,
    'dynamic-range-limit-mix()': someWeight,
    'empty-string': emptyString,
    'image-set-option': imageSetOption,
    'keyframes-name': keyframesName,
    'layer-name': layerName,
    'opentype-language': opentypeLanguage,
    'opentype-tag': opentypeTag,
    'path-data': pathData,
    'scope-end': scopeBoundary,
    'scope-start': scopeBoundary,
    'syntax-string': syntaxString,
    'unknown-url-modifier': unknownUrlModifier,
    'unquoted-family-name': unquotedFamilyName,
    'url-modifiers': urlModifiers,
    'view-transition-type': viewTransitionType,
  },
  properties: {
    'grid-template': gridAreas,
    'grid-template-areas': gridAreas,
    'text-align': alignmentCharacter,
    'text-align-all': alignmentCharacter,
    transition,
    '-webkit-transition': transition,
  },
  descriptors: {
    'counter-style/additive-symbols': additiveSymbols,
    'counter-style/range': counterRanges,
    'font-palette-values/override-colors': absoluteColors,
  },
  preludes: {
    // These styles cannot be redefined. https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule
    'counter-style': /* @__PURE__ */ excluding(
      'decimal',
      'disc',
      'square',
      'circle',
      'disclosure-open',
      'disclosure-closed',
    ),
    function: functionHead,
    mixin: functionHead,
  },
};
