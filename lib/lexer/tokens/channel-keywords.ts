// https://drafts.csswg.org/css-color-5/#relative-colors
import { Token } from '../../tokenizer/token-type.js';
import { isSubstitutionFunction } from '../substitution.js';
import { isKeyword, type ValueToken } from '../value-token.js';
import { First } from './first.js';

/** The one-letter channel keywords of each colour function. All have `alpha` too. */
const CHANNELS: Record<string, string> = {
  rgb: 'rgb',
  rgba: 'rgb',
  hsl: 'hsl',
  hsla: 'hsl',
  hwb: 'hwb',
  lab: 'lab',
  oklab: 'lab',
  lch: 'lch',
  oklch: 'lch',
  color: 'rgb',
  alpha: '',
};

const isSubstitution = ({ type, name }: ValueToken): boolean => type === Token.Function && isSubstitutionFunction(name);

function channelTest(color: string, space: ValueToken): (name: string) => boolean {
  let letters = CHANNELS[color];
  if (color === 'color') {
    // A custom profile names its own components.
    if (space.name.startsWith('--') || isSubstitution(space)) return (name) => name !== 'none';
    if (space.name.startsWith('xyz')) letters = 'xyz';
  }
  return (name) => name === 'alpha' || (name.length === 1 && letters.includes(name));
}

/** If the closed function `opener` is a relative colour, lets its channel keywords stand for numbers. */
export function markChannelKeywords(tokens: readonly ValueToken[], opener: ValueToken): void {
  const first = tokens[opener.index + 1];
  const hasOrigin = isKeyword(first, 'from') && opener.size > 3;
  if (!(hasOrigin || isSubstitution(first)) || !Object.hasOwn(CHANNELS, opener.name)) return;
  const origin = hasOrigin ? tokens[first.index + 1] : first;
  const start = origin.index + origin.size;
  const isChannel = channelTest(opener.name, isSubstitution(origin) ? origin : tokens[start]);
  for (let index = start; index < opener.index + opener.size; index++) {
    const token = tokens[index];
    if (token.type === Token.Ident && isChannel(token.name)) token.bit |= First.Math;
  }
}
