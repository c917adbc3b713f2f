import { describe, expect, test } from 'vitest';
import { lexer } from '../../../lib/lexer/default-lexer.js';
import { syntaxStringGrammar } from '../../../lib/lexer/restrictions/syntax-string.js';
import { grammarCases, matchers } from './cases.js';

describe.each(Object.keys(matchers))('%s', (file) => {
  test.each(grammarCases(file))('$family: $text is $verdict', ({ name, value, verdict }) => {
    expect(matchers[file](name, value).error?.name).toBe(
      verdict.startsWith('invalid') ? 'SyntaxMatchError' : undefined,
    );
  });
});

test.each([
  ['grid-template-areas', '"a b" "a c" "d"', '"d"'],
  ['font-feature-settings', '"liga", "kerning"', '"kerning"'],
  ['transition', 'top 1s, none 2s', 'none'],
  ['will-change', 'top, all', 'all'],
])('a restriction on %s points at the wrong token of %s', (property, value, wrong) => {
  const { css, mismatchOffset, mismatchLength } = lexer.matchProperty(property, value).error;
  expect(css.slice(mismatchOffset, mismatchOffset + mismatchLength)).toBe(wrong);
});

test.each([
  [' * ', '<declaration-value>?'],
  ['<length>+|auto', '<length>+ | auto'],
  ['big# | sm\\61ll', 'big# | small'],
  ['größer', '<custom-ident>'],
  ['<length>/**/', null],
  ['<length>++', null],
])('the syntax string "%s" is the grammar %s', (syntax, grammar) => {
  expect(syntaxStringGrammar(syntax)).toBe(grammar);
});
