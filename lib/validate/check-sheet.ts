import { decode, findEncodingProblem, type DecodeOptions } from '../tokenizer/decode.js';
import { checkLength, LimitError } from '../tokenizer/limits.js';
import { CheckedSheet } from './checked-sheet.js';
import { readDirectives } from './directives.js';
import { importUrlNode } from './imports/import-url.js';
import { quote, rangeOf } from './range.js';
import { allRules, type Reporter, type RuleName } from './rule-table.js';
import type { Rule } from './rule.js';
import { SheetParts } from './sheet-parts.js';
import { Sheet } from './sheet.js';
import { TokenPass } from './token-pass.js';
import { TreePass } from './tree-pass.js';
import type { ValidateOptions } from './types.js';

function runTokenRules(pass: TokenPass, report: Reporter): void {
  const byType: Array<Array<{ name: RuleName; check: NonNullable<Rule['token']> }>> = [];
  for (const [name, { tokens = [], token }] of allRules()) {
    for (const type of tokens) (byType[type] ??= []).push({ name, check: token! });
  }
  const types = byType.reduce((bits, _, type) => bits | (1 << type), 0);
  pass.run(types, () => {
    const checks = byType[pass.type];
    for (let index = 0; index < checks.length && !pass.skipped; index++) {
      const finding = checks[index].check(pass);
      if (finding) report(checks[index].name, finding);
    }
  });
}

function runRules(checked: CheckedSheet, options: ValidateOptions): void {
  const report: Reporter = (rule, finding) => checked.report(rule, finding);
  checkLength(checked.css.length, options.maxLength);
  const pass = new TokenPass(checked.css, options);
  runTokenRules(pass, report);
  checked.directives = readDirectives(checked.css, pass.comments, report);
  const sheet = new Sheet(new SheetParts(pass, options), options);
  new TreePass(sheet, pass, report).run();
  for (const rule of sheet.imports) {
    const node = importUrlNode(rule);
    if (node) checked.imports.push({ url: node.value, ...rangeOf(node) });
  }
}

/** Returns false if the bytes make no text that is worth checking. */
function decodeInto(checked: CheckedSheet, bytes: Uint8Array, options: DecodeOptions): boolean {
  const decoded = decode(bytes, options);
  checked.css = decoded.css;
  checked.encoding = decoded.encoding;
  const problem = findEncodingProblem(bytes, decoded);
  if (problem === null) return true;
  const { offset, message, isTotal } = problem;
  checked.report(isTotal ? 'unreadable-file' : 'encoding', { start: offset, end: offset + 1, message });
  return !isTotal;
}

/** Runs every rule on one stylesheet. With `followsImports`, the caller accounts for its imports. */
export function checkSheet(
  source: string | Uint8Array,
  options: ValidateOptions & DecodeOptions,
  followsImports = false,
): CheckedSheet {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) throw new TypeError('The CSS must be text or bytes');
  const checked = new CheckedSheet(options);
  if (typeof source === 'string') checked.css = source;
  else if (!decodeInto(checked, source, options)) return checked;
  try {
    runRules(checked, options);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    checked.giveUp('limit', { start: error.offset ?? 0, end: (error.offset ?? 0) + 1, message: error.message });
  }
  for (const { url, start, end } of followsImports ? [] : checked.imports) {
    checked.report('import-not-followed', { start, end, message: `The imported sheet ${quote(url)} was not checked` });
  }
  return checked;
}
