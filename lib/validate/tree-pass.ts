import { isStraySemicolon } from '../ast/block-contents.js';
import type { List } from '../ast/list.js';
import type { Atrule, Block, CssNode, Declaration, Rule as StyleRule } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { DeclarationItem } from './declaration-item.js';
import { placeInAtrule, placeInRule, shapeOf, topPlace, type Place } from './place.js';
import { queryItems } from './query-items.js';
import { rangeOf, type Range } from './range.js';
import { rulesWith, type Reporter } from './rule-table.js';
import type { AtruleItem, Items } from './rule.js';
import { selectorItems } from './selector-items.js';
import type { Sheet } from './sheet.js';
import type { TokenPass } from './token-pass.js';

/** Hands each part of a parsed sheet to the rules, in the order of the text. */
export class TreePass {
  private readonly sheet: Sheet;
  private readonly report: Reporter;
  private readonly unclosedBlocks: Set<number>;
  /** The last is the first that the pass has not left behind. */
  private readonly damaged: Range[];
  /** How many items were found wrong, or skipped as damaged. */
  private faults = 0;
  private findings = 0;
  /** The values that drew no finding in a style rule, by property. Most declarations repeat an earlier one. */
  private readonly cleanValues = new Map<string, Set<string>>();
  /** Likewise the heads of top-level group rules, such as a site's few breakpoints. */
  private readonly cleanHeads = new Set<string>();

  constructor(sheet: Sheet, { damaged, unclosedBlocks }: TokenPass, report: Reporter) {
    this.sheet = sheet;
    this.report = report;
    this.unclosedBlocks = unclosedBlocks;
    this.damaged = damaged.sort((a, b) => b.start - a.start);
  }

  run(): void {
    const { parts, options } = this.sheet;
    const place = topPlace(options.context === 'declarationList');
    for (const range of parts.ranges) this.visitAll(parts.parse(range), place, false);
  }

  /** Returns false if a rule found the item wrong. */
  private offer<Name extends keyof Items>(hook: Name, item: Items[Name]): boolean {
    const checks = rulesWith(hook);
    // One run of the command ends before much is optimized, and until then an iterator is slow.
    for (let index = 0; index < checks.length; index++) {
      const { name, check, advisory } = checks[index];
      const result = check(item, this.sheet);
      if (result === undefined) continue;
      const findings = Array.isArray(result) ? result : [result];
      for (const finding of findings) this.report(name, finding);
      this.findings += findings.length;
      if (findings.length === 0 || advisory) continue;
      this.faults++;
      return false;
    }
    return true;
  }

  /** Whether the token pass has reported a mistake in the node, its block apart. */
  private isDamaged(node: CssNode, block: Block | null = null): boolean {
    const { damaged } = this;
    while (damaged.length > 0 && damaged[damaged.length - 1].end <= node.loc!.start.offset) damaged.pop();
    if (damaged.length === 0) return false;
    const isHit = damaged[damaged.length - 1].start < (block ? block.loc!.start : node.loc!.end).offset;
    if (isHit) this.faults++;
    return isHit;
  }

  /** A block that is never closed swallows the rules after it, and it is not their fault that they are in it. */
  private visitAll(children: List<CssNode>, place: Place, swallows: boolean): void {
    for (let item = children.head; item !== null; item = item.next) {
      const node = item.data;
      if (node.type === 'Declaration') {
        if (!this.isDamaged(node)) this.visitDeclaration(node, place);
      } else if (node.type === 'Rule') {
        this.visitRule(node, place, swallows);
      } else if (node.type === 'Atrule') {
        this.visitAtrule(node, place, swallows);
      } else if (node.type === 'Raw' && !isStraySemicolon(node) && !this.isDamaged(node)) {
        this.offer('unparsed', { node, previous: item.prev?.data });
      }
    }
  }

  private visitDeclaration(node: Declaration, place: Place): void {
    const { property, value, important } = node;
    const { findings, cleanValues, sheet } = this;
    const isPlain = place.holds === 'style' && typeof important !== 'string' && !sheet.parts.needsWholeTree;
    const text = isPlain && value.type === 'Raw' ? value.value : null;
    const clean = cleanValues.get(property);
    if (text !== null && clean?.has(text)) return;
    this.offer('declaration', new DeclarationItem(node, place, sheet));
    if (text === null || this.findings !== findings) return;
    if (clean) clean.add(text);
    else cleanValues.set(property, new Set([text]));
  }

  private visitBlock({ children, loc }: Block, place: Place): void {
    const isUnclosed = this.unclosedBlocks.has(loc!.start.offset);
    if (isUnclosed) this.faults++;
    this.visitAll(children, place, isUnclosed);
  }

  private visitRule(node: StyleRule, place: Place, swallowed: boolean): void {
    const { faults } = this;
    const isChecked = !this.isDamaged(node, node.block) && !swallowed && this.offer('rule', { node, place });
    if (isChecked && place.holds !== 'keyframes') this.visitSelectors(node.prelude, place);
    if (this.faults === faults) this.sheet.section = 'rules';
    this.visitBlock(node.block, placeInRule(node, place));
  }

  private visitSelectors(list: StyleRule['prelude'] | null, place: Place, nested = place.relative): void {
    if (list === null) return;
    for (const item of selectorItems(list, place, nested, this.sheet)) this.offer('selector', item);
  }

  private visitAtrule(node: Atrule, place: Place, swallowed: boolean): void {
    const name = canonicalName(node.name);
    const grammar = this.sheet.lexer.getAtrule(name);
    const item: AtruleItem = { node, name, shape: shapeOf(name), known: Boolean(grammar), place };
    const isAccepted = !this.isDamaged(node, node.block) && !swallowed && this.visitHeadOnce(item);
    // Nothing says what the block of an unknown at-rule holds.
    if (node.block === null || !grammar) return;
    const { faults } = this;
    const holds = item.shape?.block ?? (grammar.descriptors ? 'descriptors' : 'style');
    this.visitBlock(node.block, placeInAtrule(node, name, holds, place));
    if (isAccepted && this.faults === faults) this.offer('atruleBlock', item);
  }

  private visitHeadOnce(item: AtruleItem): boolean {
    const { node, shape, place } = item;
    const { findings, cleanHeads, sheet } = this;
    const isPlain = shape?.block === 'group' && place.node === null && !sheet.parts.needsWholeTree;
    if (!isPlain || node.block === null) return this.visitHead(item);
    const text = sheet.text({ start: rangeOf(node).start, end: rangeOf(node.block).start });
    if (cleanHeads.has(text)) return true;
    const isAccepted = this.visitHead(item);
    if (this.findings === findings) cleanHeads.add(text);
    return isAccepted;
  }

  private visitHead(item: AtruleItem): boolean {
    const { node, name, place } = item;
    const { sheet, faults } = this;
    const scope = name === 'scope' && node.prelude?.type === 'AtrulePrelude' ? node.prelude.children.first : null;
    if (scope?.type === 'Scope') {
      this.visitSelectors(scope.root, place);
      this.visitSelectors(scope.limit, place, true);
    }
    if (this.faults !== faults || !this.offer('atrule', item)) return false;
    if (node.prelude) {
      const { queries, features } = queryItems(node.prelude, sheet.css);
      for (const query of queries) this.offer('mediaQuery', { node: query, atrule: name });
      for (const feature of features) this.offer('feature', feature);
    }
    if (name === 'import') sheet.imports.push(node);
    const keepsSection = name === 'charset' || (name === 'layer' && node.block === null && sheet.section === 'start');
    if (!keepsSection) sheet.section = name === 'import' ? 'imports' : name === 'namespace' ? 'namespaces' : 'rules';
    return true;
  }
}
