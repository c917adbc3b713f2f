// Real stylesheets repeat themselves. Each distinct declaration is shortened and studied once, and then compared by identity.
import { decodeIdent } from '../../../ast/escapes.js';
import { isCustomProperty, property as splitName } from '../../../ast/names.js';
import type { Declaration, Raw, Value } from '../../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { sharesStorage, storageOf, type Storage } from '../../property-relations.js';
import type { Browsers } from '../browsers.js';
import { print, raw } from '../nodes.js';
import { shortenValue } from '../values/index.js';
import type { Subject } from '../values/subject.js';
import { shortenTokenText, trimTokenText } from '../values/token-text.js';
import type { Traits } from './traits.js';

/** The family of `all` and of unknown properties, which may interact with any but a custom property. */
export const ANY_FAMILY = -1;

/** A property, as it is spelled. */
export interface Property extends Subject {
  /** The name to print. */
  readonly written: string;
  readonly isCustom: boolean;
  /** Whether its values are rewritten: it is known, and has no hack or escape in its name. */
  readonly isUnderstood: boolean;
  readonly storage: Storage | null;
  /** Properties of different families never interact. Each custom property has its own, below `ANY_FAMILY`. */
  readonly family: number;
  /** By the text of the value, as written and as shortened. */
  readonly normal: Map<string, Entry>;
  readonly important: Map<string, Entry>;
}

/** A distinct declaration, shortened. */
export interface Entry {
  readonly id: number;
  readonly property: Property;
  readonly value: Value | Raw;
  readonly text: string;
  readonly important: boolean | string;
  /** Its length when printed, with a semicolon. */
  readonly size: number;
  traits: Traits | null;
}

/** A place where an entry stands. The node is there for its position. */
export interface Occurrence {
  readonly node: Declaration;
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
    const { family } = declaration.entry.property;
    const members = families.get(family);
    if (members === undefined) families.set(family, [declaration]);
    else members.push(declaration);
  }
  return families;
}

function textOf(value: Value | Raw): string {
  if (value.type === 'Raw') return value.value;
  const { head, tail } = value.children;
  return head !== null && head === tail && head.data.type === 'Identifier' ? head.data.name : print(value);
}

/** The distinct declarations of one run. */
export class DeclarationPool {
  readonly entries: Entry[] = [];
  private readonly properties = new Map<string, Property>();
  private readonly customFamilies = new Map<string, number>();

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
    const known = important ? property.important : property.normal;
    let entry = known.get(written);
    if (entry !== undefined) return entry;
    const shortened = this.shorten(property, value, written);
    const text = shortened === value ? written : textOf(shortened);
    entry = text === written ? undefined : known.get(text);
    if (entry === undefined) known.set(text, (entry = this.addEntry(property, shortened, text, important)));
    if (text !== written) known.set(written, entry);
    return entry;
  }

  private shorten(property: Property, value: Value | Raw, written: string): Value | Raw {
    if (!property.isCustom)
      return value.type === 'Value' && property.isUnderstood ? shortenValue(value, property) : value;
    const text = this.verbatim.has(property.name) ? trimTokenText(written) : shortenTokenText(written, this.browsers);
    return text === written ? value : raw(text);
  }

  private addEntry(property: Property, value: Value | Raw, text: string, important: boolean | string): Entry {
    const size = property.written.length + text.length + (important ? ':!important;' : ':;').length;
    const entry = { id: this.entries.length, property, value, text, important, size, traits: null };
    this.entries.push(entry);
    return entry;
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
    const property = this.properties.get(written) ?? {
      name,
      // Internet Explorer's prefixed properties have defaults of their own.
      tableName: parts === null || parts.vendor === '-ms-' ? name : parts.basename,
      browsers: this.browsers,
      written,
      isCustom,
      isUnderstood,
      storage,
      family: isCustom ? this.customFamily(name) : (storage?.family ?? ANY_FAMILY),
      normal: new Map(),
      important: new Map(),
    };
    this.properties.set(spelling, property).set(written, property);
    return property;
  }

  private customFamily(name: string): number {
    let family = this.customFamilies.get(name);
    if (family === undefined) this.customFamilies.set(name, (family = ANY_FAMILY - 1 - this.customFamilies.size));
    return family;
  }
}
