import { SourceMapConsumer, SourceMapGenerator } from 'source-map-js';
import { expect, test } from 'vitest';
import { transform } from '../../lib/transform/index.js';
import { relativeTo, resolveFrom } from '../../lib/transform/paths.js';

const code = 'a {\n  top: 0\n}\n\nb {\n  left: 0\n}';

function originOf(text, options) {
  const result = transform({ filename: 'in.css', code, minify: true, sourceMap: true, ...options });
  const before = result.code.slice(0, result.code.indexOf(text)).split('\n');
  const map = new SourceMapConsumer(JSON.parse(result.map));
  const { source, line, column } = map.originalPositionFor({ line: before.length, column: before.at(-1).length });
  return { place: `${source}:${line}:${column}`, content: source && map.sourceContentFor(source), ...result };
}

function inputMap() {
  const map = new SourceMapGenerator();
  map.addMapping({ source: 'in.scss', original: { line: 20, column: 4 }, generated: { line: 6, column: 2 } });
  map.setSourceContent('in.scss', 'é');
  return map.toString();
}

test.each([true, false])('leads to selectors and declarations, with minify %s', (minify) => {
  expect(originOf('b', { minify })).toMatchObject({ place: 'in.css:5:0', content: code });
  expect(originOf('left', { minify }).place).toBe('in.css:6:2');
});

test('allows for an added @charset', () => {
  expect(originOf('left', { code: `${code}i{content:"\\e9"}` }).place).toBe('in.css:6:2');
});

test("leads from a visitor's text to the node that it replaced", () => {
  expect(originOf('right', { visitor: { Declaration: { left: () => 'right:0' } } }).place).toBe('in.css:6:2');
});

test('paths are relative to projectRoot', () => {
  expect(originOf('b', { filename: '/site/css/in.css', projectRoot: '/site' }).place).toBe('css/in.css:5:0');
});

test('leads through inputSourceMap', () => {
  expect(originOf('left', { inputSourceMap: inputMap() })).toMatchObject({ place: 'in.scss:20:4', content: 'é' });
  expect(originOf('top', { inputSourceMap: inputMap() }).place).toBe('null:null:null');
});

test('leads through an inline map, whose paths start at the file', () => {
  const comment = `/*# sourceMappingURL=data:application/json;base64,${Buffer.from(inputMap()).toString('base64')} */`;
  expect(originOf('left', { filename: 'css/in.css', code: code + comment })).toMatchObject({
    place: 'css/in.scss:20:4',
    content: 'é',
  });
});

test('a broken map is an error if it was given, and a warning if it was found', () => {
  expect(() => originOf('b', { inputSourceMap: '{' })).toThrow('`inputSourceMap` is not a source map');
  const { place, warnings } = originOf('b', { code: `${code}/*# sourceMappingURL=data:,x */` });
  expect([place, warnings[0].type]).toEqual(['in.css:5:0', 'InvalidSourceMap']);
});

test.each([
  ['/a/b', '/a/c/d.css', '../c/d.css'],
  ['/a/', '/ab/c.css', '../ab/c.css'],
  ['C:\\a', 'C:\\a\\b.css', 'b.css'],
  ['C:\\a', 'D:\\b.css', 'D:/b.css'],
  ['/a', 'b.css', 'b.css'],
  ['/a', 'https://example.com/b.css', 'https://example.com/b.css'],
])('from %s, %s is %s', (root, path, expected) => expect(relativeTo(root, path)).toBe(expected));

test.each([
  ['a/b.css', '../../c', '../c'],
  ['/a/b.css', './c', '/a/c'],
  ['a/b.css', '/c', '/c'],
])('in %s, %s is %s', (from, path, expected) => expect(resolveFrom(from, path)).toBe(expected));
