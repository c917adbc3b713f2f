// Real stylesheets repeat themselves. Each distinct declaration is shortened and studied once, and then compared by identity.
import { decodeIdent, encodeIdent } from '../../../ast/escapes.js';
import { isCustomProperty, property as splitName } from '../../../ast/names.js';
import type { Declaration, Raw, Value } from '../../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { sharesStorage, storageOf, type Storage } from '../../property-relations.js';
import type { Browsers } from '../browsers.js';
import { print, raw } from '../nodes.js';
import { shortenValue } from '../values/index.js';
import { isKnownUnit } from '../values/numbers.js';
import type { Subject } from '../values/subject.js';
import { shortenTokenText, trimTokenText } from '../values/token-text.js';
import type { Traits } from './traits.js';

/** The family of `all` and of unknown properties, which may interact with any but a custom property. */
export const ANY_FAMILY = -1;

/** A property, as it is spelled. */
interface Property extends Subject {
  /** The name to print. */
  readonly written: string;
  readonly isCustom: boolean;
  /** Whether its values are rewritten: it is known, and has no hack or escape in its name. */
  readonly isUnderstood: boolean;
  readonly storage: Storage | null;
  /** Properties of different families never interact. Each custom property has its own, below `ANY_FAMILY`. */
  readonly family: number;
  /** Its first entry, and the others by their text as written and as shortened. Most custom properties need no map. */
  first: Entry | null;
  normal: Map<string, Entry> | null;
  important: Map<string, Entry> | null;
}

/** A distinct declaration, shortened. */
export interface Entry {
  readonly id: number;
  readonly property: Property;
  /** That of its property, which the searches read often. */
  readonly family: number;
  readonly value: Value | Raw;
  readonly text: string;
  readonly important: boolean | string;
  /** Its length when printed, with a semicolon. */
  readonly size: number;
  /** These two are worked out when first needed. */
  css: string | null;
  traits: Traits | null;
}

/** A place where an entry stands. */
export interface Occurrence {
  readonly loc: Declaration['loc'];
  readonly entry: Entry;
}

/** Whether the order of two declarations may matter. */
export function interacts(a: Entry, b: Entry): boolean {
  if (a === b || (a.important === true ? b.important === false : a.important === false && b.important === true)) {
    return false;
  }
  if (a.property.isCustom || b.property.isCustom) return a.property.family === b.property.family;
  return sharesStorage(a.property.storage, b.property.storage);
}

/** Groups declarations by family, keeping their order. */
export function byFamily(declarations: readonly Occurrence[]): Map<number, Occurrence[]> {
  const families = new Map<number, Occurrence[]>();
  for (const declaration of declarations) {
    const { family } = declaration.entry;
    const members = families.get(family);
    if (members === undefined) families.set(family, [declaration]);
    else members.push(declaration);
  }
  return families;
}

function textOf(value: Value | Raw): string {
  if (value.type === 'Raw') return trimTokenText(value.value);
  const { head, tail } = value.children;
  const only = head === tail ? head?.data : undefined;
  if (only?.type === 'Identifier') return only.name;
  if (only?.type === 'Number') return only.value;
  return only?.type === 'Dimension' && isKnownUnit(only.unit) ? only.value + only.unit : print(value);
}

function find({ first, normal, important }: Property, text: string, isImportant: boolean): Entry | undefined {
  if (first !== null && first.important === isImportant && first.text === text) return first;
  return (isImportant ? important : normal)?.get(text);
}

function remember(property: Property, text: string, entry: Entry): void {
  (entry.important ? (property.important ??= new Map()) : (property.normal ??= new Map())).set(text, entry);
}

/** The distinct declarations of one run. */
export class DeclarationPool {
  readonly entries: Entry[] = [];
  private readonly properties = new Map<string, Property>();

  /** `verbatim` names the custom properties whose text must not change. */
  constructor(
    readonly browsers: Browsers,
    private readonly verbatim: ReadonlySet<string>,
  ) {}

  entryOf(name: string, value: Value | Raw, important: boolean | string): Entry {
    const property = this.properties.get(name) ?? this.addProperty(name);
    const written = textOf(value);
    // `!ie` is a hack that only one browser reads.
    if (typeof important === 'string') return this.addEntry(property, value, written, important);
    let entry = find(property, written, important);
    if (entry !== undefined) return entry;
    const shortened = this.shorten(property, value, written);
    const text = shortened === value ? written : textOf(shortened);
    entry = text === written ? undefined : find(property, text, important);
    if (entry === undefined) {
      entry = this.addEntry(property, shortened, text, important);
      if (property.first === null) property.first = entry;
      else remember(property, text, entry);
    }
    if (text !== written) remember(property, written, entry);
    return entry;
  }

  private addEntry(property: Property, value: Value | Raw, text: string, important: boolean | string): Entry {
    const size = property.written.length + text.length + (important ? ':!important;' : ':;').length;
    const entry = {
      id: this.entries.length,
      property,
      family: property.family,
      value,
      text,
      important,
      size,
      css: null,
      traits: null,
    };
    this.entries.push(entry);
    return entry;
  }

  private shorten(property: Property, value: Value | Raw, written: string): Value | Raw {
    if (!property.isCustom)
      return value.type === 'Value' && property.isUnderstood ? shortenValue(value, property) : value;
    return raw(
      this.verbatim.size > 0 && this.verbatim.has(property.name) ? written : shortenTokenText(written, this.browsers),
    );
  }

  private addProperty(spelling: string): Property {
    const isEscaped = spelling.includes('\\');
    const decoded = isEscaped ? decodeIdent(spelling) : spelling;
    const isCustom = isCustomProperty(decoded);
    const name = isCustom ? decoded : asciiLowerCase(decoded);
    const storage = isCustom ? null : storageOf(name);
    const parts = isCustom ? null : splitName(name);
    const isUnderstood = storage !== null && !isEscaped && parts?.hack === '';
    const written = isUnderstood ? name : spelling;
    const property = (written === spelling ? undefined : this.properties.get(written)) ?? {
      name,
      // Internet Explorer's prefixed properties have defaults of their own.
      tableName: parts === null || parts.vendor === '-ms-' ? name : parts.basename,
      browsers: this.browsers,
      written,
      isCustom,
      isUnderstood,
      storage,
      family: isCustom ? this.customFamily(name, spelling) : (storage?.family ?? ANY_FAMILY),
      verdicts: isUnderstood ? new Map() : null,
      first: null,
      normal: null,
      important: null,
    };
    this.properties.set(spelling, property);
    if (written !== spelling) this.properties.set(written, property);
    return property;
  }

  /** A name with escapes is of the family of the plain one. */
  private customFamily(name: string, spelling: string): number {
    const plain = name === spelling ? name : encodeIdent(name);
    return plain === spelling
      ? ANY_FAMILY - 1 - this.properties.size
      : (this.properties.get(plain) ?? this.addProperty(plain)).family;
  }
}
