// What the sanitizer lets through. These lists are written by hand on purpose: a function or an at-rule that a new
// version of the grammars brings stays out until someone has read what it can do. Names are lower case.

/** The functions of values, by what becomes of an address among their arguments. */
export const FUNCTIONS = {
  /** A string argument is an address too. */
  address: 'url src image image-set -webkit-image-set filter target-counter target-counters target-text',
  /** Stands for text from elsewhere, or for one of its arguments. */
  substitution: 'var env attr if',
  /** Hands an image on. */
  relay: 'light-dark cross-fade -webkit-cross-fade symbols counter counters',
  /** Takes no address, so none is fetched from inside it. */
  inert: [
    'calc -webkit-calc -moz-calc calc-size min max clamp round mod rem abs sign sin cos tan asin acos atan atan2',
    'pow sqrt hypot log exp progress random sibling-index sibling-count',
    'rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix contrast-color alpha device-cmyk palette-mix',
    'dynamic-range-limit-mix',
    'linear-gradient radial-gradient conic-gradient',
    'repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient',
    '-webkit-gradient from to color-stop',
    '-webkit-linear-gradient -webkit-radial-gradient -webkit-repeating-linear-gradient -webkit-repeating-radial-gradient',
    '-moz-linear-gradient -moz-radial-gradient -moz-repeating-linear-gradient -moz-repeating-radial-gradient',
    '-o-linear-gradient -o-radial-gradient -ms-linear-gradient -ms-radial-gradient',
    'matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley scalez',
    'skew skewx skewy translate translate3d translatex translatey translatez',
    'blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia',
    'circle ellipse inset path polygon ray rect shape xywh superellipse',
    'cubic-bezier linear steps scroll view anchor anchor-size fit-content minmax repeat',
    'reversed leader string content running fade',
    'annotation character-variant ornaments styleset stylistic swash generic',
    'local format tech type cross-origin integrity referrer-policy',
    'media supports style scroll-state anchored selector font-format font-tech layer',
  ].join(' '),
} as const;

/** Properties that load or run code in old engines. Every vendor's spelling of each is refused. */
export const SCRIPT_PROPERTIES = 'behavior binding -ms-filter link link-source';

/** The prefixes under which a known property counts as known. */
export const VENDORS = '-webkit- -moz- -ms- -o-';

/** The at-rules that apply to the whole document, whatever they hold. A scope cannot confine them. */
export const DOCUMENT_ATRULES = 'page view-transition';

/** The at-rules that a scope can confine. */
export const CONFINABLE_ATRULES =
  'media supports container layer scope starting-style keyframes font-face font-feature-values font-palette-values ' +
  'counter-style property position-try function';

/** The properties in which `url(#a)` names an element. In any other, Chromium fetches the page itself as an image. */
export const FRAGMENT_PROPERTIES =
  'fill stroke filter backdrop-filter clip-path mask mask-image offset offset-path ' +
  'marker marker-start marker-mid marker-end';

/** Image formats that can hold neither script nor a reference to another file. */
export const RASTER_TYPES = 'png apng jpeg jpg gif webp avif bmp x-icon vnd.microsoft.icon';

/** The properties and descriptors, without a vendor's prefix, that refer to each kind of global name. */
export const REFERRERS = {
  keyframes: 'animation animation-name',
  font: 'font font-family',
  'counter-style': 'list-style list-style-type content system fallback speak-as',
} as const;
