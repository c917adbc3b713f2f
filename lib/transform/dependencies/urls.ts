import { decodeString, decodeUrl, encodeString } from '../../ast/escapes.js';
import { keyword } from '../../ast/names.js';
import type { CssNode, Declaration } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { OffsetToLocation, type CssLocation } from '../../tokenizer/offset-to-location.js';
import { closerOf, isCloser, Token } from '../../tokenizer/token-type.js';
import { walk } from '../../walker/index.js';
import { replaceTokens, type TextToken } from '../text-tokens.js';

/** Gets an address and the place of its token. Returns the new address, or nothing to leave it. */
type ReplaceUrl = (url: string, loc: CssLocation | undefined, inUrlToken: boolean) => string | undefined;

/** The functions whose string arguments are addresses. https://drafts.csswg.org/css-images-4/#image-set-notation */
const TAKES_ADDRESSES = ['url', 'src', 'image', 'image-set', 'filter'];

const takesAddresses = (name: string): boolean => TAKES_ADDRESSES.includes(keyword(canonicalName(name)).basename);

/** Replaces the addresses in the text of a value, which stands at `loc`. */
export function replaceUrlsInText(text: string, loc: CssLocation | undefined, replace: ReplaceUrl): string {
  if (!text.includes('(')) return text;
  const places = loc && new OffsetToLocation(text, loc.start.offset, loc.start.line, loc.start.column);
  const locate = ({ start, text: { length } }: TextToken) =>
    places?.getLocationRange(start, start + length, loc?.source);
  const open: boolean[] = [];
  return replaceTokens(text, (token) => {
    const { type } = token;
    if (closerOf(type) !== Token.EOF) open.push(type === Token.Function && takesAddresses(token.text.slice(0, -1)));
    else if (isCloser(type)) open.pop();
    const isUrl = type === Token.Url;
    if (!isUrl && !(type === Token.String && open.at(-1))) return undefined;
    const url = replace(isUrl ? decodeUrl(token.text) : decodeString(token.text), locate(token), isUrl);
    return url === undefined ? undefined : isUrl ? `url(${encodeString(url)})` : encodeString(url);
  });
}

function replaceIn(node: CssNode, stringsAreAddresses: boolean, replace: ReplaceUrl): void {
  if (node.type === 'Url' || (node.type === 'String' && stringsAreAddresses)) {
    node.value = replace(node.value, node.loc, node.type === 'Url') ?? node.value;
  } else if (node.type === 'Raw') {
    node.value = replaceUrlsInText(node.value, node.loc, replace);
  } else if (node.type === 'Value' || node.type === 'Function' || node.type === 'Parentheses') {
    const holdsAddresses = node.type === 'Function' && takesAddresses(node.name);
    for (let item = node.children.head; item !== null; item = item.next) replaceIn(item.data, holdsAddresses, replace);
  }
}

/** Replaces the addresses in a declaration's value. */
export function replaceUrls({ value }: Declaration, replace: ReplaceUrl): void {
  replaceIn(value, false, replace);
}

/** Visits the declarations that can load something, which those in a condition cannot. */
export function forEachDeclaration(root: CssNode, visit: (declaration: Declaration, atrule: string) => void): void {
  walk(root, {
    visit: 'Declaration',
    enter(node) {
      if (!this.atrulePrelude) visit(node, this.atrule ? canonicalName(this.atrule.name) : '');
    },
  });
}
