import { parse } from '../../parser/parse.js';
import { defineCommand, ExitStatus } from '../command.js';
import { singleInput } from '../expand-inputs.js';
import { printProblems, toProblem, type Problem } from '../problems.js';
import { readInput } from '../read-input.js';
import { safeJson } from '../terminal.js';

export const command = defineCommand({
  operands: '[file]',
  details: 'Text that cannot be parsed is kept in a Raw node, and the error goes to standard error.',
  options: {
    positions: { description: 'Give each node its place in the source' },
    context: {
      value: 'kind',
      choices: ['stylesheet', 'declarationList', 'selectorList', 'mediaQueryList', 'value'],
      description: 'What the text is',
    },
    compact: { description: 'Print one line' },
  },
  examples: [
    ['site.css --positions', 'Print the tree, with lines and columns'],
    ['--context value < value.txt', 'Parse a value from standard input'],
  ],
  async run(operands, { positions, context, compact }) {
    const { name, css } = await readInput(singleInput(operands));
    const problems: Problem[] = [];
    const onParseError = (error: unknown): void => void problems.push(toProblem(error, name));
    try {
      const ast = parse(css, { positions, context, filename: name, onParseError });
      process.stdout.write(`${safeJson(ast, compact ? 0 : 2)}\n`);
    } catch (error) {
      onParseError(error);
    }
    printProblems(problems, css);
    return problems.length > 0 ? ExitStatus.Problems : ExitStatus.Fine;
  },
});
