/** https://drafts.csswg.org/css-cascade-6/#defaulting-keywords */
export const cssWideKeywords: string[] = ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];
