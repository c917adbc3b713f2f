import { clone } from '../ast/clone.js';
import { List, listOf, type ListItem } from '../ast/list.js';
import type { Atrule, CssNode, StyleSheet } from '../ast/nodes.generated.js';
import type { PassContext } from '../transform/context.js';
import { projectPath } from '../transform/project-path.js';
import { isDefinition } from '../transform/sheet-head.js';
import { shortHash } from '../transform/short-hash.js';
import type { Condition, Frame } from './frame.js';
import type { Edge } from './graph.js';
import { statement, styleSheet } from './nodes.js';
import type { Piece } from './pieces.js';
import { remoteRule } from './remote-rule.js';

function preludeOf(condition: Condition): CssNode[] {
  const { loc } = condition.origin;
  if (condition.kind === 'layer') {
    const { name } = condition;
    return name === '' ? [] : [{ type: 'LayerList', loc, children: listOf<CssNode>({ type: 'Layer', loc, name }) }];
  }
  const argument = clone(condition.argument);
  if (condition.kind === 'media' || argument.type === 'Condition' || argument.type === 'Scope') return [argument];
  if (argument.type === 'SelectorList') return [{ type: 'Scope', loc, root: argument, limit: null }];
  if (argument.type !== 'Declaration') return [{ type: 'Parentheses', loc, children: listOf(argument) }];
  const test = listOf<CssNode>({ type: 'SupportsDeclaration', loc, declaration: argument });
  return [{ type: 'Condition', loc, kind: 'supports', children: test }];
}

function wrapperOf(condition: Condition): Atrule {
  const { loc } = condition.origin;
  const prelude = preludeOf(condition);
  const rule = statement(condition.kind, prelude, loc);
  if (prelude[0]?.type === 'Raw') rule.prelude = prelude[0];
  rule.block = { type: 'Block', loc, children: new List() };
  return rule;
}

/** Writes pieces into one tree, in which neighbours share the at-rules of their common conditions. */
class Assembler {
  readonly root = styleSheet([]);
  private readonly open: Array<{ frame: Frame; rule: Atrule; item: ListItem<CssNode> }> = [];
  private readonly used = new Set<readonly CssNode[]>();
  private readonly hoisted = new Set<CssNode | string>();
  private namedLayers = 0;

  constructor(private readonly context: PassContext) {}

  addRules(frame: Frame, rules: readonly CssNode[], areShared: boolean): void {
    const copies = areShared || this.used.has(rules);
    this.used.add(rules);
    this.keepOpen(frame);
    let children: List<CssNode> | undefined;
    for (const node of rules) {
      if (node.type === 'Comment' || isDefinition(node)) this.addAtTopLevel(node);
      else (children ??= this.enter(frame)).push(copies ? clone(node) : node);
    }
    if (!children && frame.path().some(({ condition }) => condition?.kind === 'layer')) this.enter(frame);
  }

  addRemote(frame: Frame, { rule, remote }: Edge): void {
    this.closeTo(0);
    this.root.children.push(
      remoteRule(
        remote!,
        rule!,
        frame.path().map(({ condition }) => condition!),
      ),
    );
  }

  /** An anonymous layer cannot be opened again, so one that a remote import will interrupt gets a name. */
  nameLayersAround(frame: Frame, { rule }: Edge): void {
    const { filename, options } = this.context;
    for (const { condition } of frame.path()) {
      if (condition?.kind !== 'layer' || condition.name !== '' || condition.origin === rule!.node) continue;
      condition.name = shortHash(`${projectPath(filename, options.projectRoot)} ${this.namedLayers++}`);
    }
  }

  closeTo(depth: number): void {
    for (const { rule } of this.open.splice(depth)) {
      if (rule.name === 'layer' && rule.prelude && rule.block!.children.isEmpty) rule.block = null;
    }
  }

  /** Licences and definitions such as `@custom-media` count only at the top level, and only once. */
  private addAtTopLevel(node: CssNode): void {
    const key = node.type === 'Comment' ? node.value : node;
    if (!this.hoisted.has(key)) this.root.children.insertData(node, this.open[0]?.item);
    this.hoisted.add(key);
  }

  private keepOpen(frame: Frame): void {
    let common = frame;
    while (common.parent && this.open[common.depth - 1]?.frame !== common) common = common.parent;
    this.closeTo(common.depth);
  }

  private enter(frame: Frame): List<CssNode> {
    let { children } = this.open.at(-1)?.rule.block ?? this.root;
    for (const inner of frame.path().slice(this.open.length)) {
      const rule = wrapperOf(inner.condition!);
      children.push(rule);
      this.open.push({ frame: inner, rule, item: children.tail! });
      children = rule.block!.children;
    }
    return children;
  }
}

/** One tree of all the pieces, with remote imports still among the rules. Rules in `shared` are always copied. */
export function assemble(pieces: readonly Piece[], shared: ReadonlySet<unknown>, context: PassContext): StyleSheet {
  const assembler = new Assembler(context);
  for (const piece of pieces) if ('remote' in piece) assembler.nameLayersAround(piece.frame, piece.remote);
  for (const piece of pieces) {
    if ('remote' in piece) assembler.addRemote(piece.frame, piece.remote);
    else assembler.addRules(piece.frame, piece.rules, shared.has(piece.rules));
  }
  assembler.closeTo(0);
  return assembler.root;
}
