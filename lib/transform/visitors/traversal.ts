import { List, type ListItem } from '../../ast/list.js';
import { listFrom } from '../../ast/node-lists.js';
import type { Atrule, CssNode, Declaration, Raw, Rule, Value } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/generate.js';
import { parse } from '../../parser/parse.js';
import { walk } from '../../walker/index.js';
import type { PassContext, Root } from '../context.js';
import { adopt, checkChildren, replaceField } from './adopt.js';
import { handlersOf, type Handler, type Handlers } from './handlers.js';
import { parseText } from './parse-text.js';
import type { VisitContext, Visitor, VisitorResult } from './visitor.js';

type Item = ListItem<CssNode> | null | undefined;
type Siblings = List<CssNode> | null | undefined;

const VALUE_PARTS =
  'Brackets Dimension Function Hash Identifier Number Operator Parentheses Percentage String UnicodeRange Url';
/** The types that stand only outside values. A visitor of these alone need not go into any. */
const OUTER_PARTS = 'StyleSheet DeclarationList Atrule Rule Block Declaration SelectorList Selector';
const NONE: readonly Handler[] = [];

/** One visitor's way through one file. It is also the context that the visitor's functions are given. */
export class Traversal implements VisitContext {
  readonly #onEnter: Handlers;
  readonly #onExit: Handlers;
  readonly #context: PassContext;
  readonly #readsValues: boolean;
  readonly #skipsValues: boolean;
  readonly #ancestors: CssNode[] = [];
  /** The functions that a node came from. They do not see it, so one that wraps its node in a like node ends. */
  readonly #makers = new Map<CssNode, readonly Handler[]>();
  #current: CssNode;

  constructor(visitor: Visitor, root: Root, context: PassContext) {
    this.#onEnter = handlersOf(visitor, '');
    this.#onExit = handlersOf(visitor, 'Exit');
    this.#context = context;
    const types = [...this.#onEnter.keys(), ...this.#onExit.keys()];
    this.#readsValues = types.some((type) => VALUE_PARTS.split(' ').includes(type));
    this.#skipsValues = types.every((type) => OUTER_PARTS.split(' ').includes(type));
    this.#current = root;
  }

  get filename(): string {
    return this.#context.filename;
  }

  get parent(): CssNode | null {
    return this.#ancestors.at(-1) ?? null;
  }

  get atrule(): Atrule | null {
    return this.#ancestors.findLast((node) => node.type === 'Atrule') ?? null;
  }

  get rule(): Rule | null {
    return this.#ancestors.findLast((node) => node.type === 'Rule') ?? null;
  }

  get declaration(): Declaration | null {
    return this.#ancestors.findLast((node) => node.type === 'Declaration') ?? null;
  }

  readonly warn = (message: string): void => this.#context.warn('Visitor', message, this.#place);

  /** The visited node, or the nearest around it that has a position. */
  get #place(): CssNode {
    return [...this.#ancestors, this.#current].findLast((node) => node.loc) ?? this.#current;
  }

  run(): void {
    if (this.#onEnter.size + this.#onExit.size > 0) this.#visit(this.#current, null, null, null);
  }

  /** `enteredAs` is the type of the node that `root` replaced: the visitor has had its say on that type here. */
  #visit(root: CssNode, rootItem: Item, rootList: Siblings, enteredAs: string | null): void {
    walk(root, {
      enter: (node: CssNode, item: Item, list: Siblings) =>
        node === root ? this.#enter(node, rootItem, rootList, enteredAs) : this.#enter(node, item, list, null),
      leave: (node: CssNode, item: Item, list: Siblings) =>
        node === root ? this.#leave(node, rootItem, rootList) : this.#leave(node, item, list),
    });
  }

  #enter(node: CssNode, item: Item, list: Siblings, enteredAs: string | null): symbol | undefined {
    const { type } = node;
    if (this.#skipsValues && (type === 'Value' || type === 'Raw')) return walk.skip;
    const nodes = type === enteredAs ? null : this.#call(this.#onEnter, node);
    if (nodes === null) {
      if (type === 'Raw' && this.#readsValues) this.#visitRawValue(node);
      this.#ancestors.push(node);
      return undefined;
    }
    const items = this.#replace(node, nodes, item, list);
    const placed = this.parent === null ? [node] : nodes;
    placed.forEach((replacement, index) => this.#visit(replacement, items[index], list, type));
    return walk.skip;
  }

  #leave(node: CssNode, item: Item, list: Siblings): void {
    this.#ancestors.pop();
    const hasNoSelector = node.type === 'Rule' && node.prelude.type === 'SelectorList' && node.prelude.children.isEmpty;
    const nodes = hasNoSelector ? [] : this.#call(this.#onExit, node);
    if (nodes !== null) this.#replace(node, nodes, item, list);
  }

  /** Gives the nodes that take this one's place, or null if it stays. */
  #call(handlers: Handlers, node: CssNode): CssNode[] | null {
    const handler = handlers.get(node.type)?.(node);
    if (handler === undefined) return null;
    const makers = (this.#makers.size > 0 && this.#makers.get(node)) || NONE;
    if (makers.includes(handler)) return null;
    this.#current = node;
    const result: VisitorResult | null = handler(node, this);
    // An arrow function such as `(node) => names.push(node.name)` returns a number or a boolean by accident.
    if (result === node || result === null || (typeof result !== 'object' && typeof result !== 'string')) return null;
    const returned = [result]
      .flat()
      .flatMap((part): unknown => (typeof part === 'string' ? this.#parse(part, node) : part));
    const madeBy = [...makers, handler];
    this.#makers.set(node, madeBy);
    return adopt(returned, node, (copy) => this.#makers.set(copy, madeBy));
  }

  #parse(text: string, node: CssNode): CssNode[] {
    try {
      return parseText(text, node, this, this.#context);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const message = `A visitor of ${node.type} returned ${JSON.stringify(text)}, which cannot stand here`;
      throw this.#context.error('InvalidVisitorResult', `${message}: ${error.message}`, this.#place);
    }
  }

  #replace(node: CssNode, nodes: CssNode[], item: Item, list: Siblings): Item[] {
    const { parent } = this;
    if (parent && item && list) {
      checkChildren(parent, nodes);
      const items = nodes.map((replacement) => List.createItem(replacement));
      for (const added of items) list.insert(added, item);
      list.remove(item);
      return items;
    }
    if (parent !== null) replaceField(parent, node, nodes);
    else {
      const children = nodes.flatMap((child) =>
        child.type === node.type ? (child as Root).children.toArray() : child,
      );
      checkChildren(node, children);
      (node as Root).children = listFrom(children);
    }
    return [];
  }

  /** Custom properties and the fallbacks of `var()` are text, which is rewritten only if the visitor changes it. */
  #visitRawValue(raw: Raw): void {
    const type = this.parent?.type;
    if (type !== 'Declaration' && type !== 'Function') return;
    const { maxDepth, maxLength } = this.#context.options;
    const place = { ...raw.loc?.start, filename: raw.loc?.source, positions: Boolean(raw.loc) };
    let value: Value;
    try {
      value = parse(raw.value, { context: 'value', strict: true, maxDepth, maxLength, ...place }) as Value;
    } catch (error) {
      if (error instanceof SyntaxError) return;
      throw error;
    }
    const makers = this.#makers.get(raw);
    if (makers) walk(value, (node: CssNode) => void this.#makers.set(node, makers));
    const before = generate(value);
    this.#ancestors.push(value);
    value.children.forEach((child, item, list) => this.#visit(child, item, list, null));
    this.#ancestors.pop();
    const after = generate(value);
    if (after !== before) raw.value = after;
  }
}
