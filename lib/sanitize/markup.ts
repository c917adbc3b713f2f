import type { List } from '../ast/list.js';
import type { CssNode, Raw } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { syntaxStringGrammar } from '../lexer/restrictions/syntax-string.js';
import { Token } from '../tokenizer/token-type.js';
import { nameOf, piecesOf } from './tokens.js';

/** `<`, and the control characters with which an encoding or a terminal is switched. */
function isUnsafe(code: number): boolean {
  return code === 0x3c || code < 0x09 || code === 0x0b || (code > 0x0d && code < 0x20) || (code >= 0x7f && code < 0xa0);
}

function holdsUnsafe(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (isUnsafe(text.charCodeAt(index))) return true;
  return false;
}

/** Spells the unsafe characters of a name, a string or an address as hexadecimal escapes. */
function escapeToken(text: string): string {
  let result = '';
  for (let index = 0; index < text.length; index++) {
    const backslash = text[index] === '\\' ? text[index++] : '';
    const code = text.charCodeAt(index);
    result += isUnsafe(code) ? `\\${(code || 0xfffd).toString(16)} ` : backslash + text.charAt(index);
  }
  return result;
}

/**
 * A node that prints no `</` or `<!`. Strings and addresses lose their escapes in the tree, so one that needs them has
 * to stay text.
 */
function escaped<Node extends CssNode>(node: Node): Node | Raw {
  const text = generate(node);
  if (!holdsUnsafe(text)) return node;
  const spellings = piecesOf(text).map((piece, index, pieces) => {
    if (piece.type !== Token.Delim) return escapeToken(piece.text);
    return piece.text === '<' && pieces[index + 1]?.text.startsWith('/') ? '< ' : piece.text;
  });
  const value = spellings.join('');
  return value === text ? node : { type: 'Raw', loc: node.loc, value };
}

/** The `syntax` of `@property` is made of type names such as `<color>`, and of nothing that could be markup. */
function isSyntaxString(node: CssNode): boolean {
  const only = node.type === 'Value' && node.children.size === 1 ? node.children.first : null;
  return only?.type === 'String' && /^[\w <>|+#*-]*$/.test(only.value) && syntaxStringGrammar(only.value) !== null;
}

/** Makes sure that nothing in a clean tree can end the `<style>` element that it is put in. */
export function escapeMarkup(children: List<CssNode>): void {
  for (const node of children) {
    if (node.type === 'Declaration') {
      node.property = escapeToken(node.property);
      if (nameOf(node.property) !== 'syntax' || !isSyntaxString(node.value)) node.value = escaped(node.value);
    } else if (node.type === 'Rule') {
      node.prelude = escaped(node.prelude);
      escapeMarkup(node.block.children);
    } else if (node.type === 'Atrule') {
      node.name = escapeToken(node.name);
      node.prelude &&= escaped(node.prelude);
      if (node.block) escapeMarkup(node.block.children);
    }
  }
}
