import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDocument } from '../../lib/edit/index.js';
import { findAll, generate, List, parse, walk } from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { anyText, declaration, seeded, selector, stylesheet } from '../support/arbitraries.js';

const node = (css, context) => parse(css, { context });
const rule = (css) => node(css, 'rule');
const newDeclaration = (css) => node(css, 'declaration');
const each = (type, change) => (ast) => walk(ast, { visit: type, enter: (...args) => void change(...args) });
const set = (type, fields) => each(type, (found) => Object.assign(found, fields));
const remove = (type, text) => each(type, (found, item, list) => generate(found).startsWith(text) && list.remove(item));
const append = (type, make) => each(type, (found) => found.children.appendData(make()));
const firstBlock = (ast) => ast.children.first.block.children;

describe('an edit changes only what it touches', () => {
  // prettier-ignore
  test.each([
    ["a{b:'x' url( 'y' )}", (ast) => (set('String', { value: "it's" })(ast), set('Url', { value: 'z z' })(ast)), "a{b:'it\\'s' url('z z')}"],
    ['a { top : 1PX /* c */ 2px }', each('Dimension', (found) => found.value === '2' && (found.unit = 'em')), 'a { top : 1PX /* c */ 2em }'],
    ['a { top : 0 }', set('Declaration', { important: true }), 'a { top : 0 !important }'],
    ['a { top : 0 ! important; }', set('Declaration', { important: false }), 'a { top : 0; }'],
    ['a { b: RGBA( 0 ,0 ) }', set('Function', { name: 'rgb' }), 'a { b: rgb( 0 ,0 ) }'],
    ['a { b: 1px/2 }', each('Dimension', (_, item) => (item.data = { type: 'Number', value: '3' })), 'a { b: 3/2 }'],
    ['a { b:  c; }', each('Declaration', (found) => (found.value = node('1 2', 'value'))), 'a { b:  1 2; }'],
    ['@media  ( min-width : 1px ){a{}}', set('Feature', { name: 'max-width' }), '@media  ( max-width : 1px ){a{}}'],
    ['a,\nb { top: 0 }', append('SelectorList', () => node('c', 'selector')), 'a,\nb,\nc { top: 0 }'],
    ['a, /* c */ b, d {}', remove('Selector', 'b'), 'a/* c */, d {}'],
    ['a {\r\n\ttop: 0\r\n}', append('Block', () => newDeclaration('left:0')), 'a {\r\n\ttop: 0;\r\n\tleft: 0\r\n}'],
    ['a {\n  top: 0; /* c */\n}', append('Block', () => newDeclaration('left:0')), 'a {\n  top: 0; /* c */\n  left: 0;\n}'],
    ['a { top: 0 }', append('Block', () => newDeclaration('left:0')), 'a { top: 0; left: 0 }'],
    ['a{top:0}', append('Block', () => newDeclaration('left: 0')), 'a{top:0;left:0}'],
    ['a {}\n', append('Block', () => newDeclaration('left:0')), 'a {\n  left: 0;\n}\n'],
    ['a {\n  top: 0;\n  left: 0;\n}', remove('Declaration', 'top'), 'a {\n  left: 0;\n}'],
    ['a {\n  /* b */\n  top: 0; /* c */\n}', remove('Declaration', 'top'), 'a {\n  /* b */\n  /* c */\n}'],
    ['a {}\n\nb {}\n\nc {}\n', remove('Rule', 'a'), 'b {}\n\nc {}\n'],
    ['a {}\n\nb {}\n\nc {}\n', remove('Rule', 'c'), 'a {}\n\nb {}\n'],
    ['a {\n\ttop: 0;\n}\n', append('StyleSheet', () => rule('b{c{d:e}}')), 'a {\n\ttop: 0;\n}\n\nb {\n\tc {\n\t\td: e;\n\t}\n}\n'],
    ['\ufeffa {}\nb {}', (ast) => ast.children.prependData(node('@layer x;', 'atrule')), '\ufeff@layer x;\na {}\nb {}'],
    ['a {\n  b : 1; /* b */\n  a : 2\n}', (ast) => firstBlock(ast).append(firstBlock(ast).shift()), 'a {\n  a : 2;\n  b : 1; /* b */\n}'],
    ['a{color red;top:0}}b{', set('Number', { value: '1' }), 'a{color red;top:1}}b{'],
    ['a{top:0;b:"open', set('Number', { value: '1' }), 'a{top:1;b:"open'],
    ['a{b:f("open', append('StyleSheet', () => rule('c{}')), 'a{b:f("open")}c{}'],
    ['@a\\', append('StyleSheet', () => rule('c{}')), '@a\\fffd ;\n\nc {}'],
    ['@import "a"', append('StyleSheet', () => rule('c{}')), '@import "a";\n\nc {}'],
    ['a{b:1px}', each('Dimension', (_, item, list) => list.insertData({ type: 'Identifier', name: 'c' }, item)), 'a{b:c 1px}'],
  ])('%j', (css, edit, expected) => {
    const document = parseDocument(css);
    edit(document.ast);
    expect(document.print()).toBe(expected);
  });

  test('a rule keeps its text inside a new one, and in another document', () => {
    const document = parseDocument('a { top: 0 }\n');
    const media = node('@media print{}', 'atrule');
    media.block.children.appendList(parseDocument("b  { content:'x' }").ast.children);
    document.ast.children.appendData(media);
    expect(document.print()).toBe("a { top: 0 }\n\n@media print {\n  b  { content:'x' }\n}\n");
  });

  test('other contexts', () => {
    const document = parseDocument(' top : 0; left: 1px ', { context: 'declarationList', offset: 9 });
    remove('Declaration', 'top')(document.ast);
    expect(document.print()).toBe(' left: 1px ');
  });
});

test('an untouched document prints byte for byte', () => {
  for (const { css } of realStylesheets()) expect(parseDocument(css).print() === css).toBe(true);
  fc.assert(
    fc.property(anyText, (css) => parseDocument(css).print() === css),
    seeded(1000),
  );
});

test('a rule added after any text is read back', () => {
  fc.assert(
    fc.property(anyText, (css) => {
      const document = parseDocument(css);
      document.ast.children.appendData(rule('z{top:0}'));
      expect(generate(parse(document.print()).children.last)).toBe('z{top:0}');
    }),
    seeded(1000),
  );
});

test('after any edits the printed text parses to the edited tree', () => {
  const nth = (ast, test, index) => {
    const found = findAll(ast, test);
    return found[index % found.length];
  };
  const isList = (found) => found.children instanceof List && found.children.size > 1;
  const withPlain = (found) => ['Block', 'StyleSheet', 'Value', 'SelectorList', 'MediaQueryList'].includes(found.type);
  const styleBlock = (ast, index) => nth(ast, (found) => found.type === 'Rule', index)?.block.children;
  const edits = [
    (ast, index) =>
      nth(ast, (found) => isList(found) && withPlain(found), index)?.children[index % 2 ? 'shift' : 'pop'](),
    (ast, index) => {
      const list = nth(ast, (found) => isList(found) && withPlain(found), index)?.children;
      list?.fromArray(list.toArray().reverse());
    },
    (ast, index, text) => styleBlock(ast, index)?.[index % 2 ? 'push' : 'unshift'](newDeclaration(text)),
    (ast, index, text, head) => (styleBlock(ast, index) ?? ast.children).push(rule(`${head}{${text}}`)),
    (ast, index) => {
      const moved = styleBlock(ast, index)?.shift();
      if (moved) styleBlock(ast, index + 1).append(moved);
    },
    (ast, index, _text, head) =>
      Object.assign(nth(ast, (found) => found.type === 'Rule', index) ?? {}, { prelude: node(head, 'selectorList') }),
    (ast, index) =>
      Object.assign(
        nth(ast, (found) => /^(Class|Type|Id|PseudoElement)Selector|Feature$|Layer$/.test(found.type), index) ?? {},
        { name: 'n' },
      ),
    (ast, index) =>
      Object.assign(nth(ast, (found) => /^(Number|Dimension|String|Url)$/.test(found.type), index) ?? {}, {
        value: '-7',
      }),
    (ast, index) =>
      Object.assign(nth(ast, (found) => found.type === 'Declaration', index) ?? {}, { important: index % 2 === 0 }),
    (ast, index) =>
      nth(ast, (found) => found.type === 'Value', index)?.children.push({ type: 'Identifier', name: 'k' }),
    (ast, index) =>
      nth(ast, (found) => found.type === 'Selector', index)?.children.push({ type: 'ClassSelector', name: 'k' }),
    (ast, index) => nth(ast, (found) => found.type === 'Condition' && found.children.size === 3, index)?.children.pop(),
  ];
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(50), declaration, selector);
  // Pretty printing leaves out the white space around a custom property's value, which has no meaning.
  const meaning = (css) => generate(parse(css), { pretty: true });
  fc.assert(
    fc.property(stylesheet, fc.array(step, { minLength: 1, maxLength: 5 }), (css, steps) => {
      const document = parseDocument(css);
      for (const [edit, ...args] of steps) edit(document.ast, ...args);
      expect(meaning(document.print())).toBe(meaning(generate(document.ast)));
    }),
    seeded(1000),
  );
});
