import type { Diagnostic } from '../validate/types.js';
import { toReport } from '../validate/validate.js';
import { splitLines } from './code-frame.js';
import { describeProblem, formatProblem } from './problems.js';
import { colorsFor, count, safeJson, safeText } from './terminal.js';

/** A way to print a validation: some text as each file is done, and some at the end. */
interface ReportFormat {
  file(diagnostics: Diagnostic[], css: string): string;
  end(diagnostics: Diagnostic[], files: number): string;
}

function summary(diagnostics: Diagnostic[], files: number): string {
  const { red, yellow, green } = colorsFor(process.stdout);
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  if (diagnostics.length === 0) return files === 0 ? '' : `${green(`No problems in ${count(files, 'file')}`)}\n`;
  const paint = errors > 0 ? red : yellow;
  return `${paint(`${count(errors, 'error')} and ${count(warnings, 'warning')} in ${count(files, 'file')}`)}\n`;
}

const text: ReportFormat = {
  file(diagnostics, css) {
    const lines = splitLines(css);
    const colors = colorsFor(process.stdout);
    return diagnostics.map((diagnostic) => `${formatProblem(diagnostic, lines, colors)}\n`).join('');
  },
  end: summary,
};

const json: ReportFormat = { file: () => '', end: (diagnostics) => `${safeJson(toReport(diagnostics))}\n` };

const escapeData = (data: string): string => safeText(data).replaceAll('%', '%25');
const escapeProperty = (value: string): string => escapeData(value).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** https://docs.github.com/actions/reference/workflows-and-actions/workflow-commands#setting-an-error-message */
function annotation(diagnostic: Diagnostic): string {
  const { severity, file = '', rule, line, column, endLine, endColumn } = diagnostic;
  const path = process.platform === 'win32' ? file.replaceAll('\\', '/') : file;
  // GitHub takes columns only for a range within one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const properties = `file=${escapeProperty(path)},line=${line},endLine=${endLine}${columns},title=${rule}`;
  return `::${severity} ${properties}::${escapeData(describeProblem(diagnostic))}\n`;
}

const github: ReportFormat = { file: (diagnostics) => diagnostics.map(annotation).join(''), end: summary };

export const reportFormats = { text, json, github };
