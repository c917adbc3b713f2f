import { encodeString, encodeUrl } from '../../../ast/escapes.js';
import { NO_LOCATION } from '../../../ast/node.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { call, raw } from '../nodes.js';

/** Uses apostrophes where they need fewer escapes. */
export function shortenString(node: CssNode): CssNode {
  if (node.type !== 'String' || !node.value.includes('"')) return node;
  const text = encodeString(node.value, true);
  return text.length < encodeString(node.value).length ? raw(text) : node;
}

/** A `Url` prints without quotes. An address that is full of spaces or brackets is shorter with them. */
export function shortenUrl(node: CssNode): CssNode {
  if (node.type !== 'Url') return node;
  const { value } = node;
  const bare = encodeUrl(value).length - 'url()'.length;
  if (bare <= value.length + 1) return node;
  const quoted = Math.min(encodeString(value).length, encodeString(value, true).length);
  return quoted <= bare ? call('url', [{ type: 'String', loc: NO_LOCATION, value }]) : node;
}
