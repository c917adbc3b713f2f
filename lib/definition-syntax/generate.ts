import type { DSNode, DSNodeGroup, DSNodeMultiplier, DSNodeTypeOpts } from './nodes.js';

/** Returns the text to print for a node in place of `result`. For a multiplier, `result` is only the suffix. */
export type DSGenerateDecorateFn = (result: string, node: DSNode | DSNodeTypeOpts) => string;

/** Options of `definitionSyntax.generate`. */
export interface DSGenerateOptions {
  /** Put brackets around every group, to show precedence. */
  forceBraces?: boolean | undefined;
  /** Leave out optional spaces. */
  compact?: boolean | undefined;
  decorate?: DSGenerateDecorateFn | undefined;
}

/**
 * Prints a grammar.
 *
 * @example
 * generate(parse('a b|c'), { forceBraces: true }); // '[ [ a b ] | c ]'
 */
export function generate(node: DSNode, options?: DSGenerateOptions | DSGenerateDecorateFn): string {
  return print(node, typeof options === 'function' ? { decorate: options } : (options ?? {}));
}

function print(node: DSNode, options: DSGenerateOptions): string {
  const operand = node.type === 'Multiplier' ? print(node.term, options) : '';
  return operand + decorate(ownText(node, options), node, options);
}

function decorate(text: string, node: DSNode | DSNodeTypeOpts, options: DSGenerateOptions): string {
  return options.decorate ? options.decorate(text, node) : text;
}

function ownText(node: DSNode, options: DSGenerateOptions): string {
  switch (node.type) {
    case 'Group':
      return groupText(node, options) + (node.disallowEmpty ? '!' : '');
    case 'Multiplier':
      return multiplierText(node);
    case 'Boolean':
      return `<boolean-expr[${print(node.term, options)}]>`;
    case 'Type':
      return `<${node.name}${node.opts ? decorate(rangeText(node.opts), node.opts, options) : ''}>`;
    case 'Property':
      return `<'${node.name}'>`;
    case 'Keyword':
      return node.name;
    case 'AtKeyword':
      return `@${node.name}`;
    case 'Function':
      return `${node.name}(`;
    case 'String':
    case 'Token':
      return node.value;
    case 'Comma':
      return ',';
    default:
      throw unknownNode(node);
  }
}

function groupText({ terms, combinator, explicit }: DSNodeGroup, options: DSGenerateOptions): string {
  const { compact, forceBraces } = options;
  const separator = combinator === ' ' || compact ? combinator : ` ${combinator} `;
  const text = terms.map((term) => print(term, options)).join(separator);
  if (!explicit && !forceBraces) return text;
  if (compact) return `[${text}]`;
  return text.startsWith(',') ? `[${text} ]` : `[ ${text} ]`;
}

function multiplierText({ min, max, comma }: DSNodeMultiplier): string {
  if (min === 0 && max === 0) return comma ? '#?' : '*';
  if (min === 0 && max === 1) return '?';
  if (min === 1 && max === 0) return comma ? '#' : '+';
  if (min === 1 && max === 1) return '';
  return (comma ? '#' : '') + (min === max ? `{${min}}` : `{${min},${max || ''}}`);
}

function rangeText(range: DSNodeTypeOpts): string {
  if (range.type !== 'Range') throw unknownNode(range);
  return ` [${range.min ?? '-∞'},${range.max ?? '∞'}]`;
}

function unknownNode(node: { type: string }): Error {
  return new Error(`Unknown node type \`${node.type}\``);
}
