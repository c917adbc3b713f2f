import type { Patch } from './patch.js';

/** Animations, transitions and timelines. */
export const motion: readonly Patch[] = [
  {
    // The first time is the duration, so a negative delay needs one before it. Browsers also take it alone.
    spec: 'https://drafts.csswg.org/css-transitions-1/#transition-shorthand-property',
    types: {
      'single-transition':
        '<time [0s,∞]> || <easing-function> || <time> || <transition-behavior-value> || [ none | <single-transition-property> ]',
      'single-transition-property': 'all | <custom-ident>',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-easing-2/#step-easing-functions',
    types: {
      'steps()':
        'steps( <integer [1,∞]> , [ jump-start | jump-end | jump-both | start | end ]? | <integer [2,∞]> , <step-position> )',
      'linear()': 'linear( [ <number> && <percentage>{0,2} ]#{2,} )',
    },
  },
  {
    spec: 'https://drafts.csswg.org/scroll-animations-1/#view-timelines-ranges',
    types: { 'timeline-range-name': '| scroll', 'timeline-range-center-subject': 'source | target' },
  },
  {
    spec: 'https://drafts.csswg.org/css-animations-2/#keyframe-selector',
    types: { 'keyframe-selector': '| <timeline-range-name> <percentage>' },
  },
  {
    spec: 'https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-shorthand',
    properties: {
      'timeline-trigger-name': '[ none | <dashed-ident> ]#',
      'timeline-trigger-source': '<single-animation-timeline>#',
      'timeline-trigger':
        "[ <'timeline-trigger-name'>? <'timeline-trigger-source'>? <'timeline-trigger-activation-range'>? [ / <'timeline-trigger-active-range'> ]? ]!#",
      'animation-trigger': '[ none | [ <dashed-ident> <animation-action>{1,2} ]+ ]#',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-view-transitions-2/#view-transition-name-prop',
    properties: {
      'view-transition-name': 'none | auto | match-element | <custom-ident>',
      'view-transition-class': 'none | <view-transition-class-name>+',
    },
    types: { 'view-transition-class-name': '<custom-ident>' },
  },
  {
    spec: 'https://drafts.csswg.org/css-values-5/#transform-mix',
    types: { 'transform-function': '| <transform-mix()> | <transform-interpolate()>' },
  },
  {
    spec: 'https://drafts.csswg.org/pointer-animations-1/#pointer-notation',
    types: { 'single-animation-timeline': '| <pointer()>' },
  },
];
