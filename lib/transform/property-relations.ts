import { shorthands, storage } from '../../data/properties.generated.js';
import { lookup } from '../ast/lookup.js';
import { isCustomProperty, property } from '../ast/names.js';

/** Where a property keeps its value. */
export interface Storage {
  /** Properties of different families never interact. */
  readonly family: number;
  /** The physical longhands that it may write to, by number. */
  readonly slots: readonly number[];
}

/** The storage of a lowercase property name, or null if it may write anywhere: `all`, and names that we do not know. */
export function storageOf(name: string): Storage | null {
  const { basename } = property(name);
  if (!Object.hasOwn(storage, basename)) return null;
  const [family, ...slots] = storage[basename];
  return { family, slots };
}

/** Whether two properties may write to the same longhand. */
export function sharesStorage(a: Storage | null, b: Storage | null): boolean {
  return a === null || b === null || (a.family === b.family && a.slots.some((slot) => b.slots.includes(slot)));
}

/**
 * Whether the order of two properties may matter: through a shorthand, an alias or a vendor prefix, or because one is
 * flow-relative and the other physical. Names are lowercase and unescaped.
 */
export function propertiesInteract(a: string, b: string): boolean {
  if (isCustomProperty(a) || isCustomProperty(b)) return a === b;
  return sharesStorage(storageOf(a), storageOf(b));
}

/** The properties that a shorthand names directly, in its order. Empty for a longhand. */
export function partsOf(name: string): readonly string[] {
  return lookup(shorthands, name) ?? [];
}

/** The longhands that a property can give a value to, without those that it only resets. A longhand gives itself. */
export function longhandsOf(name: string): string[] {
  const parts = partsOf(name);
  return parts.length === 0 ? [name] : parts.flatMap(longhandsOf);
}
