import type { Patch } from './patch.js';

/** Colours and the properties that choose among them. */
export const color: readonly Patch[] = [
  {
    // Level 6 has placeholders (`tbd-fg`) for the other arguments.
    spec: 'https://drafts.csswg.org/css-color-5/#contrast-color',
    types: { 'contrast-color()': 'contrast-color( <color> )' },
  },
  { spec: 'https://drafts.csswg.org/css-color-6/#color-layers', types: { 'color-function': '| <color-layers()>' } },
  { spec: 'https://drafts.csswg.org/css-values-5/#color-interpolate', types: { color: '| <color-interpolate()>' } },
  {
    spec: 'https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop',
    properties: { 'color-scheme': 'normal | [ light | dark | <color-scheme-name> ]+ && only?' },
    types: { 'color-scheme-name': '<custom-ident>' },
  },
  {
    spec: 'https://drafts.csswg.org/css-color-5/#color-mix',
    types: { 'color-space': '<rectangular-color-space> | <polar-color-space> | <custom-color-space>' },
  },
];
