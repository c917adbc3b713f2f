import { isCustomProperty } from '../ast/names.js';
import { asciiLowerCase } from '../tokenizer/compare.js';

/** `-webkit-mask` is `webkitMask` in the DOM and `WebkitMask` in React, where only `-ms-` starts in lowercase. */
export function toCamelCase(property: string, forReact: boolean): string {
  if (isCustomProperty(property)) return property;
  const dropsDash = property.startsWith(forReact ? '-ms-' : '-');
  return (dropsDash ? property.slice(1) : property).replace(/-[a-z]/g, (pair) => pair[1].toUpperCase());
}

/** The property that a key of a style object names, in whichever spelling. */
export function toPropertyName(key: string): string {
  if (isCustomProperty(key)) return key;
  if (key === 'cssFloat') return 'float';
  if (key.includes('-') || key === key.toUpperCase()) return asciiLowerCase(key);
  const dashed = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return /^(webkit|moz|ms|o)-/.test(dashed) ? `-${dashed}` : dashed;
}
