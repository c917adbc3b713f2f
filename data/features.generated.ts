// Written by `npm run data` (scripts/tables/grammars.mjs). Do not edit.
// Compiled from mdn-data (CC0), @webref/css (MIT) and data/patches/.
export const features: Record<'anchored' | 'media' | 'scroll-state' | 'size', Record<'range' | 'discrete', Record<string, string>>> = {
 "anchored": {
  "discrete": {
   "fallback": "none | [ [ <dashed-ident> || <try-tactic> ] | <position-area-query> ]"
  },
  "range": {}
 },
 "media": {
  "discrete": {
   "-ms-high-contrast": "none | active | black-on-white | white-on-black",
   "-webkit-animation": "<mq-boolean>",
   "-webkit-transform-2d": "<mq-boolean>",
   "-webkit-transform-3d": "<mq-boolean>",
   "-webkit-transition": "<mq-boolean>",
   "any-hover": "none | hover",
   "any-pointer": "none | coarse | fine",
   "color-gamut": "srgb | p3 | rec2020",
   "device-posture": "continuous | folded",
   "display-mode": "application | fullscreen | standalone | minimal-ui | browser | picture-in-picture | window-controls-overlay | tabbed | borderless | unframed",
   "display-state": "normal | minimized | maximized | fullscreen",
   "dynamic-range": "standard | high",
   "environment-blending": "opaque | additive | subtractive",
   "forced-colors": "none | active",
   "grid": "<mq-boolean>",
   "hover": "none | hover",
   "inverted-colors": "none | inverted",
   "nav-controls": "none | back",
   "orientation": "portrait | landscape",
   "overflow-block": "none | scroll | paged",
   "overflow-inline": "none | scroll",
   "pointer": "none | coarse | fine",
   "prefers-color-scheme": "light | dark",
   "prefers-contrast": "no-preference | less | more | custom",
   "prefers-reduced-data": "no-preference | reduce",
   "prefers-reduced-motion": "no-preference | reduce",
   "prefers-reduced-transparency": "no-preference | reduce",
   "resizable": "true | false",
   "scan": "interlace | progressive",
   "scripting": "none | initial-only | enabled",
   "shape": "rect | round",
   "ua-color-scheme": "light | dark",
   "update": "none | slow | fast",
   "video-color-gamut": "srgb | p3 | rec2020",
   "video-dynamic-range": "standard | high"
  },
  "range": {
   "-moz-device-pixel-ratio": "<number>",
   "-o-device-pixel-ratio": "<ratio>",
   "-webkit-device-pixel-ratio": "<number>",
   "aspect-ratio": "<ratio>",
   "color": "<integer>",
   "color-index": "<integer>",
   "device-aspect-ratio": "<ratio>",
   "device-height": "<length>",
   "device-width": "<length>",
   "height": "<length>",
   "horizontal-viewport-segments": "<integer>",
   "monochrome": "<integer>",
   "resolution": "<resolution> | infinite",
   "vertical-viewport-segments": "<integer>",
   "width": "<length>"
  }
 },
 "scroll-state": {
  "discrete": {
   "scrollable": "none | top | right | bottom | left | block-start | inline-start | block-end | inline-end | x | y | block | inline",
   "scrolled": "none | top | right | bottom | left | block-start | inline-start | block-end | inline-end | x | y | block | inline",
   "snapped": "none | x | y | block | inline | both",
   "stuck": "none | top | right | bottom | left | block-start | inline-start | block-end | inline-end"
  },
  "range": {}
 },
 "size": {
  "discrete": {
   "orientation": "portrait | landscape"
  },
  "range": {
   "aspect-ratio": "<ratio>",
   "block-size": "<length>",
   "height": "<length>",
   "inline-size": "<length>",
   "width": "<length>"
  }
 }
};
