import { isWhiteSpace } from '../tokenizer/char-code.js';
import { OffsetToLocation } from '../tokenizer/offset-to-location.js';
import { applyDirectives, type Directive } from './directives.js';
import type { Range } from './range.js';
import { ruleTable, type RuleName } from './rule-table.js';
import type { Finding } from './rule.js';
import type { Diagnostic, ValidateOptions } from './types.js';

function trim(css: string, { start, end }: Range): Range {
  end = Math.min(end, css.length);
  while (end > start && isWhiteSpace(css.charCodeAt(end - 1))) end--;
  while (start < end && isWhiteSpace(css.charCodeAt(start))) start++;
  return { start, end };
}

/** One stylesheet and what was found in it. */
export class CheckedSheet {
  css = '';
  encoding: string | undefined;
  directives: Directive[] = [];
  /** The addresses that it imports, and where each stands. */
  readonly imports: Array<Range & { url: string }> = [];
  private readonly options: ValidateOptions;
  private findings: Array<Finding & { rule: RuleName }> = [];

  constructor(options: ValidateOptions) {
    this.options = options;
  }

  get file(): string | undefined {
    return this.options.filename;
  }

  report(rule: RuleName, finding: Finding): void {
    this.findings.push({ ...finding, ...trim(this.css, finding), rule });
  }

  /** Reports why the sheet could not be checked, in place of what was found up to then. */
  giveUp(rule: RuleName, finding: Finding): void {
    this.findings = [];
    this.directives = [];
    this.report(rule, finding);
  }

  /** The findings that the options and the sheet's comments leave, in the order of the text. */
  diagnostics(): Diagnostic[] {
    const { rules, warnings = true, filename } = this.options;
    const locator = new OffsetToLocation(this.css);
    const diagnostics: Diagnostic[] = [];
    this.findings.sort((a, b) => a.start - b.start);
    for (const { rule, message, suggestion, start, end } of applyDirectives(this.findings, this.directives, locator)) {
      const severity = rules?.[rule] ?? ruleTable[rule].severity;
      if (severity === 'off' || (severity === 'warning' && !warnings)) continue;
      const { line, column } = locator.getPosition(start);
      const { line: endLine, column: endColumn } = locator.getPosition(end);
      diagnostics.push({
        rule,
        severity,
        message,
        ...(suggestion !== undefined && { suggestion }),
        ...(filename !== undefined && { file: filename }),
        line,
        column,
        endLine,
        endColumn,
      });
    }
    return diagnostics;
  }
}

/** Stands for a sheet that could not be read at all. */
export function unreadableSheet(filename: string, message: string, options: ValidateOptions): CheckedSheet {
  const checked = new CheckedSheet({ ...options, filename });
  checked.report('unreadable-file', { start: 0, end: 0, message });
  return checked;
}
