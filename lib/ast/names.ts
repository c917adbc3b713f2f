import { Char, codeAt } from '../tokenizer/char-code.js';
import { asciiLowerCase } from '../tokenizer/compare.js';

/** The parts of a keyword or an at-rule's name. */
export interface Keyword {
  /** The name without its prefix. */
  readonly basename: string;
  /** The name with its vendor prefix, lowercased. */
  readonly name: string;
  /** All that stands before `basename`. */
  readonly prefix: string;
  /** The vendor prefix, such as `-webkit-`, or `''`. */
  readonly vendor: string;
  /** Whether the name starts with `--`. */
  readonly custom: boolean;
}

/** The parts of a property's name. A custom property's name keeps its case. */
export interface Property extends Keyword {
  /** An old browser hack before the name, such as `*` or `_`, or `''`. */
  readonly hack: string;
}

/** Whether the name at `offset` starts with `--`. */
export function isCustomProperty(name: string, offset = 0): boolean {
  return codeAt(name, offset) === Char.Minus && codeAt(name, offset + 1) === Char.Minus;
}

/** The vendor prefix of the name at `offset`, or `''`. */
export function vendorPrefix(name: string, offset = 0): string {
  if (codeAt(name, offset) !== Char.Minus || isCustomProperty(name, offset)) return '';
  return name.slice(offset, Math.max(name.indexOf('-', offset + 2) + 1, offset));
}

const MAX_REMEMBERED = 4096;

/** Callers compare results by identity. The cache is bounded, since the names come from the input. */
function remembering<Parts>(split: (name: string) => Parts): (name: string) => Parts {
  const known = new Map<string, Parts>();
  return (name) => {
    let parts = known.get(name);
    if (parts === undefined) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      // A slice of a stylesheet would keep all of it alive.
      const copy = name.split('').join('');
      known.set(copy, (parts = split(copy)));
    }
    return parts;
  };
}

/** Splits a keyword into its parts. The result is frozen, and shared by all spellings of the name. */
export const keyword: (name: string) => Keyword = /* @__PURE__ */ remembering((text) => {
  const name = asciiLowerCase(text);
  if (name !== text) return keyword(name);
  const vendor = vendorPrefix(name);
  return Object.freeze({
    basename: name.slice(vendor.length),
    name,
    prefix: vendor,
    vendor,
    custom: isCustomProperty(name),
  });
});

function hackOf(name: string): string {
  if (name.startsWith('//')) return '//';
  return name !== '' && '_*$#+&/'.includes(name[0]) ? name[0] : '';
}

/** Splits a property's name into its parts. The result is frozen, and shared by all spellings of the name. */
export const property: (name: string) => Property = /* @__PURE__ */ remembering((text) => {
  const hack = hackOf(text);
  const custom = isCustomProperty(text, hack.length);
  if (!custom && asciiLowerCase(text) !== text) return property(asciiLowerCase(text));
  const vendor = vendorPrefix(text, hack.length);
  const prefix = hack + vendor;
  return Object.freeze({
    basename: text.slice(prefix.length),
    name: text.slice(hack.length),
    hack,
    vendor,
    prefix,
    custom,
  });
});
