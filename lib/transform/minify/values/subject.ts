import type { CssNode } from '../../../ast/nodes.generated.js';
import { hexColor } from '../../../color/simple-colors.js';
import { lexer } from '../../../lexer/default-lexer.js';
import type { LexerMatchResult } from '../../../lexer/index.js';
import { units } from '../../../lexer/units.js';
import type { Browsers } from '../browsers.js';
import { print, toValue, type Surroundings } from '../nodes.js';

/** The declaration whose value is being shortened. */
export interface Subject {
  /** The property's name, in lowercase. */
  readonly name: string;
  /** The name under which tables list it: `-webkit-transition` is `transition`. */
  readonly tableName: string;
  readonly browsers: Browsers;
  /** What the lexer said of the values so far, by their outline. */
  readonly verdicts: Map<string, boolean> | null;
}

/** Gives a shorter node that means the same wherever it stands, or the node itself. */
export type TokenRewrite = (node: CssNode, around: Surroundings, browsers: Browsers) => CssNode;

/** Gives a shorter value, or `nodes` itself. It may assume that the value is valid: if not, its result is discarded. */
export type ValuePass = (nodes: CssNode[], subject: Subject) => CssNode[];

export function match(name: string, nodes: CssNode[]): LexerMatchResult {
  return lexer.matchProperty(name, toValue(nodes));
}

/** Whether the value is valid as it stands, with nothing left to substitute. */
export function accepts(name: string, nodes: CssNode[]): boolean {
  const result = match(name, nodes);
  return result.error === null && !result.deferred;
}

/** No grammar tells two colours apart, nor two lengths of the same unit and sign. */
function outlineOf(node: CssNode): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'Number') return node.value;
  if (node.type === 'Hash' && hexColor(node.value) !== null) return '#000';
  if (node.type === 'Dimension' && units.length.includes(node.unit)) return Math.sign(Number(node.value)) + node.unit;
  return print(node);
}

/** As `accepts`, but it asks the lexer only once about values that differ in nothing that a grammar sees. */
export function acceptsValue({ name, verdicts }: Subject, nodes: CssNode[]): boolean {
  const outline = nodes.map(outlineOf).join('\n');
  let verdict = verdicts?.get(outline);
  if (verdict === undefined) {
    verdict = accepts(name, nodes);
    verdicts?.set(outline, verdict);
  }
  return verdict;
}
