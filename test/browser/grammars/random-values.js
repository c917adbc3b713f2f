// Seeded values from our grammars, and ways to damage them. A value is an array of words, one token each.
import { properties, types } from '../../../data/grammars.generated.js';
import { parse } from '../../../lib/definition-syntax/index.js';

/** Values of the types that are code, or whose strings have rules. Some are out of range for some properties. */
const samples = {
  length: ['0', '2px', '1.5em', '-3rem', '10vw', 'calc(1px + 2em)'],
  percentage: ['0%', '25%', '100%', '150%', '-10%', 'calc(5% * 2)'],
  number: ['0', '1', '0.5', '2.5', '-1', '400', 'calc(1 / 2)'],
  integer: ['0', '1', '2', '3', '-2', 'calc(1 + 1)'],
  angle: ['0deg', '30deg', '-0.5turn', '2rad'],
  time: ['0s', '2s', '150ms', '-1s'],
  resolution: ['2x', '96dpi'],
  frequency: ['200Hz'],
  flex: ['1fr', '0.5fr'],
  decibel: ['3dB'],
  semitones: ['2st'],
  dimension: ['4px'],
  zero: ['0'],
  string: ['"a"', '"two words"', '""'],
  ident: ['fern', 'Moss'],
  'ident-token': ['fern'],
  'custom-ident': ['fern', 'Moss', '--oak'],
  'dashed-ident': ['--oak', '--elm'],
  'custom-property-name': ['--oak'],
  'hex-color': ['#0a3', '#00aa3380'],
  'id-selector': ['#fern'],
  'comma-token': [','],
  'calc-sum': ['10px', 'size', 'size * 2', '50%'],
  'size-keyword': ['auto', 'min-content', 'fit-content'],
  url: ['url(a.png)', 'url("b.svg#c")'],
  urange: ['U+26', 'u+0-7f', 'U+4??'],
  'opentype-tag': ['"liga"', '"wght"'],
  'path-data': ['"M0 0h5v5z"', '"m1,2 a3 3 0 01 4 4"'],
  'scope-start': ['.a', 'a > b, c'],
  'scope-end': ['.b', '> b'],
  'layer-name': ['base', 'base.reset'],
  'page-selector': ['cover', ':first', 'cover:left'],
  'syntax-string': ['"*"', '"<length>+ | auto"'],
};
const strays = ['0', '1', '-1', '1.5', '3px', '-3px', '20%', '-20%', '1s', '9deg', '1fr', '"a"', 'red', 'fern'];
strays.push('none', 'auto', 'normal', 'all', 'default', 'inherit', '--oak', 'url(a.png)', ',', '/');

const trees = new Map();
const treeOf = (text) => trees.get(text) ?? trees.set(text, parse(text)).get(text);

// In a grammar's tree, a function's name and its `)` may sit in different alternatives. Such a group is taken whole.
const opens = (node) => node.type === 'Function' || (node.type === 'Token' && node.value === '(');
const closes = (node) => node.type === 'Token' && node.value === ')';
const balance = (node) =>
  node.type === 'Group' ? node.terms.reduce((sum, term) => sum + balance(term), 0) : opens(node) - closes(node);

export class RandomValues {
  constructor(seed) {
    this.state = seed;
  }

  /** An integer from 0 to `limit - 1`, by xorshift. */
  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % limit;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  shuffle(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** A value that mostly matches `grammar`, without the commas that CSS Values says to omit. */
  value(grammar) {
    const words = this.words(treeOf(grammar), 0).filter((word, index, all) => word !== ',' || all[index + 1] !== ',');
    const isInner = (index) => index > 0 && !words[index - 1].endsWith('(') && (words[index + 1] ?? ')') !== ')';
    return words.filter((word, index) => word !== ',' || isInner(index));
  }

  words(node, depth) {
    switch (node.type) {
      case 'Keyword':
        return [node.name];
      case 'Function':
        return [`${node.name}(`];
      case 'Comma':
        return [','];
      case 'Token':
      case 'String':
        return [node.value.replaceAll("'", '')];
      case 'Multiplier':
        return this.repeat(node, depth);
      case 'Group':
        return this.choose(node).flatMap((term) => this.words(term, depth));
      case 'Property':
        return this.words(treeOf(properties[node.name]), depth + 1);
      default:
        if (samples[node.name]) return [this.pick(samples[node.name])];
        if (node.name === 'color' && (depth > 5 || this.below(3) > 0)) return [this.pick(['teal', '#0a3'])];
        if (node.name === 'image' && depth > 5) return ['url(a.png)'];
        return types[node.name] && depth < 20 ? this.words(treeOf(types[node.name]), depth + 1) : ['fern'];
    }
  }

  repeat({ term, min, max, comma }, depth) {
    const count = min + this.below((max || min + 2) - min + 1);
    const items = Array.from({ length: count }, () => this.words(term, depth));
    return items.flatMap((item, index) => (comma && index > 0 ? [',', ...item] : item));
  }

  choose({ combinator, terms }) {
    if (combinator === ' ' || terms.some((term) => balance(term) !== 0)) return terms;
    if (combinator === '|') return [this.pick(terms)];
    return this.shuffle(terms).slice(0, combinator === '&&' ? undefined : 1 + this.below(Math.min(terms.length, 4)));
  }

  /** `words` with one word dropped, repeated, moved, replaced or added. Brackets stay paired. */
  damage(words) {
    const free = [...words.keys()].filter((index) => !/^[)[\]]$|\($/.test(words[index]));
    if (free.length === 0) return [...words, this.pick(strays)];
    const index = this.pick(free);
    const without = words.toSpliced(index, 1);
    return this.pick([
      () => without,
      () => words.toSpliced(index, 0, words[index]),
      () => without.toSpliced(this.below(words.length), 0, words[index]),
      () => words.with(index, this.pick(strays)),
      () => words.toSpliced(this.below(words.length + 1), 0, this.pick(strays)),
    ])();
  }
}
