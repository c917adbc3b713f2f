import { REFERRERS } from '../../data/sanitizer.js';
import { encodeIdent, encodeString } from '../ast/escapes.js';
import type { List } from '../ast/list.js';
import { isCustomProperty } from '../ast/names.js';
import type { Atrule, CssNode, Declaration } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { lexer } from '../lexer/default-lexer.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import { isTrivia, Token } from '../tokenizer/token-type.js';
import { setValue } from './declarations.js';
import { Inventory, type Entry } from './inventory.js';
import type { Job } from './job.js';
import { unprefixed } from './tables.js';
import { isFunction, textOf, type Piece } from './tokens.js';

type Kind = keyof typeof REFERRERS;

/** A name in a value or a prelude, and the token that ends it. */
type Mention = [name: string, last: Piece];

const isName = ({ type }: Piece): boolean => type === Token.Ident || type === Token.String;
const isDashed = ({ type, value }: Piece): boolean =>
  (type === Token.Ident || type === Token.Function) && isCustomProperty(value);
const isOutermost = ({ parent }: Piece): boolean =>
  parent === null || isFunction(parent, 'var') || isFunction(parent, 'if');
const mention = (piece: Piece): Mention => [piece.value, piece];

/** A family is a string or a run of identifiers. In `font` the run may start with keywords, up to the size. */
function familiesIn(pieces: readonly Piece[]): Mention[] {
  const significant = pieces.filter((piece) => !isTrivia(piece.type));
  const families: Mention[] = [];
  let words: string[] = [];
  significant.forEach((piece, index) => {
    if (!isName(piece) || !isOutermost(piece)) return;
    words.push(asciiLowerCase(piece.value));
    if (piece.type === Token.Ident && significant[index + 1]?.type === Token.Ident) return;
    const size = words.findIndex((word) => lexer.matchProperty('font-size', encodeIdent(word)).error === null);
    families.push([words.join(' '), piece], [words.slice(size + 1).join(' '), piece]);
    words = [];
  });
  return families;
}

const MENTIONS: Record<Kind, (pieces: readonly Piece[]) => Mention[]> = {
  keyframes: (pieces) => pieces.filter((piece) => isName(piece) && isOutermost(piece)).map(mention),
  font: familiesIn,
  // The first argument of `counter()` is the counter, and the last its style.
  'counter-style': (pieces) =>
    pieces
      .filter((piece) => piece.type === Token.Ident && (!piece.parent || piece.previous !== piece.parent))
      .map(mention),
};

class Renamer {
  readonly #ending: string;
  readonly #inventory: Inventory;

  constructor(inventory: Inventory, ending: string) {
    this.#inventory = inventory;
    this.#ending = ending;
  }

  #renamed(name: string): string {
    return name.endsWith(this.#ending) ? name : name + this.#ending;
  }

  rename(piece: Piece): void {
    if (piece.value.endsWith(this.#ending)) return;
    const name = this.#renamed(piece.value);
    piece.text = piece.type === Token.String ? encodeString(name) : encodeIdent(name);
    if (piece.type === Token.Function) piece.text += '(';
  }

  preludesOf(...names: string[]): Piece[][] {
    return this.#inventory.atrules.filter(({ name }) => names.includes(name)).map(({ pieces }) => pieces);
  }

  /** Renames what the definitions name, there and in the declarations and variables that refer to it. */
  renameKind(kind: Kind, definitions: readonly Piece[][]): void {
    const defined = definitions.flatMap(MENTIONS[kind]);
    if (defined.length === 0) return;
    const names = new Set(defined.map(([name]) => name));
    const { declarations, variables } = this.#inventory;
    const properties = REFERRERS[kind].split(' ');
    const referrers = declarations.filter(({ name }) => properties.includes(unprefixed(name)));
    const carriers = [...this.#inventory.variablesReadBy(referrers, () => true)].flatMap(
      (name) => variables.get(name) ?? [],
    );
    const mentions = [...referrers, ...carriers].flatMap(({ pieces }) => MENTIONS[kind](pieces));
    for (const [name, last] of [...defined, ...mentions]) if (names.has(name)) this.rename(last);
  }

  /** A dashed name means the same wherever it stands. */
  renameDashed(definitions: readonly Piece[][]): void {
    const defined = definitions.flat().filter((piece) => isDashed(piece) && piece.parent === null);
    const names = new Set(defined.map((piece) => piece.value));
    const { declarations, atrules } = this.#inventory;
    for (const { node, name } of declarations) if (names.has(name)) node.property = encodeIdent(this.#renamed(name));
    for (const { pieces, name } of [...declarations, ...atrules]) {
      if (name === 'scope') continue;
      for (const piece of pieces) if (isDashed(piece) && names.has(piece.value)) this.rename(piece);
    }
  }
}

function writeValue({ node, name, pieces, owner }: Entry<Declaration>, job: Job): void {
  const { value } = node;
  if (textOf(pieces) === generate(value)) return;
  setValue(node, textOf(pieces), job);
  // Keyframes may be called `reverse`, and then not every `reverse` in an animation is their name.
  const isProperty = owner !== 'font-face' && !isCustomProperty(name) && lexer.getProperty(name);
  if (isProperty && lexer.matchProperty(name, node.value).error) node.value = value;
}

function writePrelude({ node, name, pieces }: Entry<Atrule>, job: Job): void {
  if (node.prelude === null || textOf(pieces) === generate(node.prelude)) return;
  const value = textOf(pieces);
  const prelude = job.parse(value, { context: 'atrulePrelude', atrule: name }) as Atrule['prelude'];
  node.prelude = prelude ?? { type: 'Raw', value };
}

/** Gives every name that is global to the document an ending of the scope's own, so that it cannot be the host's. */
export function renameGlobals(children: List<CssNode>, job: Job): void {
  const inventory = new Inventory(children);
  const renamer = new Renamer(inventory, job.ending);
  const faces = inventory.declarations.filter(({ name, owner }) => owner === 'font-face' && name === 'font-family');
  renamer.renameKind(
    'font',
    faces.map(({ pieces }) => pieces),
  );
  renamer.renameKind('keyframes', renamer.preludesOf('keyframes'));
  renamer.renameKind('counter-style', renamer.preludesOf('counter-style'));
  renamer.renameDashed(renamer.preludesOf('property', 'function', 'font-palette-values', 'position-try'));
  for (const [, last] of renamer.preludesOf('font-feature-values').flatMap(familiesIn)) renamer.rename(last);
  for (const piece of renamer.preludesOf('layer').flat()) {
    if (piece.type === Token.Ident) renamer.rename(piece);
  }
  for (const entry of inventory.declarations) writeValue(entry, job);
  for (const entry of inventory.atrules) writePrelude(entry, job);
}
