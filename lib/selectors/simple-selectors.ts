import { CASELESS_ATTRIBUTES } from '../../data/html.js';
import { decodeIdent } from '../ast/escapes.js';
import type { AttributeSelector } from '../ast/nodes.generated.js';
import { namespaceBarIndex } from '../lexer/selector/qualified-name.js';
import { isWhiteSpace } from '../tokenizer/char-code.js';
import { asciiLowerCase, canonicalName } from '../tokenizer/compare.js';
import { always, never, type Query } from './query.js';
import { HTML_NAMESPACE, type Test, type Tree, type TreeNode } from './tree.js';

/** The namespace that a name asks for: a URL, `''` for none, or undefined for any. */
function namespaceOf(written: string, { namespaces }: Query, unprefixed: string | undefined): string | undefined {
  const bar = namespaceBarIndex(written);
  if (bar === -1) return unprefixed;
  if (bar === 0) return '';
  return written[0] === '*' ? undefined : namespaces.get(decodeIdent(written.slice(0, bar)));
}

const localPart = (written: string): string => written.slice(namespaceBarIndex(written) + 1);

export function typeTest(written: string, query: Query): Test {
  const { tree } = query;
  const namespace = namespaceOf(written, query, query.namespaces.get(''));
  const local = localPart(written);
  const name = tree.mode === 'xml' ? decodeIdent(local) : asciiLowerCase(decodeIdent(local));
  const hasName: Test = local === '*' ? always : (element) => tree.name(element) === name;
  return namespace === undefined ? hasName : (element) => hasName(element) && tree.namespace(element) === namespace;
}

function hasWord(list: string, word: string): boolean {
  for (let start = list.indexOf(word); start !== -1; start = list.indexOf(word, start + 1)) {
    const end = start + word.length;
    const startsWord = start === 0 || isWhiteSpace(list.charCodeAt(start - 1));
    if (startsWord && (end === list.length || isWhiteSpace(list.charCodeAt(end)))) return true;
  }
  return false;
}

/** https://drafts.csswg.org/selectors-4/#attribute-selectors */
function valueTest(matcher: string | null, wanted: string): (value: string) => boolean {
  if (!matcher) return always;
  if (matcher === '=') return (value) => value === wanted;
  if (matcher === '|=') return (value) => value === wanted || value.startsWith(`${wanted}-`);
  if (wanted === '') return never;
  if (matcher === '^=') return (value) => value.startsWith(wanted);
  if (matcher === '$=') return (value) => value.endsWith(wanted);
  if (matcher === '*=') return (value) => value.includes(wanted);
  return /[ \t\n\f\r]/.test(wanted) ? never : (value) => hasWord(value, wanted);
}

/** A class or an ID. Their case matters except in quirks mode. */
export function identityTest(attribute: 'class' | 'id', written: string, tree: Tree): Test {
  const isCaseless = tree.mode === 'quirks';
  const name = decodeIdent(written);
  const test = valueTest(attribute === 'id' ? '=' : '~=', isCaseless ? asciiLowerCase(name) : name);
  return (element) => {
    const value = tree.attribute(element, attribute);
    return value !== null && test(isCaseless ? asciiLowerCase(value) : value);
  };
}

export function attributeTest(node: AttributeSelector, query: Query): Test {
  const { tree } = query;
  const isXml = tree.mode === 'xml';
  const namespace = namespaceOf(node.name.name, query, '');
  const spelled = decodeIdent(localPart(node.name.name));
  const name = isXml ? spelled : asciiLowerCase(spelled);
  const wanted = node.value?.type === 'Identifier' ? decodeIdent(node.value.name) : (node.value?.value ?? '');
  const exact = valueTest(node.matcher, wanted);
  const caseless = valueTest(node.matcher, asciiLowerCase(wanted));
  const flag = node.flags ? canonicalName(node.flags) : null;
  const isCaselessInHtml = flag === null && !isXml && namespace === '' && CASELESS_ATTRIBUTES.includes(name);
  const accepts = (value: string, element: TreeNode): boolean =>
    flag === 'i' || (isCaselessInHtml && tree.namespace(element) === HTML_NAMESPACE)
      ? caseless(asciiLowerCase(value))
      : exact(value);

  return (element) => {
    if (!namespace) {
      const value = tree.attribute(element, name) ?? (name === spelled ? null : tree.attribute(element, spelled));
      if (value !== null && accepts(value, element)) return true;
      // What is left to find is an attribute in a namespace, or one like SVG's viewBox under another case.
      if (namespace === '' && (isXml || tree.namespace(element) === HTML_NAMESPACE)) return false;
    }
    for (const { localName, namespaceURI, value } of tree.adapter.attributes?.(element) ?? []) {
      if ((isXml ? localName : asciiLowerCase(localName)) !== name) continue;
      if ((namespace === undefined || namespace === (namespaceURI ?? '')) && accepts(value, element)) return true;
    }
    return false;
  };
}
