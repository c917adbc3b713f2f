import * as cssTree from 'css-tree';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { properties, types } from '../../data/grammars.generated.ts';
import { generate, parse, SyntaxError as createSyntaxError, walk } from '../../lib/definition-syntax/index.ts';
import { thrown } from '../support/thrown.js';

describe('parse and generate', () => {
  test.each([
    ['a b|c', '[ [ a b ] | c ]'],
    ['a&&b||c d', '[ [ a && b ] || [ c d ] ]'],
    ['[a|b]!', '[ a | b ]!'],
    ['f(a|b) c', '[ f( [ a | b ] ) c ]'],
    ['f(a b)', '[ f( a b ) ]'],
    ["<'top'>{1,4} <a()>#? '+'", "[ <'top'>{1,4} <a()>#? '+' ]"],
    ['a+# b{2,} c#{3} d{1,2}?', '[ a+# b{2,} c#{3} d{1,2}? ]'],
    ['<angle [-90deg, 90deg]> <number [−∞,0.5]>', '[ <angle [-90deg,90deg]> <number [-∞,0.5]> ]'],
    ['<boolean-expr[ a|b ]>', '[ <boolean-expr[[ a | b ]]> ]'],
    ['@top-left { a }', '[ @top-left { a } ]'],
  ])('%s', (source, braced) => expect(generate(parse(source), { forceBraces: true })).toBe(braced));

  test('compact output and decorators', () => {
    expect(generate(parse('[ a | b ] && c'), { compact: true })).toBe('[a|b]&&c');
    expect(generate(parse('a <b>'), (text, { type }) => (type === 'Type' ? `*${text}*` : text))).toBe('a *<b>*');
  });

  test('every built-in grammar reads back from its text', () => {
    for (const text of [...Object.values(properties), ...Object.values(types)]) {
      expect(parse(generate(parse(text), { compact: true }))).toEqual(parse(text));
    }
  });

  test("any text gives css-tree's tree, or an error where css-tree has one", () => {
    const pieces = [
      'a',
      'f(',
      ')',
      '(',
      '|',
      '||',
      '&&',
      '[',
      ']',
      '<t>',
      "<'p'>",
      ',',
      '/',
      '?',
      '#',
      '*',
      '{1,2}',
      '!',
    ];
    const outcome = (read, text) => {
      try {
        return read(text);
      } catch {
        return 'error';
      }
    };
    const texts = fc.array(fc.constantFrom(...pieces, ' ', ' ', ' '), { maxLength: 12 }).map((each) => each.join(''));
    fc.assert(
      fc.property(texts, (text) => {
        expect(outcome(parse, text)).toEqual(outcome((each) => cssTree.definitionSyntax.parse(each), text));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('errors', () => {
  test.each([
    ['a | | b', 'Unexpected combinator', 4],
    ['a & b', 'Expect `&`', 3],
    ['[ a', 'Expect `]`', 3],
    ['a ]', 'Unexpected input', 2],
    ['<>', 'Expect a keyword', 1],
    ['a{x}', 'Expect a number', 2],
    ["'a", 'Expect an apostrophe', 2],
  ])('%s', (input, rawMessage, offset) => {
    expect(thrown(() => parse(input))).toMatchObject({ name: 'SyntaxError', input, rawMessage, offset });
  });

  test('the message marks the place', () => {
    expect(createSyntaxError('Bad', 'a b', 2).message).toBe('Bad\n  a b\n----^');
  });

  test.each(['[', 'f( a | '])('endless %s is refused', (open) => {
    expect(thrown(() => parse(open.repeat(100_000)))).toMatchObject({ name: 'LimitError', limit: 'maxDepth' });
  });

  test('unknown nodes and missing handlers', () => {
    expect(() => generate({ type: 'X' })).toThrow('Unknown node type `X`');
    expect(() => walk({ type: 'X' }, () => {})).toThrow('Unknown type: X');
    expect(() => walk(parse('a'), {})).toThrow('Neither `enter` nor `leave`');
  });
});

test('walk enters and leaves in order, with its context', () => {
  const log = [];
  const handlers = {
    enter(node) {
      this.push(node.type);
    },
    leave(node) {
      this.push(`/${node.type}`);
    },
  };
  walk(parse('a? <b>'), handlers, log);
  expect(log.join(' ')).toBe('Group Multiplier Keyword /Keyword /Multiplier Type /Type /Group');
});
