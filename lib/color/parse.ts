import { argumentsOf } from '../ast/node-lists.js';
import type { CssNode, CssNodePlain } from '../ast/nodes.generated.js';
import { parse } from '../parser/parse.js';
import { checkLength, type Limits } from '../tokenizer/limits.js';
import type { Color } from './color.js';
import { readColor, type ColorContext } from './read-color.js';
import { hexColor, namedColor } from './simple-colors.js';

/** The options of `parseColor`. */
export interface ParseColorOptions extends ColorContext, Limits {}

function parseText(text: string, options: ParseColorOptions | undefined): Color | null {
  checkLength(text.length, options?.maxLength);
  const simple = text.startsWith('#') ? hexColor(text, 1) : namedColor(text);
  if (simple !== null) return simple;
  try {
    const value = parse(text, { context: 'value', maxDepth: options?.maxDepth, maxLength: options?.maxLength });
    return parseColor(value, options);
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/**
 * Reads a colour of CSS Color 4 or 5, and works out its mixes, relative channels and calculations. The result is null
 * if the colour is invalid or not known until it is used, as with `currentcolor`, a system colour or `var()`.
 *
 * @example
 * parseColor('#ff000033'); // { space: 'srgb', coords: [1, 0, 0], alpha: 0.2 }
 * parseColor('oklch(from teal calc(l + 0.1) c h)');
 */
export function parseColor(color: string | CssNode | CssNodePlain, options?: ParseColorOptions): Color | null {
  if (typeof color === 'string') return parseText(color, options);
  const node = color as CssNode | undefined;
  if (node?.type === 'Raw') return parseText(node.value, options);
  if (node?.type !== 'Value') return readColor(node, options);
  const parts = argumentsOf(node);
  return parts.length === 1 ? readColor(parts[0], options) : null;
}
