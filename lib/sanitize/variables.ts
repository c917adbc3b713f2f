import { clone } from '../ast/clone.js';
import { encodeIdent } from '../ast/escapes.js';
import type { List } from '../ast/list.js';
import { isCustomProperty } from '../ast/names.js';
import type { Atrule, CssNode, Declaration } from '../ast/nodes.generated.js';
import { Token } from '../tokenizer/token-type.js';
import { atruleName } from './atrules.js';
import { setValue } from './declarations.js';
import { Inventory, type Entry } from './inventory.js';
import type { Job, Refusal } from './job.js';
import { isPrivateName, privateName } from './private-names.js';
import { EMPTIED } from './rules.js';
import { takesAddress } from './takes-address.js';
import { isVariableName, type Piece } from './tokens.js';

// `background: var(--a)` fetches whatever the host page has put in `--a`. That the stylesheet declares `--a` somewhere
// proves nothing, since the host's value can still be inherited. So where an image could stand, `var()` is made to read
// a private copy of the variable, which only the stylesheet's own declarations set.

const isCall = (piece: Piece): boolean => piece.type === Token.Function && isCustomProperty(piece.value);
const callsForImage = (piece: Piece): boolean => isCall(piece) && piece.reach !== 'nothing';
const namesIn = ({ pieces }: Entry<Atrule>): string[] =>
  pieces.filter((piece) => piece.parent === null && isCustomProperty(piece.value)).map((piece) => piece.value);

class Privatizer {
  readonly #job: Job;
  readonly #inventory: Inventory;
  readonly #registered: ReadonlySet<string>;
  readonly #functions: ReadonlySet<string>;
  /** The lists that have lost a declaration. */
  readonly thinned = new Set<List<CssNode>>();

  constructor(children: List<CssNode>, job: Job) {
    this.#job = job;
    this.#inventory = new Inventory(children);
    const definedBy = (name: string): Set<string> =>
      new Set(this.#inventory.atrules.filter((entry) => entry.name === name).flatMap(namesIn));
    this.#registered = definedBy('property');
    this.#functions = definedBy('function');
  }

  #isTrusted(name: string): boolean {
    return isPrivateName(name) || this.#job.variables.has(name);
  }

  /** Whether an image in this declaration's value could be fetched. */
  #isExposed({ name, owner }: Entry<Declaration>): boolean {
    return isCustomProperty(name)
      ? this.#isTrusted(name)
      : name !== 'result' && owner !== 'property' && takesAddress(name);
  }

  readonly #needsCopy = (piece: Piece): boolean =>
    isVariableName(piece) &&
    isCustomProperty(piece.value) &&
    piece.reach !== 'nothing' &&
    !this.#isTrusted(piece.value);

  #refusalOf(entry: Entry<Declaration>): Refusal | undefined {
    const { pieces, name } = entry;
    const unknown = pieces.find((piece) => isCall(piece) && !this.#functions.has(piece.value));
    if (unknown) return ['function', `${unknown.value}() is not defined in this stylesheet`];
    if (!this.#isExposed(entry)) return undefined;
    const call = pieces.find(callsForImage);
    if (call) return ['variable', `${call.value}() could supply an address here`];
    if (isCustomProperty(name)) return undefined;
    const withFallback = new Set(pieces.filter((piece) => piece.type === Token.Comma).map((piece) => piece.parent));
    const isDeclared = ({ value }: Piece): boolean =>
      this.#inventory.variables.has(value) || this.#registered.has(value);
    const foreign = pieces.find(
      (piece) => this.#needsCopy(piece) && !isDeclared(piece) && !withFallback.has(piece.parent),
    );
    return (
      foreign && [
        'variable',
        `${foreign.value} is not declared here, so the host page could supply an address to ${name}`,
      ]
    );
  }

  #readingCopies(pieces: readonly Piece[]): string {
    return pieces
      .map((piece) => (this.#needsCopy(piece) ? encodeIdent(privateName(piece.value)) : piece.text))
      .join('');
  }

  #copyDeclaration({ node, name, pieces, item, list }: Entry<Declaration>): void {
    const copy = { ...node, property: encodeIdent(privateName(name)) };
    setValue(copy, pieces.some(callsForImage) ? 'initial' : this.#readingCopies(pieces), this.#job);
    list.insertData(copy, item.next);
  }

  #copyRegistration({ node, item, list }: Entry<Atrule>, names: readonly string[]): void {
    const text = names.map((name) => encodeIdent(privateName(name))).join(',');
    const prelude = this.#job.parse(text, { context: 'atrulePrelude' }) as Atrule['prelude'];
    list.insertData({ ...clone(node), prelude }, item.next);
  }

  run(): void {
    const { declarations, variables, atrules } = this.#inventory;
    const dropped = new Set<Entry<Declaration>>();
    for (const entry of declarations) {
      const refusal = this.#refusalOf(entry);
      if (!refusal) continue;
      this.#job.remove(entry.item, entry.list, refusal);
      this.thinned.add(entry.list);
      dropped.add(entry);
    }
    const exposed = declarations.filter((entry) => !dropped.has(entry) && this.#isExposed(entry));
    for (const { node, pieces } of exposed) {
      if (pieces.some(this.#needsCopy)) setValue(node, this.#readingCopies(pieces), this.#job);
    }
    const copied = this.#inventory.variablesReadBy(exposed, this.#needsCopy);
    for (const name of copied) {
      for (const entry of variables.get(name) ?? []) if (!dropped.has(entry)) this.#copyDeclaration(entry);
    }
    for (const entry of atrules) {
      const names = entry.name === 'property' ? namesIn(entry).filter((name) => copied.has(name)) : [];
      if (names.length > 0) this.#copyRegistration(entry, names);
    }
  }
}

/** An emptied `@function` stays, since its callers have already been judged. */
function removeEmptied(children: List<CssNode>, thinned: Set<List<CssNode>>, job: Job): void {
  children.forEach((node, item) => {
    if ((node.type !== 'Rule' && node.type !== 'Atrule') || !node.block) return;
    removeEmptied(node.block.children, thinned, job);
    if (!node.block.children.isEmpty || !thinned.has(node.block.children)) return;
    if (node.type === 'Atrule' && atruleName(node) === 'function') return;
    job.remove(item, children, EMPTIED);
    thinned.add(children);
  });
}

/** Keeps the host page's variables and functions from supplying an address. */
export function guardVariables(children: List<CssNode>, job: Job): void {
  const privatizer = new Privatizer(children, job);
  privatizer.run();
  if (privatizer.thinned.size > 0) removeEmptied(children, privatizer.thinned, job);
}
