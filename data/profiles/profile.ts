/** All that an old level of CSS has. Lists are separated by spaces. */
export interface Profile {
  /** Its name in messages. */
  title: string;
  /** Grammars by property. One key may list several properties. */
  properties: Record<string, string>;
  /** Keywords that every property takes. */
  wideKeywords: string;
  /** The lexer's `<length>` and `<color>` are today's, so these narrow them. */
  units: string;
  functions: string;
  /** Those with arguments end in `(`. Pseudo-elements have one colon here. */
  pseudos: string;
  /** Types of node, combinators and attribute matchers. */
  selectorParts: string;
  atrules: string;
}

export const color =
  '[ aqua | black | blue | fuchsia | gray | green | lime | maroon | navy | olive | purple | red | silver | teal | white | yellow' +
  ' | <hex-color> | rgb( <integer>#{3} | <percentage>#{3} ) ]';
export const size = '[ <length> | <percentage> ]';
export const sides = (pattern: string): string =>
  ['top', 'right', 'bottom', 'left'].map((side) => pattern.replace('*', side)).join(' ');
