import type { CssNode } from '../ast/nodes.generated.js';
import { isLayerStatement } from '../transform/sheet-head.js';
import type { Frame } from './frame.js';
import type { Edge, Sheet } from './graph.js';
import { findLastImports, type Survey, type Visit } from './last-imports.js';
import { Budget } from './limits.js';

/** A stretch of the bundle under one set of conditions: rules, or a remote import. */
export type Piece = { readonly frame: Frame } & ({ readonly rules: readonly CssNode[] } | { readonly remote: Edge });

/** A visit in progress. */
interface Step extends Visit {
  index: number;
  /** Whether this is the sheet's first visit in its frame. */
  readonly isFirst: boolean;
  /** Whether no `@import` of the entry leads here. Then the first copy of a sheet is the one that is kept. */
  readonly isUse: boolean;
  /** Whether the import declares a layer, as it does even with no rules. */
  readonly declaresLayer: boolean;
}

/** The walk from the start, which lists the pieces. */
class ForwardWalk {
  private readonly imports: Budget;
  private readonly stack: Step[] = [];
  private readonly active = new Set<Sheet>();
  private readonly written = new Set<Sheet>();
  private readonly copies: Budget;
  private pieces: Piece[] = [];
  /** A remote sheet may declare layers. Its first import matters only if something else may too. */
  private readonly keepsFirstRemote: boolean;

  constructor(private readonly survey: Survey) {
    const { graph, layers, options, context } = survey;
    this.imports = new Budget('maxImports', options, context);
    this.copies = new Budget('maxRepeatedLength', options, context);
    const edges = graph.sheets.flatMap((sheet) => sheet.edges);
    this.keepsFirstRemote =
      new Set(edges.flatMap(({ remote }) => remote ?? [])).size > 1 ||
      edges.some(({ rule }) => rule && rule.layer !== null) ||
      graph.sheets.some(({ opening }) => opening.some(isLayerStatement)) ||
      [...layers.values()].some(({ declarations, hasAnonymous }) => hasAnonymous || declarations.length > 0);
  }

  run(root: Visit, isUse: boolean): Piece[] {
    this.pieces = [];
    this.enter(root, isUse, false);
    for (let step; (step = this.stack.at(-1));) {
      if (step.index < step.sheet.edges.length) this.follow(step, step.index++);
      else this.leave(step);
    }
    return this.pieces;
  }

  private enter({ sheet, frame, keepsRules, children }: Visit, isUse: boolean, declaresLayer: boolean): void {
    const isFirst = !frame.entered.has(sheet);
    if (isFirst) frame.entered.set(sheet, false);
    if (isFirst && sheet.opening.length > 0) this.pieces.push({ frame, rules: sheet.opening });
    this.active.add(sheet);
    this.stack.push({ sheet, frame, keepsRules, children, index: 0, isFirst, isUse, declaresLayer });
  }

  private follow(step: Step, index: number): void {
    const edge = step.sheet.edges[index];
    const { rule, target: sheet, remote } = edge;
    const found = step.children[index];
    const declaresLayer = Boolean(rule?.layer);
    if (rule) this.imports.spend(1, rule.node);
    if (typeof found === 'object') return this.enter(found, false, declaresLayer);

    const frame = step.frame.within(rule, this.survey.context);
    const isUse = step.isUse || !rule;
    if (remote !== null) {
      const isFirst = !frame.entered.has(remote);
      frame.entered.set(remote, true);
      if (found || (isFirst && (isUse || this.keepsFirstRemote))) this.addRemote(frame, edge);
    } else if (!sheet || this.active.has(sheet)) {
      if (declaresLayer) this.pieces.push({ frame, rules: [] });
    } else if (isUse ? !frame.entered.get(sheet) : !frame.entered.has(sheet)) {
      this.enter({ sheet, frame, keepsRules: isUse, children: [] }, isUse, declaresLayer);
    }
  }

  private leave({ sheet, frame, keepsRules, isFirst, declaresLayer }: Step): void {
    this.stack.pop();
    this.active.delete(sheet);
    if (keepsRules) {
      frame.entered.set(sheet, true);
      this.countCopy(sheet);
    }
    const rules = keepsRules ? sheet.body : isFirst ? this.survey.layers.get(sheet)!.declarations : [];
    if (rules.length > 0 || (declaresLayer && isFirst)) this.pieces.push({ frame, rules });
  }

  private countCopy(sheet: Sheet): void {
    const { css, filename } = sheet.file;
    if (this.written.has(sheet)) this.copies.spend(css.length, { filename, line: 1, column: 1 });
    this.written.add(sheet);
  }

  /** A remote import repeats the conditions around it, and each of them may escape the others once more. */
  private addRemote(frame: Frame, remote: Edge): void {
    const length = frame.path().reduce((sum, { condition }) => sum + condition!.key.length, 0);
    this.copies.spend(length * frame.depth, remote.rule!.node);
    this.pieces.push({ frame, remote });
  }
}

const onlyOrdersLayers = (piece: Piece): boolean =>
  'rules' in piece &&
  !piece.frame.parent &&
  piece.rules.every((node) => node.type === 'Comment' || isLayerStatement(node));

/** The whole bundle, in order. Shared data goes after the last remote import and before the first rule. */
export function listPieces(survey: Survey): Piece[] {
  const root = findLastImports(survey);
  const walk = new ForwardWalk(survey);
  const data = survey.graph.sharedData.flatMap((sheet) =>
    root.frame.entered.get(sheet) ? [] : walk.run({ sheet, frame: root.frame, keepsRules: true, children: [] }, true),
  );
  const pieces = walk.run(root, false);
  let start = pieces.findLastIndex((piece) => 'remote' in piece) + 1;
  while (start < pieces.length && onlyOrdersLayers(pieces[start])) start++;
  return [...pieces.slice(0, start), ...data, ...pieces.slice(start)];
}
