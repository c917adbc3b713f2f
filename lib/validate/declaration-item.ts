import { decodeIdent } from '../ast/escapes.js';
import { isCustomProperty } from '../ast/names.js';
import type { Declaration } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { customValueError, isLoneVar } from './custom-value.js';
import { mismatchIn } from './mismatch.js';
import { shapeOf, type Place } from './place.js';
import { headOf, rangeOf, type Range } from './range.js';
import type { Sheet } from './sheet.js';

/** What the lexer makes of a value. Ranges count from the value's start. */
interface Verdict {
  mismatch: Range | null;
  /** Whether the mismatch shows only after `var()` and its kin are substituted. */
  afterSubstitution: boolean;
}

const FINE: Verdict = { mismatch: null, afterSubstitution: false };

/** The descriptors of an at-rule, by its lowercase name with any vendor's prefix. */
export function descriptorsOf(sheet: Sheet, atrule: string): object {
  return sheet.lexer.getAtrule(atrule)?.descriptors ?? {};
}

/** A declaration, with what its place makes of it. */
export class DeclarationItem {
  readonly node: Declaration;
  readonly place: Place;
  /** Unescaped, and in lower case unless it is a custom property's. */
  readonly name: string;
  /** An `entry` has a name of the author's choice, as in `@styleset`. */
  readonly kind: 'property' | 'custom' | 'descriptor' | 'entry';
  /** Whether there is a grammar for the name. A prefixed property may have that of the unprefixed one. */
  readonly known: boolean;
  readonly value: Range;
  readonly valueText: string;
  private readonly sheet: Sheet;
  private verdictIfMade: Verdict | null = null;

  constructor(node: Declaration, place: Place, sheet: Sheet) {
    const name = canonicalName(node.property);
    this.node = node;
    this.place = place;
    this.sheet = sheet;
    this.value = rangeOf(node.value);
    this.valueText = node.value.type === 'Raw' ? node.value.value : sheet.text(this.value);
    this.kind = kindOf(name, place, sheet);
    this.name = this.kind === 'custom' ? decodeIdent(node.property) : name;
    if (this.kind === 'descriptor') this.known = Object.hasOwn(descriptorsOf(sheet, place.atrule), name);
    else this.known = this.kind !== 'property' || isKnownProperty(name, sheet);
  }

  get nameRange(): Range {
    return headOf(this.node, this.node.property.length);
  }

  /** The first wrong part of a value that browsers drop. It is empty if the value ends too early. */
  get mismatch(): Range | null {
    return this.verdict.afterSubstitution ? null : this.inSheet(this.verdict.mismatch);
  }

  /** The first wrong part of a value that browsers keep for its `var()`, but that no substitution makes valid. */
  get substitutionMismatch(): Range | null {
    return this.verdict.afterSubstitution ? this.inSheet(this.verdict.mismatch) : null;
  }

  /** The lexer's error for another value in this declaration, or null. */
  errorFor(text: string, checkSubstitutions = true): Error | null {
    const { lexer } = this.sheet;
    switch (this.kind) {
      case 'property':
        return isLoneVar(text) ? null : lexer.matchProperty(this.name, text, { checkSubstitutions }).error;
      case 'descriptor':
        return lexer.matchAtruleDescriptor(this.place.atrule, this.name, text).error;
      case 'entry':
        return lexer.match(shapeOf(this.place.atrule)!.entries!, text).error;
      case 'custom':
        return customValueError(text, lexer);
    }
  }

  private inSheet(range: Range | null): Range | null {
    return range && { start: this.value.start + range.start, end: this.value.start + range.end };
  }

  private get verdict(): Verdict {
    return (this.verdictIfMade ??= this.judge());
  }

  private judge(): Verdict {
    const { valueText } = this;
    const strictError = this.known ? this.errorFor(valueText) : null;
    if (strictError === null) return FINE;
    const error = this.errorFor(valueText, false);
    return { mismatch: mismatchIn(valueText, error ?? strictError), afterSubstitution: error === null };
  }
}

function kindOf(name: string, { holds, atrule }: Place, sheet: Sheet): DeclarationItem['kind'] {
  if (holds === 'entries') return 'entry';
  // A function's custom properties are its local variables. https://drafts.csswg.org/css-mixins/#function-body
  if (isCustomProperty(name) && name !== '--')
    return holds === 'descriptors' && atrule !== 'function' ? 'descriptor' : 'custom';
  if (holds === 'descriptors') return 'descriptor';
  return holds === 'descriptors-and-properties' && Object.hasOwn(descriptorsOf(sheet, atrule), name)
    ? 'descriptor'
    : 'property';
}

/** The lexer looks past a hack such as `*`, and a browser does not. */
function isKnownProperty(name: string, { lexer }: Sheet): boolean {
  return Object.hasOwn(lexer.properties, name) || (name.startsWith('-') && Boolean(lexer.getProperty(name)));
}
