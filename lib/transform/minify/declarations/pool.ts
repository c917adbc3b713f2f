// Real stylesheets repeat themselves. Each distinct declaration is shortened and studied once, and then compared by identity.
import { decodeIdent, encodeIdent } from '../../../ast/escapes.js';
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
  /** The whole declaration, printed. */
  readonly css: string;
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
  return head !== null && head === tail && head.data.type === 'Identifier' ? head.data.name : print(value);
}

function printDeclaration({ written }: Property, text: string, important: boolean | string): string {
  return important ? `${written}:${text}!${important === true ? 'important' : important}` : `${written}:${text}`;
}

/** The distinct declarations of one run. */
export class DeclarationPool {
  readonly entries: Entry[] = [];
  private readonly byNode = new Map<Declaration, Entry>();
  /** By the declaration's text, as written and as shortened. */
  private readonly byText = new Map<string, Entry>();
  private readonly properties = new Map<string, Property>();

  /** `verbatim` names the custom properties whose text must not change. */
  constructor(
    readonly browsers: Browsers,
    private readonly verbatim: ReadonlySet<string>,
  ) {}

  /** The parser may give one node for all declarations of the same text. */
  entryOfNode(node: Declaration): Entry {
    let entry = this.byNode.get(node);
    if (entry === undefined) this.byNode.set(node, (entry = this.entryOf(node.property, node.value, node.important)));
    return entry;
  }

  entryOf(name: string, value: Value | Raw, important: boolean | string): Entry {
    const property = this.properties.get(name) ?? this.addProperty(name);
    const written = textOf(value);
    const key = printDeclaration(property, written, important);
    const known = this.byText.get(key);
    if (known !== undefined) return known;
    // `!ie` is a hack that only one browser reads.
    const shortened = typeof important === 'string' ? value : this.shorten(property, value, written);
    const text = shortened === value ? written : textOf(shortened);
    const css = text === written ? key : printDeclaration(property, text, important);
    let entry = css === key ? undefined : this.byText.get(css);
    if (entry === undefined) {
      const id = this.entries.length;
      this.entries.push(
        (entry = {
          id,
          property,
          family: property.family,
          value: shortened,
          text,
          important,
          css,
          size: css.length + 1,
          traits: null,
        }),
      );
      if (css !== key) this.byText.set(css, entry);
    }
    this.byText.set(key, entry);
    return entry;
  }

  private shorten(property: Property, value: Value | Raw, written: string): Value | Raw {
    if (!property.isCustom)
      return value.type === 'Value' && property.isUnderstood ? shortenValue(value, property) : value;
    return raw(this.verbatim.has(property.name) ? written : shortenTokenText(written, this.browsers));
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
