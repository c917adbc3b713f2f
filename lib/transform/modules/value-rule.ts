import { decodeIdent, decodeString } from '../../ast/escapes.js';
import type { Atrule } from '../../ast/nodes.generated.js';
import { Token } from '../../tokenizer/token-type.js';
import { joinTokens, significant, splitTokens, type TextToken } from '../text-tokens.js';
import type { CssModule } from './css-module.js';
import { textOf } from './rewrite.js';

const isWord = (token: TextToken | undefined, word: string): boolean => token?.text.toLowerCase() === word;

/** The path that an earlier `@value name: "path"` holds. */
export function specifierOf(name: string, module: CssModule): string | undefined {
  const definition = module.definitions.get(decodeIdent(name));
  const [token, extra] = definition && 'text' in definition ? significant(splitTokens(definition.text)) : [];
  return token?.type === Token.String && !extra ? decodeString(token.text) : undefined;
}

/** Reads `a, b as c`, in parentheses or not, as pairs of the name there and the name here. */
function readAliases(tokens: TextToken[]): Array<[string, string]> | null {
  const isEnclosed = tokens[0].type === Token.LeftParenthesis && tokens.at(-1)?.type === Token.RightParenthesis;
  const list = isEnclosed ? tokens.slice(1, -1) : tokens;
  const aliases: Array<[string, string]> = [];
  for (let index = 0; index < list.length; index += 2) {
    const name = list[index];
    if (isWord(list[index + 1], 'as')) index += 2;
    const [alias, next] = [list.at(index), list.at(index + 1)];
    if (name.type !== Token.Ident || alias?.type !== Token.Ident || (next && next.type !== Token.Comma)) return null;
    aliases.push([decodeIdent(name.text), decodeIdent(alias.text)]);
  }
  return aliases;
}

function readImport(words: TextToken[], node: Atrule, module: CssModule): boolean {
  const source = words.at(-1)!;
  const from = source.type === Token.String ? decodeString(source.text) : specifierOf(source.text, module);
  const aliases = readAliases(words.slice(0, -2));
  if (from === undefined || !aliases) return false;
  for (const [name, alias] of aliases) module.definitions.set(alias, module.request({ name, from, node }));
  return true;
}

function readDefinition(tokens: TextToken[], [name, second]: TextToken[], node: Atrule, module: CssModule): boolean {
  if (name?.type !== Token.Ident || !second) return false;
  const start = tokens.indexOf(second) + (second.type === Token.Colon ? 1 : 0);
  const text = joinTokens(
    tokens.slice(start).map((token) => (token.type === Token.Comment ? { ...token, text: ' ' } : token)),
  );
  module.definitions.set(decodeIdent(name.text), { text: text.trim(), node });
  return true;
}

/** Notes `@value name: text` or `@value names from "file"`. */
export function readValueRule(rule: Atrule, module: CssModule): void {
  const tokens = splitTokens(textOf(rule.prelude));
  const words = significant(tokens);
  const isImport = words.length > 2 && words[1].type !== Token.Colon && isWord(words.at(-2), 'from');
  if (rule.block || !(isImport ? readImport(words, rule, module) : readDefinition(tokens, words, rule, module)))
    module.set.context.report('InvalidValueRule', '@value takes `name: text` or `names from "file"`', rule);
}
