import { createRequire } from 'node:module';
import { lexer as cssTreeLexer } from 'css-tree';
import { expect, test } from 'vitest';
import { atruleShapes } from '../../data/at-rule-shapes.js';
import { parse, walk } from '../../lib/definition-syntax/index.js';
import { lexer } from '../../lib/lexer/default-lexer.js';
import patch from '../../lib/lexer/definition-syntax-data-patch.js';
import data from '../../lib/lexer/definition-syntax-data.js';
import { restrictions } from '../../lib/lexer/restrictions/index.js';
import { Linker } from '../../scripts/tables/grammars/link.mjs';

const { next: csstools } = createRequire(import.meta.url)('@csstools/css-syntax-patches-for-csstree');

/** The types and properties that the grammars of `tables` name, and that neither they nor the lexer have. */
function undefinedNames(tables) {
  const inAtrules = Object.values(tables.atrules).flatMap(({ prelude, descriptors }) => [
    prelude ?? '',
    ...Object.values(descriptors ?? {}),
  ]);
  const missing = [];
  for (const text of [...Object.values(tables.types), ...Object.values(tables.properties), ...inAtrules]) {
    walk(parse(text.replace(/^\s*\|/, '')), ({ type, name }) => {
      const table = { Type: 'types', Property: 'properties' }[type];
      if (table && !(name in lexer[table]) && !(name in tables[table])) missing.push(name);
    });
  }
  return missing;
}

test('no grammar names an undefined type or property', () => {
  expect(undefinedNames(data)).toEqual([]);
});

test('the grammars of @csstools/css-syntax-patches-for-csstree resolve against ours', () => {
  expect(undefinedNames(csstools)).toEqual([]);
});

test.each(['types', 'properties'])("css-tree's %s all have a grammar", (table) => {
  expect(Object.keys(cssTreeLexer[table]).filter((name) => !(name in lexer[table]))).toEqual([]);
});

test('compiling a grammar that names an undefined type fails', () => {
  const linker = new Linker({ types: new Map([['a', '<b>']]), properties: new Map() });
  expect(() => linker.keep('<a>', 'top')).toThrow('<a> names <b>, which has no grammar');
});

test('each restriction narrows a grammar that exists', () => {
  const lookUp = {
    types: (name) => data.types[name],
    properties: (name) => data.properties[name],
    preludes: (name) => data.atrules[name].prelude,
    descriptors: (key) => data.atrules[key.split('/')[0]].descriptors[key.split('/')[1]],
  };
  const orphans = Object.entries(restrictions).flatMap(([kind, checks]) =>
    Object.keys(checks).filter((name) => !lookUp[kind](name)),
  );
  expect(orphans).toEqual([]);
});

test('each at-rule has both grammars and a shape', () => {
  const standard = Object.keys(data.atrules).filter((name) => !name.startsWith('-'));
  expect(Object.keys(atruleShapes).toSorted()).toEqual(standard.toSorted());
});

test('a patch has the whole grammar and its references', () => {
  expect(patch.properties['box-shadow']).toEqual({
    syntax: data.properties['box-shadow'],
    references: ['https://drafts.csswg.org/css-backgrounds-3/#box-shadow'],
  });
  expect(patch.atrules.property.descriptors.syntax.syntax).toBe('<syntax-string>');
  expect(patch.properties.color).toBeUndefined();
});
