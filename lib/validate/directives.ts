import { commentText } from '../ast/nodes/comment.js';
import type { OffsetToLocation } from '../tokenizer/offset-to-location.js';
import { quote, type Range } from './range.js';
import { ruleTable, type Reporter } from './rule-table.js';
import { suggest } from './suggest.js';

/** A comment that switches rules off or on. */
export interface Directive extends Range {
  action: string;
  rules: string[];
}

const PREFIX = 'css-grove-';
const ACTIONS = ['disable', 'enable', 'disable-line', 'disable-next-line', 'disable-file'];

/** Reads the comments that start with `css-grove-`, and reports those that are misspelt. */
export function readDirectives(css: string, comments: Range[], report: Reporter): Directive[] {
  if (!css.includes(PREFIX)) return [];
  const directives: Directive[] = [];
  const ruleNames = Object.keys(ruleTable);
  for (const comment of comments) {
    const [first, ...words] = commentText(css.slice(comment.start, comment.end)).match(/[^\s,!*]+/g) ?? [''];
    if (!first.startsWith(PREFIX)) continue;
    const action = first.slice(PREFIX.length);
    if (!ACTIONS.includes(action)) {
      const near = suggest(action, ACTIONS);
      const message = `Unknown directive ${quote(first)}`;
      if (near) report('invalid-directive', { ...comment, message, suggestion: PREFIX + near });
      continue;
    }
    const named = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
    const unknown = named.find((name) => !ruleNames.includes(name));
    if (unknown !== undefined) {
      const message = `Unknown rule ${quote(unknown)}`;
      report('invalid-directive', { ...comment, message, suggestion: suggest(unknown, ruleNames) });
    }
    directives.push({ ...comment, action, rules: named.length > 0 ? named : ruleNames });
  }
  return directives;
}

/** The findings that no directive switches off. Both lists are in the order of the text. */
export function applyDirectives<Found extends Range & { rule: string }>(
  findings: Found[],
  directives: Directive[],
  locator: OffsetToLocation,
): Found[] {
  if (directives.length === 0) return findings;
  const lineOf = (offset: number): number => locator.getPosition(offset).line;
  const offInFile = new Set<string>();
  const offInLine = new Map<number, Set<string>>();
  for (const { action, rules, start, end } of directives) {
    if (action === 'disable-file') for (const rule of rules) offInFile.add(rule);
    if (!action.endsWith('-line')) continue;
    const line = action === 'disable-line' ? lineOf(start) : lineOf(end) + 1;
    if (!offInLine.has(line)) offInLine.set(line, new Set());
    for (const rule of rules) offInLine.get(line)!.add(rule);
  }

  const off = new Set<string>();
  let next = 0;
  return findings.filter(({ rule, start }) => {
    for (; next < directives.length && directives[next].end <= start; next++) {
      const { action, rules } = directives[next];
      if (action === 'disable') for (const name of rules) off.add(name);
      if (action === 'enable') for (const name of rules) off.delete(name);
    }
    return !off.has(rule) && !offInFile.has(rule) && !offInLine.get(lineOf(start))?.has(rule);
  });
}
