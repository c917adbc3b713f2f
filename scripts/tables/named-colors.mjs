// The named colours of CSS Color 4, from @csstools/color-helpers (MIT-0).
import { namedColors } from '@csstools/color-helpers';

const hex = (channels) => channels.map((channel) => channel.toString(16).padStart(2, '0')).join('');

export default function compile() {
  const rows = Object.entries(namedColors).map(([name, channels]) => `  ['${name}', 0x${hex(channels)}],\n`);
  return {
    'lib/color/named-colors.generated.ts': `
/** Each name of https://drafts.csswg.org/css-color-4/#named-colors, as 0xRRGGBB. \`transparent\` is not one of them. */
export const namedColorValues: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
${rows.join('')}]);
`,
  };
}
