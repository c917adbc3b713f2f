// Written by `npm run data` (scripts/tables/grammars.mjs). Do not edit.
// Compiled from mdn-data (CC0), @webref/css (MIT) and data/patches/.
type Patched = Record<string, { syntax: string; references: string[] }>;
export const atrules: Record<string, { prelude?: string; descriptors?: Patched }> = {
 "charset": {
  "prelude": "<string>"
 },
 "import": {
  "prelude": "[ <url> | <string> ] [ [ layer | <layer()> ] || [ scope | scope( <scope-start> | <scope-boundaries> ) ] || <supports-import-condition> ]? <media-query-list>?"
 },
 "layer": {
  "prelude": "<layer-name>#?"
 },
 "media": {
  "prelude": "<media-query-list>?"
 },
 "custom-media": {
  "prelude": "<extension-name> [ true | false | <media-query-list> ]"
 },
 "document": {
  "prelude": "[ <url> | url-prefix( <any-value>? ) | domain( <any-value> ) | media-document( <any-value> ) | regexp( <string> ) ]#"
 },
 "font-face": {
  "descriptors": {
   "font-stretch": {
    "syntax": "auto | <'font-width'>{1,2}",
    "references": [
     "https://drafts.csswg.org/css-fonts-4/#font-face-rule"
    ]
   },
   "font-variation-settings": {
    "syntax": "<'font-variation-settings'>",
    "references": [
     "https://drafts.csswg.org/css-fonts-4/#font-face-rule"
    ]
   },
   "font-language-override": {
    "syntax": "<'font-language-override'>",
    "references": [
     "https://drafts.csswg.org/css-fonts-4/#font-face-rule"
    ]
   },
   "font-variant": {
    "syntax": "<'font-variant'>",
    "references": [
     "https://drafts.csswg.org/css-fonts-4/#font-face-rule"
    ]
   }
  }
 },
 "counter-style": {
  "descriptors": {
   "speak-as": {
    "syntax": "auto | bullets | numbers | words | spell-out | <counter-style-name>",
    "references": [
     "https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule"
    ]
   }
  }
 },
 "position-try": {
  "descriptors": {
   "top": {
    "syntax": "<'top'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "right": {
    "syntax": "<'right'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "bottom": {
    "syntax": "<'bottom'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "left": {
    "syntax": "<'left'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset": {
    "syntax": "<'inset'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-block": {
    "syntax": "<'inset-block'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-block-start": {
    "syntax": "<'inset-block-start'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-block-end": {
    "syntax": "<'inset-block-end'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-inline": {
    "syntax": "<'inset-inline'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-inline-start": {
    "syntax": "<'inset-inline-start'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inset-inline-end": {
    "syntax": "<'inset-inline-end'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin": {
    "syntax": "<'margin'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-top": {
    "syntax": "<'margin-top'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-right": {
    "syntax": "<'margin-right'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-bottom": {
    "syntax": "<'margin-bottom'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-left": {
    "syntax": "<'margin-left'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-block": {
    "syntax": "<'margin-block'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-block-start": {
    "syntax": "<'margin-block-start'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-block-end": {
    "syntax": "<'margin-block-end'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-inline": {
    "syntax": "<'margin-inline'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-inline-start": {
    "syntax": "<'margin-inline-start'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "margin-inline-end": {
    "syntax": "<'margin-inline-end'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "width": {
    "syntax": "<'width'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "min-width": {
    "syntax": "<'min-width'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "max-width": {
    "syntax": "<'max-width'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "height": {
    "syntax": "<'height'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "min-height": {
    "syntax": "<'min-height'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "max-height": {
    "syntax": "<'max-height'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "block-size": {
    "syntax": "<'block-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "min-block-size": {
    "syntax": "<'min-block-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "max-block-size": {
    "syntax": "<'max-block-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "inline-size": {
    "syntax": "<'inline-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "min-inline-size": {
    "syntax": "<'min-inline-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "max-inline-size": {
    "syntax": "<'max-inline-size'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "align-self": {
    "syntax": "<'align-self'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "justify-self": {
    "syntax": "<'justify-self'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "place-self": {
    "syntax": "<'place-self'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "position-anchor": {
    "syntax": "<'position-anchor'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   },
   "position-area": {
    "syntax": "<'position-area'>",
    "references": [
     "https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties"
    ]
   }
  }
 },
 "property": {
  "descriptors": {
   "syntax": {
    "syntax": "<syntax-string>",
    "references": [
     "https://drafts.css-houdini.org/css-properties-values-api-1/#the-syntax-descriptor"
    ]
   }
  }
 },
 "viewport": {
  "descriptors": {
   "min-width": {
    "syntax": "<viewport-length> | device-width | device-height",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "max-width": {
    "syntax": "<viewport-length> | device-width | device-height",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "min-height": {
    "syntax": "<viewport-length> | device-width | device-height",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "max-height": {
    "syntax": "<viewport-length> | device-width | device-height",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "width": {
    "syntax": "[ <viewport-length> | device-width | device-height ]{1,2}",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "height": {
    "syntax": "[ <viewport-length> | device-width | device-height ]{1,2}",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "zoom": {
    "syntax": "auto | <number [0,∞]> | <percentage [0,∞]>",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "min-zoom": {
    "syntax": "auto | <number [0,∞]> | <percentage [0,∞]>",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "max-zoom": {
    "syntax": "auto | <number [0,∞]> | <percentage [0,∞]>",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "user-zoom": {
    "syntax": "zoom | fixed",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   },
   "orientation": {
    "syntax": "auto | portrait | landscape",
    "references": [
     "https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule"
    ]
   }
  }
 },
 "-webkit-keyframes": {
  "prelude": "<keyframes-name>"
 },
 "location": {
  "prelude": "<dashed-ident>",
  "descriptors": {
   "pattern": {
    "syntax": "<url-pattern()>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "base-url": {
    "syntax": "stylesheet | document | <url>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "protocol": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "hostname": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "port": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "pathname": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "search": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   },
   "hash": {
    "syntax": "<string>",
    "references": [
     "https://drafts.csswg.org/css-navigation-1/#at-ruledef-location"
    ]
   }
  }
 },
 "page": {
  "descriptors": {
   "margin": {
    "syntax": "<'margin'>",
    "references": [
     "https://drafts.csswg.org/cssom/#csspagedescriptors"
    ]
   },
   "margin-top": {
    "syntax": "<'margin-top'>",
    "references": [
     "https://drafts.csswg.org/cssom/#csspagedescriptors"
    ]
   },
   "margin-right": {
    "syntax": "<'margin-right'>",
    "references": [
     "https://drafts.csswg.org/cssom/#csspagedescriptors"
    ]
   },
   "margin-bottom": {
    "syntax": "<'margin-bottom'>",
    "references": [
     "https://drafts.csswg.org/cssom/#csspagedescriptors"
    ]
   },
   "margin-left": {
    "syntax": "<'margin-left'>",
    "references": [
     "https://drafts.csswg.org/cssom/#csspagedescriptors"
    ]
   }
  }
 }
};
export const properties: Patched = {
 "page-break-after": {
  "syntax": "auto | always | avoid | left | right | recto | verso",
  "references": [
   "https://drafts.csswg.org/css-values-4/#common-keywords"
  ]
 },
 "page-break-before": {
  "syntax": "auto | always | avoid | left | right | recto | verso",
  "references": [
   "https://drafts.csswg.org/css-values-4/#common-keywords"
  ]
 },
 "page-break-inside": {
  "syntax": "auto | avoid",
  "references": [
   "https://drafts.csswg.org/css-values-4/#common-keywords"
  ]
 },
 "z-index": {
  "syntax": "auto | <integer>",
  "references": [
   "https://drafts.csswg.org/css-values-4/#common-keywords"
  ]
 },
 "color-scheme": {
  "syntax": "normal | [ light | dark | <color-scheme-name> ]+ && only?",
  "references": [
   "https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop"
  ]
 },
 "image-orientation": {
  "syntax": "from-image | none",
  "references": [
   "https://drafts.csswg.org/css-images-3/#the-image-orientation"
  ]
 },
 "image-rendering": {
  "syntax": "auto | smooth | high-quality | pixelated | crisp-edges | optimizeSpeed | optimizeQuality | <-non-standard-image-rendering>",
  "references": [
   "https://drafts.csswg.org/css-images-3/#the-image-rendering",
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "box-shadow": {
  "syntax": "none | <shadow>#",
  "references": [
   "https://drafts.csswg.org/css-backgrounds-3/#box-shadow"
  ]
 },
 "background-blend-mode": {
  "syntax": "<blend-mode>#",
  "references": [
   "https://drafts.csswg.org/compositing-2/#background-blend-mode"
  ]
 },
 "mix-blend-mode": {
  "syntax": "<blend-mode> | plus-lighter | plus-darker",
  "references": [
   "https://drafts.csswg.org/compositing-2/#background-blend-mode"
  ]
 },
 "shape-inside": {
  "syntax": "auto | outside-shape | [ <basic-shape> || <shape-box> ] | <image> | display",
  "references": [
   "https://drafts.csswg.org/css-shapes-2/#shape-inside-property"
  ]
 },
 "clip": {
  "syntax": "<shape> | auto",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "inset-block-start": {
  "syntax": "<'top'>",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "inset-block-end": {
  "syntax": "<'top'>",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "inset-inline-start": {
  "syntax": "<'top'>",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "inset-inline-end": {
  "syntax": "<'top'>",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "position-visibility": {
  "syntax": "always | [ anchor-valid | anchors-valid ] || [ anchor-visible | anchors-visible ] || no-overflow",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "container-type": {
  "syntax": "normal | [ size | inline-size ] || scroll-state || anchored",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-2/#container-rule-anchored"
  ]
 },
 "container-name": {
  "syntax": "none | <container-name>+",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-name"
  ]
 },
 "flex-basis": {
  "syntax": "content | auto | <box-size>",
  "references": [
   "https://drafts.csswg.org/css-flexbox-1/#flex-basis-property"
  ]
 },
 "column-width": {
  "syntax": "auto | <length [0,∞]> | min-content | max-content | fit-content( <length-percentage [0,∞]> )",
  "references": [
   "https://drafts.csswg.org/css-sizing-3/#column-sizing"
  ]
 },
 "overflow-x": {
  "syntax": "visible | hidden | clip | scroll | auto | overlay | <-non-standard-overflow>",
  "references": [
   "https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay",
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "overflow-y": {
  "syntax": "visible | hidden | clip | scroll | auto | overlay | <-non-standard-overflow>",
  "references": [
   "https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay",
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "overflow-block": {
  "syntax": "visible | hidden | clip | scroll | auto | overlay",
  "references": [
   "https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay"
  ]
 },
 "overflow-inline": {
  "syntax": "visible | hidden | clip | scroll | auto | overlay",
  "references": [
   "https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay"
  ]
 },
 "scroll-marker-group": {
  "syntax": "none | [ before | after ] [ links | tabs ]?",
  "references": [
   "https://drafts.csswg.org/css-overflow-5/#scroll-marker-group-property"
  ]
 },
 "zoom": {
  "syntax": "<number [0,∞]> | <percentage [0,∞]> | normal",
  "references": [
   "https://drafts.csswg.org/css-viewport/#zoom-property"
  ]
 },
 "font-family": {
  "syntax": "[ <generic-family> | <family-name> ]#",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "font-language-override": {
  "syntax": "normal | <opentype-language>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "text-shadow": {
  "syntax": "none | <shadow-t>#",
  "references": [
   "https://drafts.csswg.org/css-text-decor-3/#text-shadow-property"
  ]
 },
 "text-justify": {
  "syntax": "[ auto | none | inter-word | inter-character | ruby ] || no-compress | distribute",
  "references": [
   "https://drafts.csswg.org/css-text-4/#text-justify-property"
  ]
 },
 "ruby-overhang": {
  "syntax": "auto | spaces | none",
  "references": [
   "https://drafts.csswg.org/css-ruby-1/#ruby-overhang"
  ]
 },
 "writing-mode": {
  "syntax": "horizontal-tb | vertical-rl | vertical-lr | sideways-rl | sideways-lr | <svg-writing-mode>",
  "references": [
   "https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode"
  ]
 },
 "text-orientation": {
  "syntax": "mixed | upright | sideways | sideways-right",
  "references": [
   "https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode"
  ]
 },
 "quotes": {
  "syntax": "auto | none | match-parent | [ <string> <string> ]+",
  "references": [
   "https://drafts.csswg.org/css-content-3/#quotes-property"
  ]
 },
 "content": {
  "syntax": "normal | none | [ <content-replacement> | <content-list> ] [ / <alt-text> ]? | <element()> | element( <custom-ident> , [ first | start | last | first-except ]? )",
  "references": [
   "https://drafts.csswg.org/css-gcpm-3/#running-elements"
  ]
 },
 "string-set": {
  "syntax": "none | [ <custom-ident> <content-list> ]#",
  "references": [
   "https://drafts.csswg.org/css-gcpm-3/#running-elements"
  ]
 },
 "speak": {
  "syntax": "auto | never | always | normal | none | spell-out | digits | literal-punctuation | no-punctuation",
  "references": [
   "https://www.w3.org/TR/CSS2/aural.html#speaking-props"
  ]
 },
 "font-variant": {
  "syntax": "normal | none | <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> || [ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ] || stylistic( <font-feature-value-name> ) || historical-forms || styleset( <font-feature-value-name># ) || character-variant( <font-feature-value-name># ) || swash( <font-feature-value-name> ) || ornaments( <font-feature-value-name> ) || annotation( <font-feature-value-name> ) || <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero || <east-asian-variant-values> || <east-asian-width-values> || ruby || [ sub | super ] || [ text | emoji | unicode ]",
  "references": [
   "https://www.w3.org/TR/css-fonts-3/#font-variant-prop"
  ]
 },
 "timeline-trigger-name": {
  "syntax": "[ none | <dashed-ident> ]#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-shorthand"
  ]
 },
 "timeline-trigger-source": {
  "syntax": "<single-animation-timeline>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-shorthand"
  ]
 },
 "timeline-trigger": {
  "syntax": "[ <'timeline-trigger-name'>? <'timeline-trigger-source'>? <'timeline-trigger-activation-range'>? [ / <'timeline-trigger-active-range'> ]? ]!#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-shorthand"
  ]
 },
 "animation-trigger": {
  "syntax": "[ none | [ <dashed-ident> <animation-action>{1,2} ]+ ]#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-shorthand"
  ]
 },
 "view-transition-name": {
  "syntax": "none | auto | match-element | <custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-view-transitions-2/#view-transition-name-prop"
  ]
 },
 "view-transition-class": {
  "syntax": "none | <view-transition-class-name>+",
  "references": [
   "https://drafts.csswg.org/css-view-transitions-2/#view-transition-name-prop"
  ]
 },
 "interest-delay-start": {
  "syntax": "normal | <time [0s,∞]>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#nav-dir"
  ]
 },
 "interest-delay-end": {
  "syntax": "normal | <time [0s,∞]>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#nav-dir"
  ]
 },
 "fill-image": {
  "syntax": "[ none | <image> | <svg-paint> ]#",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint"
  ]
 },
 "stroke-image": {
  "syntax": "[ none | <image> | <svg-paint> ]#",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint"
  ]
 },
 "stroke-dasharray": {
  "syntax": "none | <dasharray>",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "stroke-dashoffset": {
  "syntax": "<svg-length>",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "stroke-linejoin": {
  "syntax": "[ crop | arcs | miter ] || [ bevel | round | fallback ] | miter-clip",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "stroke-miterlimit": {
  "syntax": "<number [0,∞]>",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "stroke-width": {
  "syntax": "[ <length-percentage [0,∞]> | <number [0,∞]> | <line-width> ]#",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "x": {
  "syntax": "<svg-length>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "y": {
  "syntax": "<svg-length>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "cx": {
  "syntax": "<svg-length>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "cy": {
  "syntax": "<svg-length>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "r": {
  "syntax": "<length-percentage [0,∞]> | <number [0,∞]>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "rx": {
  "syntax": "auto | <'r'>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "ry": {
  "syntax": "auto | <'r'>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "d": {
  "syntax": "none | path( <path-data> | <empty-string> )",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "alignment-baseline": {
  "syntax": "baseline | <baseline-metric> | auto | before-edge | after-edge | text-before-edge | text-after-edge",
  "references": [
   "https://www.w3.org/TR/SVG11/text.html#BaselineAlignmentProperties"
  ]
 },
 "baseline-shift": {
  "syntax": "<length-percentage> | sub | super | top | center | bottom | baseline | <number>",
  "references": [
   "https://www.w3.org/TR/SVG11/text.html#BaselineAlignmentProperties"
  ]
 },
 "dominant-baseline": {
  "syntax": "auto | <baseline-metric> | use-script | no-change | reset-size | text-before-edge | text-after-edge",
  "references": [
   "https://www.w3.org/TR/SVG11/text.html#BaselineAlignmentProperties"
  ]
 },
 "vertical-align": {
  "syntax": "[ first | last ] || [ baseline | <baseline-metric> ] || [ <length-percentage> | sub | super | top | center | bottom ] | -webkit-baseline-middle",
  "references": [
   "https://www.w3.org/TR/SVG11/text.html#BaselineAlignmentProperties",
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "buffered-rendering": {
  "syntax": "auto | dynamic | static",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "color-rendering": {
  "syntax": "auto | optimizeSpeed | optimizeQuality",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "enable-background": {
  "syntax": "accumulate | new [ <number>{2} <number [0,∞]>{2} ]?",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "glyph-orientation-horizontal": {
  "syntax": "<angle> | <number>",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "glyph-orientation-vertical": {
  "syntax": "auto | <angle> | <number>",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "kerning": {
  "syntax": "auto | <svg-length>",
  "references": [
   "https://www.w3.org/TR/SVG11/propidx.html"
  ]
 },
 "size": {
  "syntax": "<'width'> <'height'>? | <page-size> || [ portrait | landscape ]",
  "references": [
   "https://drafts.csswg.org/css-page-3/#page-size-prop"
  ]
 },
 "page-orientation": {
  "syntax": "upright | rotate-left | rotate-right",
  "references": [
   "https://drafts.csswg.org/css-page-3/#page-size-prop"
  ]
 },
 "page-margin-safety": {
  "syntax": "none | clamp | add",
  "references": [
   "https://drafts.csswg.org/css-page-3/#page-size-prop"
  ]
 },
 "app-region": {
  "syntax": "none | drag | no-drag",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-app-region": {
  "syntax": "none | drag | no-drag",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-border-horizontal-spacing": {
  "syntax": "<length [0,∞]>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-border-vertical-spacing": {
  "syntax": "<length [0,∞]>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-box-reflect": {
  "syntax": "none | [ above | below | left | right ] [ <length-percentage> <'border-image'>? ]?",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-column-break-after": {
  "syntax": "auto | always | avoid",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-column-break-before": {
  "syntax": "auto | always | avoid",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-column-break-inside": {
  "syntax": "auto | avoid",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-font-smoothing": {
  "syntax": "auto | none | antialiased | subpixel-antialiased",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-line-break": {
  "syntax": "<'line-break'> | after-white-space",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-locale": {
  "syntax": "auto | <string>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-logical-width": {
  "syntax": "<'width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-logical-height": {
  "syntax": "<'width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-min-logical-width": {
  "syntax": "<'width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-min-logical-height": {
  "syntax": "<'width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-max-logical-width": {
  "syntax": "<'max-width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-max-logical-height": {
  "syntax": "<'max-width'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-margin-before": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-margin-after": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-margin-start": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-margin-end": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-padding-before": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-padding-after": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-padding-start": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-padding-end": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-perspective": {
  "syntax": "<'perspective'> | <number [0,∞]>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-perspective-origin-x": {
  "syntax": "left | center | right | <length-percentage>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-transform-origin-x": {
  "syntax": "left | center | right | <length-percentage>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-perspective-origin-y": {
  "syntax": "top | center | bottom | <length-percentage>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-transform-origin-y": {
  "syntax": "top | center | bottom | <length-percentage>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-transform-origin-z": {
  "syntax": "<length>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-transform": {
  "syntax": "none | [ <transform-function> | perspective( <number [0,∞]> ) ]+",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-print-color-adjust": {
  "syntax": "<'print-color-adjust'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-rtl-ordering": {
  "syntax": "logical | visual",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-ruby-position": {
  "syntax": "before | after | inter-character",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-text-combine": {
  "syntax": "none | horizontal",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-text-decorations-in-effect": {
  "syntax": "<'text-decoration-line'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-text-orientation": {
  "syntax": "<'text-orientation'> | vertical-right",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-text-security": {
  "syntax": "none | disc | circle | square",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "-webkit-user-drag": {
  "syntax": "auto | none | element",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "appearance": {
  "syntax": "none | auto | base | base-select | <compat-auto> | <compat-special> | slider-vertical",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "font-size": {
  "syntax": "<absolute-size> | <relative-size> | <length-percentage [0,∞]> | math | -webkit-xxx-large",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "overflow-anchor": {
  "syntax": "auto | none | visible",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "outline-color": {
  "syntax": "auto | <'border-top-color'> | -webkit-focus-ring-color",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "position": {
  "syntax": "static | relative | absolute | sticky | fixed | <running()> | -webkit-sticky",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "resize": {
  "syntax": "none | both | horizontal | vertical | block | inline | auto",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions"
  ]
 },
 "text-align": {
  "syntax": "start | end | left | right | center | <string> | justify | match-parent | justify-all | -webkit-auto | -webkit-left | -webkit-center | -webkit-right | -webkit-match-parent | -moz-left | -moz-center | -moz-right",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions",
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "unicode-bidi": {
  "syntax": "normal | embed | isolate | bidi-override | isolate-override | plaintext | -webkit-isolate | -webkit-isolate-override | -webkit-plaintext | -moz-isolate | -moz-isolate-override | -moz-plaintext",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions",
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-webkit-appearance": {
  "syntax": "<'appearance'> | push-button | square-button | button-bevel | default-button | inner-spin-button | listitem | caret | menulist-text | menulist-textfield | slider-horizontal | sliderthumb-horizontal | sliderthumb-vertical | searchfield-cancel-button | searchfield-decoration | searchfield-results-button | searchfield-results-decoration | media-slider | media-sliderthumb | media-volume-slider | media-volume-sliderthumb | -apple-pay-button",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/appearance#non-standard_values"
  ]
 },
 "-webkit-background-clip": {
  "syntax": "[ <bg-clip> | border | padding | content ]#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-background-origin": {
  "syntax": "[ <visual-box> | border | padding | content ]#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask": {
  "syntax": "[ <mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <-webkit-mask-box> || [ <-webkit-mask-box> | text | no-clip ] || <compositing-operator> || <masking-mode> ]#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-box-image": {
  "syntax": "<'border-image'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-clip": {
  "syntax": "[ <-webkit-mask-box> | text | no-clip ]#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-composite": {
  "syntax": "[ <composite-style> | plus-lighter | <compositing-operator> ]#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-origin": {
  "syntax": "<-webkit-mask-box>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-position": {
  "syntax": "<bg-position>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-position-x": {
  "syntax": "<'background-position-x'>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-position-y": {
  "syntax": "<'background-position-y'>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "box-direction": {
  "syntax": "normal | reverse",
  "references": [
   "https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/"
  ]
 },
 "box-orient": {
  "syntax": "horizontal | vertical | inline-axis | block-axis",
  "references": [
   "https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/"
  ]
 },
 "box-ordinal-group": {
  "syntax": "<integer [1,∞]>",
  "references": [
   "https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/"
  ]
 },
 "-apple-pay-button-style": {
  "syntax": "white | white-outline | black",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-apple-pay-button-type": {
  "syntax": "plain | buy | set-up | donate | check-out | book | subscribe | reload | add-money | top-up | order | rent | support | contribute | tip | continue",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-column-axis": {
  "syntax": "horizontal | vertical | auto",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-column-progression": {
  "syntax": "normal | reverse",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-cursor-visibility": {
  "syntax": "auto | auto-hide",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-hyphenate-limit-after": {
  "syntax": "auto | <integer [0,∞]>",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-hyphenate-limit-before": {
  "syntax": "auto | <integer [0,∞]>",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-line-align": {
  "syntax": "none | edges",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-line-box-contain": {
  "syntax": "none | block || inline || font || glyphs || replaced || inline-box || initial-letter",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-line-grid": {
  "syntax": "none | <custom-ident>",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-margin-collapse": {
  "syntax": "<'-webkit-margin-top-collapse'>{1,2}",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-margin-top-collapse": {
  "syntax": "collapse | discard | separate",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-margin-bottom-collapse": {
  "syntax": "collapse | discard | separate",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-mask-source-type": {
  "syntax": "[ auto | alpha | luminance ]#",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-nbsp-mode": {
  "syntax": "normal | space",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-text-zoom": {
  "syntax": "normal | reset",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "-webkit-user-select": {
  "syntax": "<'user-select'>",
  "references": [
   "https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html"
  ]
 },
 "text-decoration-skip": {
  "syntax": "none | auto | objects || [ spaces | leading-spaces || trailing-spaces ] || ink || edges || box-decoration",
  "references": [
   "https://www.w3.org/TR/2013/CR-css-text-decor-3-20130801/#text-decoration-skip-property"
  ]
 },
 "flow-tolerance": {
  "syntax": "<'fit-tolerance'>",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "margin-trim": {
  "syntax": "none | block || inline | block-start || inline-start || block-end || inline-end",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-epub-text-combine": {
  "syntax": "<'-webkit-text-combine'>",
  "references": [
   "https://www.w3.org/TR/epub-33/#css-prefixes"
  ]
 },
 "-epub-text-combine-horizontal": {
  "syntax": "<'text-combine-upright'>",
  "references": [
   "https://www.w3.org/TR/epub-33/#css-prefixes"
  ]
 },
 "-epub-text-orientation": {
  "syntax": "<'-webkit-text-orientation'>",
  "references": [
   "https://www.w3.org/TR/epub-33/#css-prefixes"
  ]
 },
 "-moz-appearance": {
  "syntax": "none | button | button-arrow-down | button-arrow-next | button-arrow-previous | button-arrow-up | button-bevel | button-focus | caret | checkbox | checkbox-container | checkbox-label | checkmenuitem | dualbutton | groupbox | listbox | listitem | menuarrow | menubar | menucheckbox | menuimage | menuitem | menuitemtext | menulist | menulist-button | menulist-text | menulist-textfield | menupopup | menuradio | menuseparator | meterbar | meterchunk | progressbar | progressbar-vertical | progresschunk | progresschunk-vertical | radio | radio-container | radio-label | radiomenuitem | range | range-thumb | resizer | resizerpanel | scale-horizontal | scalethumbend | scalethumb-horizontal | scalethumbstart | scalethumbtick | scalethumb-vertical | scale-vertical | scrollbarbutton-down | scrollbarbutton-left | scrollbarbutton-right | scrollbarbutton-up | scrollbarthumb-horizontal | scrollbarthumb-vertical | scrollbartrack-horizontal | scrollbartrack-vertical | searchfield | separator | sheet | spinner | spinner-downbutton | spinner-textfield | spinner-upbutton | splitter | statusbar | statusbarpanel | tab | tabpanel | tabpanels | tab-scroll-arrow-back | tab-scroll-arrow-forward | textfield | textfield-multiline | toolbar | toolbarbutton | toolbarbutton-dropdown | toolbargripper | toolbox | tooltip | treeheader | treeheadercell | treeheadersortarrow | treeitem | treeline | treetwisty | treetwistyopen | treeview | -moz-mac-unified-toolbar | -moz-win-borderless-glass | -moz-win-browsertabbar-toolbox | -moz-win-communicationstext | -moz-win-communications-toolbox | -moz-win-exclude-glass | -moz-win-glass | -moz-win-mediatext | -moz-win-media-toolbox | -moz-window-button-box | -moz-window-button-box-maximized | -moz-window-button-close | -moz-window-button-maximize | -moz-window-button-minimize | -moz-window-button-restore | -moz-window-frame-bottom | -moz-window-frame-left | -moz-window-frame-right | -moz-window-titlebar | -moz-window-titlebar-maximized | auto | textarea | meter | progress-bar | number-input | window",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-background-clip": {
  "syntax": "<'-webkit-background-origin'>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-background-origin": {
  "syntax": "<'-webkit-background-origin'>#",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-background-inline-policy": {
  "syntax": "bounding-box | continuous | each-box",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-radius-topleft": {
  "syntax": "<'border-top-left-radius'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-radius-topright": {
  "syntax": "<'border-top-left-radius'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-radius-bottomleft": {
  "syntax": "<'border-top-left-radius'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-radius-bottomright": {
  "syntax": "<'border-top-left-radius'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-start": {
  "syntax": "<'border-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-end": {
  "syntax": "<'border-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-start-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-end-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-start-style": {
  "syntax": "<line-style>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-end-style": {
  "syntax": "<line-style>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-start-width": {
  "syntax": "<line-width>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-border-end-width": {
  "syntax": "<line-width>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-box-sizing": {
  "syntax": "<'box-sizing'> | padding-box",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-control-character-visibility": {
  "syntax": "visible | hidden",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-margin-start": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-margin-end": {
  "syntax": "<'margin-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-padding-start": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-padding-end": {
  "syntax": "<'padding-top'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-osx-font-smoothing": {
  "syntax": "auto | grayscale",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-moz-user-select": {
  "syntax": "<'user-select'> | -moz-none | -moz-all | -moz-text",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "text-emphasis-position": {
  "syntax": "[ over | under ] && [ right | left ]? | auto",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "user-select": {
  "syntax": "auto | text | none | contain | all | -moz-none",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "white-space": {
  "syntax": "normal | pre | pre-wrap | pre-line | <'white-space-collapse'> || <'text-wrap-mode'> || <'white-space-trim'> | -moz-pre-wrap | -moz-pre-space | -o-pre-wrap",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions",
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-flex-align": {
  "syntax": "start | end | center | baseline | stretch",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-item-align": {
  "syntax": "auto | start | end | center | baseline | stretch",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-line-pack": {
  "syntax": "<'-ms-flex-pack'> | stretch",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-pack": {
  "syntax": "start | end | center | justify | distribute",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-positive": {
  "syntax": "<number [0,∞]>",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-negative": {
  "syntax": "<number [0,∞]>",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-order": {
  "syntax": "<integer>",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-preferred-size": {
  "syntax": "<'flex-basis'>",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-flex-wrap": {
  "syntax": "<'flex-wrap'> | none",
  "references": [
   "https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/"
  ]
 },
 "-ms-grid-columns": {
  "syntax": "none | [ <track-size> | ( <track-size>+ ) '[' <integer [1,∞]> ']' ]+",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-rows": {
  "syntax": "none | [ <track-size> | ( <track-size>+ ) '[' <integer [1,∞]> ']' ]+",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-column": {
  "syntax": "<integer [1,∞]>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-row": {
  "syntax": "<integer [1,∞]>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-column-span": {
  "syntax": "<integer [1,∞]>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-row-span": {
  "syntax": "<integer [1,∞]>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-column-align": {
  "syntax": "start | end | center | stretch",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "-ms-grid-row-align": {
  "syntax": "start | end | center | stretch",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/"
  ]
 },
 "filter": {
  "syntax": "none | <filter-value-list> | <-ms-filter-function-list>",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "behavior": {
  "syntax": "none | <url>+",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-behavior": {
  "syntax": "none | <url>+",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "cursor": {
  "syntax": "[ <cursor-image> , ]* <cursor-predefined> | hand",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-3dlight-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-arrow-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-base-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-darkshadow-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-face-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-highlight-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-shadow-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "scrollbar-track-color": {
  "syntax": "<color>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-hyphenate-limit-last": {
  "syntax": "<'hyphenate-limit-last'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-interpolation-mode": {
  "syntax": "nearest-neighbor | bicubic",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-text-combine-horizontal": {
  "syntax": "<'text-combine-upright'>",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-touch-action": {
  "syntax": "<'touch-action'> | double-tap-zoom",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-user-select": {
  "syntax": "none | element | text | auto | all",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "-ms-writing-mode": {
  "syntax": "<'writing-mode'> | bt-rl | tb-lr | bt-lr | lr-bt | rl-bt",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions"
  ]
 },
 "display": {
  "syntax": "[ <display-outside> || <display-inside> ] | <display-listitem> | <display-internal> | <display-box> | <display-legacy> | grid-lanes | inline-grid-lanes | <display-outside> || [ <display-inside> | math ] | <-non-standard-display>",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "font": {
  "syntax": "[ [ <'font-style'> || <font-variant-css2> || <'font-weight'> || <font-width-css3> ]? <'font-size'> [ / <'line-height'> ]? <'font-family'># ] | <system-font-family-name> | <-non-standard-font>",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "overflow": {
  "syntax": "<'overflow-block'>{1,2} | <-non-standard-overflow>",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "position-try-options": {
  "syntax": "<'position-try-fallbacks'>",
  "references": [
   "https://www.w3.org/TR/2024/WD-css-anchor-position-1-20240326/"
  ]
 },
 "timeline-trigger-range-start": {
  "syntax": "<'timeline-trigger-activation-range-start'>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range"
  ]
 },
 "timeline-trigger-range-end": {
  "syntax": "<'timeline-trigger-activation-range-start'>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range"
  ]
 },
 "timeline-trigger-exit-range-start": {
  "syntax": "<'timeline-trigger-active-range-start'>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range"
  ]
 },
 "timeline-trigger-exit-range-end": {
  "syntax": "<'timeline-trigger-active-range-start'>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range"
  ]
 },
 "timeline-trigger-exit-range": {
  "syntax": "<'timeline-trigger-active-range'>#",
  "references": [
   "https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range"
  ]
 }
};
export const types: Patched = {
 "url()": {
  "syntax": "url( <string> <url-modifiers>? ) | <url-token>",
  "references": [
   "https://drafts.csswg.org/css-values-4/#url-modifiers"
  ]
 },
 "src()": {
  "syntax": "src( <string> <url-modifiers>? )",
  "references": [
   "https://drafts.csswg.org/css-values-4/#url-modifiers"
  ]
 },
 "url-modifiers": {
  "syntax": "<url-modifier>+",
  "references": [
   "https://drafts.csswg.org/css-values-4/#url-modifiers"
  ]
 },
 "url-modifier": {
  "syntax": "<request-url-modifier> | <param()> | <unknown-url-modifier>",
  "references": [
   "https://drafts.csswg.org/css-values-4/#url-modifiers"
  ]
 },
 "unknown-url-modifier": {
  "syntax": "<ident> | <function-token> <any-value>? )",
  "references": [
   "https://drafts.csswg.org/css-values-4/#url-modifiers"
  ]
 },
 "declaration": {
  "syntax": "<ident-token> : <declaration-value>? [ '!' important ]?",
  "references": [
   "https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list"
  ]
 },
 "declaration-list": {
  "syntax": "[ <declaration>? ; ]* <declaration>?",
  "references": [
   "https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list"
  ]
 },
 "unicode-range-token": {
  "syntax": "<urange>",
  "references": [
   "https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list"
  ]
 },
 "an+b": {
  "syntax": "<an-plus-b>",
  "references": [
   "https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list"
  ]
 },
 "attr-fallback": {
  "syntax": "<any-value>",
  "references": [
   "https://drafts.csswg.org/css-values-5/#attr-notation"
  ]
 },
 "forgiving-selector-list": {
  "syntax": "<any-value>?",
  "references": [
   "https://drafts.csswg.org/selectors-4/#forgiving-selector"
  ]
 },
 "forgiving-relative-selector-list": {
  "syntax": "<any-value>?",
  "references": [
   "https://drafts.csswg.org/selectors-4/#forgiving-selector"
  ]
 },
 "complex-real-selector": {
  "syntax": "<compound-selector> [ <combinator>? <compound-selector> ]*",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "complex-real-selector-list": {
  "syntax": "<complex-real-selector>#",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "relative-real-selector": {
  "syntax": "<combinator>? <complex-real-selector>",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "relative-real-selector-list": {
  "syntax": "<relative-real-selector>#",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "simple-selector": {
  "syntax": "<type-selector> | <subclass-selector>",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "simple-selector-list": {
  "syntax": "<simple-selector>#",
  "references": [
   "https://drafts.csswg.org/selectors-4/#grammar"
  ]
 },
 "contrast-color()": {
  "syntax": "contrast-color( <color> )",
  "references": [
   "https://drafts.csswg.org/css-color-5/#contrast-color"
  ]
 },
 "color-function": {
  "syntax": "<rgb()> | <rgba()> | <hsl()> | <hsla()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()> | <ictcp()> | <jzazbz()> | <jzczhz()> | <alpha()> | <color()> | <hdr-color()> | <color-layers()>",
  "references": [
   "https://drafts.csswg.org/css-color-6/#color-layers"
  ]
 },
 "color": {
  "syntax": "<color-base> | currentColor | <system-color> | <contrast-color()> | <device-cmyk()> | <light-dark-color> | <color-interpolate()> | <-non-standard-color>",
  "references": [
   "https://drafts.csswg.org/css-values-5/#color-interpolate",
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "color-scheme-name": {
  "syntax": "<custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop"
  ]
 },
 "color-space": {
  "syntax": "<rectangular-color-space> | <polar-color-space> | <custom-color-space>",
  "references": [
   "https://drafts.csswg.org/css-color-5/#color-mix"
  ]
 },
 "image": {
  "syntax": "<url> | <image()> | <image-set()> | <cross-fade()> | <element()> | <gradient> | <paint()> | <light-dark-image> | <filter()>",
  "references": [
   "https://drafts.csswg.org/css-images-4/#image-values"
  ]
 },
 "image()": {
  "syntax": "image( <color> )",
  "references": [
   "https://drafts.csswg.org/css-images-4/#image-values"
  ]
 },
 "image-set-option": {
  "syntax": "[ <image> | <string> ] [ <resolution [0,∞]> || type( <string> ) ]?",
  "references": [
   "https://drafts.csswg.org/css-images-4/#image-values"
  ]
 },
 "image-set()": {
  "syntax": "image-set( <image-set-option># ) | -webkit-image-set( <image-set-option># )",
  "references": [
   "https://drafts.csswg.org/css-images-4/#deprecated"
  ]
 },
 "radial-gradient-syntax": {
  "syntax": "[ [ <radial-ending-shape>? [ at <position> ]? ] || <color-interpolation-method> ]? , <color-stop-list>",
  "references": [
   "https://drafts.csswg.org/css-images-3/#valdef-radial-gradient-radial-size"
  ]
 },
 "radial-ending-shape": {
  "syntax": "<radial-shape> || <radial-extent> | circle? && <length [0,∞]> | ellipse? && <length-percentage [0,∞]>{2}",
  "references": [
   "https://drafts.csswg.org/css-images-3/#valdef-radial-gradient-radial-size"
  ]
 },
 "blur()": {
  "syntax": "blur( <length [0,∞]>? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "brightness()": {
  "syntax": "brightness( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "contrast()": {
  "syntax": "contrast( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "drop-shadow()": {
  "syntax": "drop-shadow( <shadow-t> )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "grayscale()": {
  "syntax": "grayscale( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "invert()": {
  "syntax": "invert( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "opacity()": {
  "syntax": "opacity( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "saturate()": {
  "syntax": "saturate( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "sepia()": {
  "syntax": "sepia( [ <number [0,∞]> | <percentage [0,∞]> ]? )",
  "references": [
   "https://drafts.csswg.org/filter-effects-1/#supported-filter-functions"
  ]
 },
 "mask-layer": {
  "syntax": "<mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <coord-box> || [ <coord-box> | no-clip ] || <compositing-operator> || <masking-mode>",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#the-mask"
  ]
 },
 "circle()": {
  "syntax": "circle( <shape-radius>? [ at <position> ]? )",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "ellipse()": {
  "syntax": "ellipse( <shape-radius>{2}? [ at <position> ]? )",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "shape-radius": {
  "syntax": "<length-percentage [0,∞]> | <radial-extent>",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "polygon()": {
  "syntax": "polygon( <'fill-rule'>? [ round <length [0,∞]> ]? , [ <length-percentage> <length-percentage> ]# )",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "path()": {
  "syntax": "path( <'fill-rule'>? , <path-data> )",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "path-data": {
  "syntax": "<string>",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "rect()": {
  "syntax": "rect( [ <length-percentage> | auto ]{4} [ round <'border-radius'> ]? )",
  "references": [
   "https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes"
  ]
 },
 "shape": {
  "syntax": "rect( <top> , <right> , <bottom> , <left> ) | rect( <top> <right> <bottom> <left> )",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "top": {
  "syntax": "<length> | auto",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "right": {
  "syntax": "<length> | auto",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "bottom": {
  "syntax": "<length> | auto",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "left": {
  "syntax": "<length> | auto",
  "references": [
   "https://drafts.csswg.org/css-masking-1/#clip-property"
  ]
 },
 "anchor()": {
  "syntax": "anchor( [ <anchor-name>? && <anchor-side> ] , <length-percentage>? )",
  "references": [
   "https://drafts.csswg.org/css-anchor-position-1/#anchor-pos"
  ]
 },
 "baseline-position": {
  "syntax": "[ first | last ]? baseline",
  "references": [
   "https://drafts.csswg.org/css-align-3/#baseline-values"
  ]
 },
 "grid-line": {
  "syntax": "auto | <line-name> | [ <integer [-∞,-1]> | <integer [1,∞]> ] && <line-name>? | span && [ <integer [1,∞]> || <line-name> ]",
  "references": [
   "https://drafts.csswg.org/css-grid-2/#line-placement"
  ]
 },
 "line-names": {
  "syntax": "'[' <line-name>* ']'",
  "references": [
   "https://drafts.csswg.org/css-grid-2/#line-placement"
  ]
 },
 "line-name": {
  "syntax": "<custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-grid-2/#line-placement"
  ]
 },
 "auto-repeat": {
  "syntax": "repeat( [ auto-fill | auto-fit ] , [ <line-names>? <auto-repeat-size> ]+ <line-names>? )",
  "references": [
   "https://drafts.csswg.org/css-grid-3/#masonry-intrinsic-repeat"
  ]
 },
 "auto-repeat-size": {
  "syntax": "<fixed-size> | <inflexible-breadth> | minmax( <inflexible-breadth>#{2} ) | fit-content( <length-percentage [0,∞]> )",
  "references": [
   "https://drafts.csswg.org/css-grid-3/#masonry-intrinsic-repeat"
  ]
 },
 "line-name-list": {
  "syntax": "[ <line-names> | <name-repeat> ]+ | [ <line-names> | <name-repeat> ]* repeat( auto-fill , <line-names>+ ) [ <line-names> | <name-repeat> ]*",
  "references": [
   "https://drafts.csswg.org/css-grid-2/#auto-repeat"
  ]
 },
 "name-repeat": {
  "syntax": "repeat( <integer [1,∞]> , <line-names>+ )",
  "references": [
   "https://drafts.csswg.org/css-grid-2/#auto-repeat"
  ]
 },
 "font-family-name": {
  "syntax": "<family-name>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "family-name": {
  "syntax": "<string> | <unquoted-family-name>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "unquoted-family-name": {
  "syntax": "<ident>+",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "generic-family": {
  "syntax": "<generic-script-specific> | <generic-complete> | <generic-incomplete> | emoji | fangsong | <-non-standard-generic-family>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop",
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "generic-script-specific": {
  "syntax": "<generic-font-script-specific>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "font-feature-value-name": {
  "syntax": "<custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "opentype-language": {
  "syntax": "<string>",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-family-prop"
  ]
 },
 "shadow-t": {
  "syntax": "<color>? && <length>{2} <length [0,∞]>?",
  "references": [
   "https://drafts.csswg.org/css-text-decor-3/#text-shadow-property"
  ]
 },
 "svg-writing-mode": {
  "syntax": "lr | lr-tb | rl | rl-tb | tb | tb-rl",
  "references": [
   "https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode"
  ]
 },
 "symbols()": {
  "syntax": "symbols( [ cyclic | symbolic | fixed ]? [ <string> | <image> ]+ | <symbols-type> [ <string> | <image> ]{2,} )",
  "references": [
   "https://drafts.csswg.org/css-counter-styles-3/#symbols-function"
  ]
 },
 "counter()": {
  "syntax": "counter( <custom-ident> , [ <counter-style> | none ]? )",
  "references": [
   "https://drafts.csswg.org/css-lists-3/#counter-functions"
  ]
 },
 "counters()": {
  "syntax": "counters( <custom-ident> , <string> , [ <counter-style> | none ]? )",
  "references": [
   "https://drafts.csswg.org/css-lists-3/#counter-functions"
  ]
 },
 "voice-family-name": {
  "syntax": "<family-name>",
  "references": [
   "https://drafts.csswg.org/css-speech-1/#voice-props-voice-family"
  ]
 },
 "age": {
  "syntax": "child | young | old",
  "references": [
   "https://drafts.csswg.org/css-speech-1/#voice-props-voice-family"
  ]
 },
 "gender": {
  "syntax": "male | female | neutral",
  "references": [
   "https://drafts.csswg.org/css-speech-1/#voice-props-voice-family"
  ]
 },
 "single-transition": {
  "syntax": "<time [0s,∞]> || <easing-function> || <time> || <transition-behavior-value> || [ none | <single-transition-property> ]",
  "references": [
   "https://drafts.csswg.org/css-transitions-1/#transition-shorthand-property"
  ]
 },
 "single-transition-property": {
  "syntax": "all | <custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-transitions-1/#transition-shorthand-property"
  ]
 },
 "steps()": {
  "syntax": "steps( <integer [1,∞]> , [ jump-start | jump-end | jump-both | start | end ]? | <integer [2,∞]> , <step-position> )",
  "references": [
   "https://drafts.csswg.org/css-easing-2/#step-easing-functions"
  ]
 },
 "linear()": {
  "syntax": "linear( [ <number> && <percentage>{0,2} ]#{2,} )",
  "references": [
   "https://drafts.csswg.org/css-easing-2/#step-easing-functions"
  ]
 },
 "timeline-range-name": {
  "syntax": "cover | contain | entry | exit | entry-crossing | exit-crossing | scroll",
  "references": [
   "https://drafts.csswg.org/scroll-animations-1/#view-timelines-ranges"
  ]
 },
 "timeline-range-center-subject": {
  "syntax": "source | target",
  "references": [
   "https://drafts.csswg.org/scroll-animations-1/#view-timelines-ranges"
  ]
 },
 "keyframe-selector": {
  "syntax": "from | to | <percentage [0,100]> | <timeline-range-name> <percentage>",
  "references": [
   "https://drafts.csswg.org/css-animations-2/#keyframe-selector"
  ]
 },
 "view-transition-class-name": {
  "syntax": "<custom-ident>",
  "references": [
   "https://drafts.csswg.org/css-view-transitions-2/#view-transition-name-prop"
  ]
 },
 "transform-function": {
  "syntax": "<scale3d()> | <scale()> | <scaleX()> | <scaleY()> | <scaleZ()> | <translate3d()> | <translate()> | <translateX()> | <translateY()> | <translateZ()> | <rotate3d()> | <rotate()> | <rotateX()> | <rotateY()> | <rotateZ()> | <skew()> | <skewX()> | <skewY()> | <matrix3d()> | <matrix()> | <perspective()> | <transform-mix()> | <transform-interpolate()>",
  "references": [
   "https://drafts.csswg.org/css-values-5/#transform-mix"
  ]
 },
 "single-animation-timeline": {
  "syntax": "auto | none | <dashed-ident> | <scroll()> | <view()> | <pointer()>",
  "references": [
   "https://drafts.csswg.org/pointer-animations-1/#pointer-notation"
  ]
 },
 "cursor-image": {
  "syntax": "<cursor-source> [ <x> <y> ]?",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "cursor-source": {
  "syntax": "<url> | <url-set> | light-dark( [ <cursor-source> | none ]#{2} )",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "url-set": {
  "syntax": "image-set( <url-set-option># ) | -webkit-image-set( <url-set-option># )",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "url-set-option": {
  "syntax": "[ <url> | <string> ] [ <resolution [0,∞]> || type( <string> ) ]?",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "x": {
  "syntax": "<number>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "y": {
  "syntax": "<number>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#cursor"
  ]
 },
 "id": {
  "syntax": "<id-selector>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#nav-dir"
  ]
 },
 "target-name": {
  "syntax": "<string>",
  "references": [
   "https://drafts.csswg.org/css-ui-4/#nav-dir"
  ]
 },
 "param()": {
  "syntax": "param( <param-spec> <comma-token> <declaration-value>? )",
  "references": [
   "https://drafts.csswg.org/css-link-params-1/#funcdef-param"
  ]
 },
 "paint": {
  "syntax": "none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <svg-paint>",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint"
  ]
 },
 "svg-length": {
  "syntax": "<length-percentage> | <number>",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "dasharray": {
  "syntax": "[ [ <length-percentage [0,∞]> | <number [0,∞]> ]+ ]#",
  "references": [
   "https://svgwg.org/svg2-draft/painting.html#StrokeProperties"
  ]
 },
 "empty-string": {
  "syntax": "<string>",
  "references": [
   "https://svgwg.org/svg2-draft/geometry.html"
  ]
 },
 "scope-start": {
  "syntax": "<any-value>",
  "references": [
   "https://drafts.csswg.org/css-cascade-6/#at-import"
  ]
 },
 "scope-end": {
  "syntax": "<any-value>",
  "references": [
   "https://drafts.csswg.org/css-cascade-6/#at-import"
  ]
 },
 "extension-name": {
  "syntax": "<dashed-ident>",
  "references": [
   "https://drafts.csswg.org/mediaqueries-5/#mq-syntax"
  ]
 },
 "mq-boolean": {
  "syntax": "<integer [0,1]>",
  "references": [
   "https://drafts.csswg.org/mediaqueries-5/#mq-syntax"
  ]
 },
 "size-feature": {
  "syntax": "<mf-plain> | <mf-boolean> | <mf-range>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "scroll-state-feature": {
  "syntax": "<mf-plain> | <mf-boolean> | <mf-range>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "anchored-feature": {
  "syntax": "<mf-plain> | <mf-boolean> | <mf-range>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "query-in-parens": {
  "syntax": "( <container-query> ) | ( <size-feature> ) | style( <style-query> ) | scroll-state( <scroll-state-query> ) | <general-enclosed> | anchored( <anchored-query> )",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "style-condition": {
  "syntax": "<style-query>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "style-feature-name": {
  "syntax": "<ident>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "style-feature-value": {
  "syntax": "<declaration-value>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "supports-condition-name": {
  "syntax": "<extension-name>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#container-rule"
  ]
 },
 "boolean-condition": {
  "syntax": "<boolean-expr[<media()> | <supports()>]>",
  "references": [
   "https://drafts.csswg.org/css-conditional-5/#when-rule"
  ]
 },
 "font-src-list": {
  "syntax": "<font-src>#",
  "references": [
   "https://drafts.csswg.org/css-fonts-4/#font-face-rule"
  ]
 },
 "dashed-function": {
  "syntax": "<function-token> <any-value>? )",
  "references": [
   "https://drafts.csswg.org/css-mixins-1/#defining-custom-functions"
  ]
 },
 "type()": {
  "syntax": "type( <syntax> )",
  "references": [
   "https://drafts.csswg.org/css-mixins-1/#defining-custom-functions"
  ]
 },
 "gradient": {
  "syntax": "[ <linear-gradient()> | <repeating-linear-gradient()> | <radial-gradient()> | <repeating-radial-gradient()> | <conic-gradient()> | <repeating-conic-gradient()> ] | <-legacy-gradient>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-gradient": {
  "syntax": "<-webkit-gradient()> | <-legacy-linear-gradient> | <-legacy-repeating-linear-gradient> | <-legacy-radial-gradient> | <-legacy-repeating-radial-gradient>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-linear-gradient": {
  "syntax": "-webkit-linear-gradient( <-legacy-linear-gradient-arguments> ) | -moz-linear-gradient( <-legacy-linear-gradient-arguments> ) | -o-linear-gradient( <-legacy-linear-gradient-arguments> ) | -ms-linear-gradient( <-legacy-linear-gradient-arguments> )",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-repeating-linear-gradient": {
  "syntax": "-webkit-repeating-linear-gradient( <-legacy-linear-gradient-arguments> ) | -moz-repeating-linear-gradient( <-legacy-linear-gradient-arguments> ) | -o-repeating-linear-gradient( <-legacy-linear-gradient-arguments> ) | -ms-repeating-linear-gradient( <-legacy-linear-gradient-arguments> )",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-radial-gradient": {
  "syntax": "-webkit-radial-gradient( <-legacy-radial-gradient-arguments> ) | -moz-radial-gradient( <-legacy-radial-gradient-arguments> ) | -o-radial-gradient( <-legacy-radial-gradient-arguments> ) | -ms-radial-gradient( <-legacy-radial-gradient-arguments> )",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-repeating-radial-gradient": {
  "syntax": "-webkit-repeating-radial-gradient( <-legacy-radial-gradient-arguments> ) | -moz-repeating-radial-gradient( <-legacy-radial-gradient-arguments> ) | -o-repeating-radial-gradient( <-legacy-radial-gradient-arguments> ) | -ms-repeating-radial-gradient( <-legacy-radial-gradient-arguments> )",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-linear-gradient-arguments": {
  "syntax": "[ <position> || [ <angle> | <zero> ] ]? <color-interpolation-method>? , <linear-color-stop>#",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-radial-gradient-arguments": {
  "syntax": "[ <position> || <angle> ]? , [ <-legacy-radial-gradient-shape> || <-legacy-radial-gradient-size> | <length-percentage [0,∞]>{2} ]? , <linear-color-stop>#",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-radial-gradient-shape": {
  "syntax": "<radial-shape>",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-legacy-radial-gradient-size": {
  "syntax": "<radial-extent> | contain | cover",
  "references": [
   "https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients"
  ]
 },
 "-webkit-gradient()": {
  "syntax": "-webkit-gradient( [ linear , <-webkit-gradient-point>#{2} | radial , [ <-webkit-gradient-point> , <-webkit-gradient-radius> ]#{2} ] , <-webkit-gradient-color-stop>#? )",
  "references": [
   "https://webkit.org/blog/175/introducing-css-gradients/"
  ]
 },
 "-webkit-gradient-type": {
  "syntax": "linear | radial",
  "references": [
   "https://webkit.org/blog/175/introducing-css-gradients/"
  ]
 },
 "-webkit-gradient-point": {
  "syntax": "[ left | center | right | <number-percentage> ] [ top | center | bottom | <number-percentage> ]",
  "references": [
   "https://webkit.org/blog/175/introducing-css-gradients/"
  ]
 },
 "-webkit-gradient-radius": {
  "syntax": "<number [0,∞]>",
  "references": [
   "https://webkit.org/blog/175/introducing-css-gradients/"
  ]
 },
 "-webkit-gradient-color-stop": {
  "syntax": "from( <color> ) | to( <color> ) | color-stop( <number-percentage> , <color> )",
  "references": [
   "https://webkit.org/blog/175/introducing-css-gradients/"
  ]
 },
 "cross-fade()": {
  "syntax": "cross-fade( <cf-image># ) | -webkit-cross-fade( [ <image> | none ]#{2} , <number-percentage> )",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/cross-fade"
  ]
 },
 "element()": {
  "syntax": "element( <id-selector> ) | -moz-element( <id-selector> )",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/element"
  ]
 },
 "cursor-predefined": {
  "syntax": "auto | default | none | context-menu | help | pointer | progress | wait | cell | crosshair | text | vertical-text | alias | copy | move | no-drop | not-allowed | grab | grabbing | e-resize | n-resize | ne-resize | nw-resize | s-resize | se-resize | sw-resize | w-resize | ew-resize | ns-resize | nesw-resize | nwse-resize | col-resize | row-resize | all-scroll | zoom-in | zoom-out | -webkit-grab | -webkit-grabbing | -webkit-zoom-in | -webkit-zoom-out | -moz-grab | -moz-grabbing | -moz-zoom-in | -moz-zoom-out",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions",
   "https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions"
  ]
 },
 "-webkit-mask-box": {
  "syntax": "<coord-box> | border | padding | content",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-webkit-mask-box-repeat": {
  "syntax": "repeat | stretch | round",
  "references": [
   "https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite"
  ]
 },
 "-ms-filter-function-list": {
  "syntax": "<-ms-filter-function>+",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "-ms-filter-function": {
  "syntax": "<-ms-filter-function-progid> | <-ms-filter-function-legacy>",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "-ms-filter-function-progid": {
  "syntax": "progid : [ <ident-token> '.' ]* <function-token> <any-value>? )",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "-ms-filter-function-legacy": {
  "syntax": "alpha( <-ms-filter-argument># ) | chroma( <-ms-filter-argument># ) | dropshadow( <-ms-filter-argument># ) | glow( <-ms-filter-argument># ) | shadow( <-ms-filter-argument># ) | wave( <-ms-filter-argument># )",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "-ms-filter-argument": {
  "syntax": "<ident-token> '=' [ <number> | <ident-token> | <hash-token> | <string> ]",
  "references": [
   "https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)"
  ]
 },
 "box-size": {
  "syntax": "<length-percentage [0,∞]> | stretch | contain | min-content | max-content | fit-content | stretch( <length-percentage [0,∞]> ) | fit-content( <length-percentage [0,∞]> ) | <calc-size()> | <-non-standard-size>",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-color": {
  "syntax": "-webkit-link | -webkit-activelink | -webkit-focus-ring-color | -webkit-text | -moz-ButtonDefault | -moz-ButtonHoverFace | -moz-ButtonHoverText | -moz-CellHighlight | -moz-CellHighlightText | -moz-Combobox | -moz-ComboboxText | -moz-Dialog | -moz-DialogText | -moz-EvenTreeRow | -moz-OddTreeRow | -moz-Field | -moz-FieldText | -moz-html-CellHighlight | -moz-html-CellHighlightText | -moz-MenuHover | -moz-MenuHoverText | -moz-MenuBarText | -moz-MenuBarHoverText | -moz-nativehyperlinktext | -moz-hyperlinktext | -moz-activehyperlinktext | -moz-visitedhyperlinktext | -moz-default-color | -moz-default-background-color | -moz-mac-focusring",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-display": {
  "syntax": "-webkit-box | -webkit-inline-box | -webkit-flex | -webkit-inline-flex | -moz-box | -moz-inline-box | -moz-inline-block | -moz-inline-stack | -moz-flex | -moz-inline-flex | -ms-flexbox | -ms-inline-flexbox | -ms-grid | -ms-inline-grid",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-font": {
  "syntax": "-webkit-control | -webkit-small-control | -webkit-mini-control | -apple-system-body | -apple-system-headline | -apple-system-subheadline | -apple-system-caption1 | -apple-system-caption2 | -apple-system-footnote | -apple-system-short-body | -apple-system-short-headline | -apple-system-short-subheadline | -apple-system-short-caption1 | -apple-system-short-footnote | -apple-system-tall-body | -apple-system-title1 | -apple-system-title2 | -apple-system-title3 | -moz-button | -moz-field | -moz-list",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-generic-family": {
  "syntax": "-apple-system | BlinkMacSystemFont",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-image-rendering": {
  "syntax": "-webkit-optimize-contrast | -webkit-crisp-edges | -moz-crisp-edges | -o-crisp-edges",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-overflow": {
  "syntax": "overlay | -moz-hidden-unscrollable | -moz-scrollbars-none | -moz-scrollbars-horizontal | -moz-scrollbars-vertical",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "-non-standard-size": {
  "syntax": "-webkit-fill-available | -webkit-fit-content | -webkit-min-content | -webkit-max-content | -moz-available | -moz-fit-content | -moz-min-content | -moz-max-content | intrinsic | min-intrinsic",
  "references": [
   "https://github.com/mdn/browser-compat-data/tree/main/css/properties"
  ]
 },
 "inset-area": {
  "syntax": "<position-area>",
  "references": [
   "https://www.w3.org/TR/2024/WD-css-anchor-position-1-20240326/"
  ]
 },
 "number-zero-one": {
  "syntax": "<number [0,1]>",
  "references": [
   "https://drafts.csswg.org/css-values-4/#numeric-ranges"
  ]
 },
 "number-one-or-greater": {
  "syntax": "<number [1,∞]>",
  "references": [
   "https://drafts.csswg.org/css-values-4/#numeric-ranges"
  ]
 }
};
