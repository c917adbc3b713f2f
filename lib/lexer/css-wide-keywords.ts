/** https://drafts.csswg.org/css-cascade-6/#defaulting-keywords */
export const cssWideKeywords: string[] = ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'revert-rule'];

/** Whether a lowercase name is no `<custom-ident>`. https://drafts.csswg.org/css-values-4/#custom-idents */
export const isReserved = (name: string): boolean => name === 'default' || cssWideKeywords.includes(name);
