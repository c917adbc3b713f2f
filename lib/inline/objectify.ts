import { DeclarationReader, type InlineOptions } from './declaration-reader.js';
import { toCamelCase } from './names.js';

/** The options of `objectify`. */
export interface ObjectifyOptions extends InlineOptions {
  /** Keys as the DOM has them: `fontSize`, `webkitMask`. */
  camelCase?: boolean | undefined;
  /** Keys as React has them: `fontSize`, `WebkitMask`, `msFlex`. */
  reactify?: boolean | undefined;
}

/**
 * Turns a `style` attribute into an object. Where a property is repeated, the declaration that wins the cascade is
 * kept. An important value ends in ` !important`.
 *
 * @example
 * objectify('font-size: 2em; --Gap: 0', { reactify: true }); // { fontSize: '2em', '--Gap': '0' }
 */
export function objectify(style: string | null | undefined, options?: ObjectifyOptions): Record<string, string> {
  const reader = new DeclarationReader(style, options);
  const isCamel = options?.camelCase || options?.reactify;
  const result: Record<string, string> = {};
  let importantKeys: Set<string> | undefined;
  while (reader.next()) {
    const key = isCamel ? toCamelCase(reader.property, Boolean(options.reactify)) : reader.property;
    let { value } = reader;
    if (reader.important) {
      (importantKeys ??= new Set()).add(key);
      value += ' !important';
    } else if (importantKeys?.has(key)) continue;

    if (result[key] === undefined) {
      result[key] = value;
    } else {
      // A repeated key moves to the end, after any shorthand that it overrides. The others are Object.prototype's.
      delete result[key];
      Object.defineProperty(result, key, { value, enumerable: true, writable: true, configurable: true });
    }
  }
  return result;
}
