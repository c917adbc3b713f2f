import { LimitError } from '../tokenizer/limits.js';
import { codeFrame, splitLines, type SourceRange } from './code-frame.js';
import { colorsFor, safeName, safeText, type Colors } from './terminal.js';

/** Something wrong in a stylesheet. The validator's diagnostics have this shape. */
export interface Problem extends SourceRange {
  severity: 'error' | 'warning';
  message: string;
  file?: string | undefined;
  rule?: string | undefined;
  suggestion?: string | undefined;
}

/** The message as a sentence, with the suggestion after it. */
export function describeProblem({ message, suggestion }: Problem): string {
  return suggestion === undefined ? message : `${message}. Did you mean "${suggestion}"?`;
}

/** A heading in the `file:line:column` form that editors link, and a code frame if the file's lines are given. */
export function formatProblem(problem: Problem, lines: string[] | undefined, colors: Colors): string {
  const { file = '<input>', line, column, severity, rule } = problem;
  const paint = severity === 'error' ? colors.red : colors.yellow;
  const place = colors.bold(`${safeName(file)}:${line}:${column}`);
  const heading = `${place} ${paint(severity)} ${safeText(describeProblem(problem))}${rule ? colors.dim(` [${rule}]`) : ''}`;
  return lines ? `${heading}\n${codeFrame(lines, problem, colors, paint)}\n` : `${heading}\n`;
}

/** Prints problems in one stylesheet to standard error, with code frames if its text is given. */
export function printProblems(problems: Problem[], css?: string): void {
  if (problems.length === 0) return;
  const lines = css === undefined ? undefined : splitLines(css);
  const colors = colorsFor(process.stderr);
  process.stderr.write(problems.map((problem) => formatProblem(problem, lines, colors)).join(''));
}

/** The problem that a thrown parse error or `LimitError` stands for. Any other error is thrown again. */
export function toProblem(error: unknown, file: string): Problem {
  const { loc, line = 1, column = 1, fileName = file } = error as Partial<SourceRange & ThrownPlace>;
  if (!(error instanceof SyntaxError || error instanceof LimitError || (error instanceof Error && loc))) throw error;
  return {
    severity: 'error',
    message: error.message,
    file: fileName,
    line: loc?.line ?? line,
    column: loc?.column ?? column,
  };
}

interface ThrownPlace {
  fileName: string;
  loc: SourceRange;
}
