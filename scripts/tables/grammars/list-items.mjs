// In the specs `<'name'>` of a comma-separated list is one item of it, and in css-tree's grammars the whole list.
// The lexer reads it as css-tree does, so such references are spelled out here.
// https://drafts.csswg.org/css-values-4/#component-types
import { parse } from '../../../lib/definition-syntax/index.ts';

const isList = ({ type, comma, min, max }) => type === 'Multiplier' && comma && min === 1 && max === 0;
const only = (node) => (node.type === 'Group' && node.terms.length === 1 ? only(node.terms[0]) : node);

/** The grammar of one item, if `node` refers to a property that is a list. */
function itemOf(node, properties) {
  if (node.type !== 'Property' || !properties.has(node.name)) return null;
  const syntax = only(parse(properties.get(node.name)));
  return isList(syntax) ? spellOut(syntax.term, properties) : itemOf(syntax, properties);
}

function spellOut(node, properties) {
  if (isList(node) && itemOf(node.term, properties)) return node.term;
  if (node.terms) return { ...node, terms: node.terms.map((term) => spellOut(term, properties)) };
  if (node.term) return { ...node, term: spellOut(node.term, properties) };
  return itemOf(node, properties) ?? node;
}

/** `syntax` with css-tree's meaning of `<'name'>`. A grammar that is one reference alone is an alias, and stays. */
export function spellOutListItems(syntax, properties) {
  return only(syntax).type === 'Property' ? syntax : spellOut(syntax, properties);
}
