import type { Grammars } from './patch.js';

/** Query features that the data packages lack or give otherwise, from one spec section or vendor page. */
interface FeaturePatch {
  readonly spec: string;
  /** `media`, or the kind of container query. */
  readonly kind: 'media' | 'size' | 'scroll-state' | 'anchored';
  readonly range?: Grammars;
  readonly discrete?: Grammars;
}

/** Media and container features. */
export const features: readonly FeaturePatch[] = [
  {
    spec: 'https://w3c.github.io/manifest/#dfn-display-mode',
    kind: 'media',
    discrete: { 'display-mode': '| window-controls-overlay | tabbed | borderless | unframed' },
  },
  {
    spec: 'https://w3c.github.io/device-posture/#the-device-posture-media-feature',
    kind: 'media',
    discrete: { 'device-posture': 'continuous | folded' },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions#media_features',
    kind: 'media',
    discrete: { '-webkit-animation -webkit-transform-2d -webkit-transition': '<mq-boolean>' },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/@media/-moz-device-pixel-ratio',
    kind: 'media',
    range: { '-moz-device-pixel-ratio': '<number>', '-o-device-pixel-ratio': '<ratio>' },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions',
    kind: 'media',
    discrete: { '-ms-high-contrast': 'none | active | black-on-white | white-on-black' },
  },
];
