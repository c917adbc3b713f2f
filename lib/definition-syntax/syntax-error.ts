/** An error in the text of a grammar. */
export interface DefinitionSyntaxError extends SyntaxError {
  input: string;
  offset: number;
  /** The message without the excerpt. */
  rawMessage: string;
}

/** Makes the error that `parse` throws. It works with and without `new`. */
export function createSyntaxError(message: string, input: string, offset = 0): DefinitionSyntaxError {
  const error = new SyntaxError(`${message}\n  ${input}\n--${'-'.repeat(offset || input.length)}^`);
  return Object.assign(error, { input, offset, rawMessage: message });
}
