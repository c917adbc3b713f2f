import { frameworks } from '../../stylesheets.mjs';

const both = (setUp) => ({ 'css-grove': () => setUp('css-grove'), 'css-tree': () => setUp('css-tree') });

/** The declarations that both libraries judge: css-tree gives up on var(). */
async function declarationsOf(name) {
  const { findAll, generate, lexer, parse } = await import(name);
  const declarations = frameworks()
    .flatMap((css) => findAll(parse(css), ({ type }) => type === 'Declaration'))
    .filter(({ property, value }) => !property.startsWith('--') && !generate(value).includes('var('));
  return { declarations, generate, lexer };
}

async function matchEach(name) {
  const { declarations, lexer } = await declarationsOf(name);
  return () => declarations.filter((node) => lexer.matchDeclaration(node).error).length;
}

async function matchTexts(name) {
  const { declarations, generate, lexer } = await declarationsOf(name);
  const pairs = declarations.map(({ property, value }) => [property, generate(value)]);
  return () => pairs.filter(([property, text]) => lexer.matchProperty(property, text).error).length;
}

async function findColors(name) {
  const { declarations, lexer } = await declarationsOf(name);
  return () =>
    declarations.filter((node) => lexer.matchDeclaration(node).isType(node.value.children.last, 'color')).length;
}

const start = (name) => async () => {
  const { lexer, parse } = await import(name);
  return lexer.matchProperty('border', parse('1px solid red', { context: 'value' }));
};

export default [
  { name: 'import, then first match', cold: true, contenders: both(start) },
  { name: 'match every declaration, cold', cold: true, contenders: both(matchEach) },
  { name: 'match every declaration', contenders: both(matchEach) },
  { name: 'match every declaration as text', contenders: both(matchTexts) },
  { name: 'match, then isType', contenders: both(findColors) },
];
