import { isIdentifierStart, codeAt } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Matcher } from '../matcher/matcher.js';
import { isHexColor } from '../matcher/shape.js';
import { contents, isPunctuation, type ValueToken } from '../value-token.js';
import { Fit, fitIf } from './component.js';

/** https://drafts.csswg.org/css-values-5/#ident */
function isIdentFunction(token: ValueToken, matcher: Matcher): boolean {
  return token.name === 'ident' && matcher.matches('[<string>|<integer>|<ident>]+', contents(matcher.tokens, token));
}

/** https://drafts.csswg.org/css-values-4/#custom-idents */
export function customIdent(token: ValueToken, matcher: Matcher): Fit {
  if (token.type !== Token.Ident) return fitIf(isIdentFunction(token, matcher));
  return token.name === 'default' || matcher.grammars.cssWideKeywords.has(token.name) ? Fit.No : Fit.Weak;
}

/** https://drafts.csswg.org/css-values-4/#dashed-idents */
export function dashedIdent(token: ValueToken, matcher: Matcher): Fit {
  return fitIf(token.type === Token.Ident ? token.name.startsWith('--') : isIdentFunction(token, matcher));
}

/** `--` alone is reserved. https://drafts.csswg.org/css-variables/#typedef-custom-property-name */
export function customPropertyName({ name }: ValueToken): Fit {
  return fitIf(name.length > 2 && name.startsWith('--'));
}

export const hexColor = ({ name }: ValueToken): Fit => fitIf(isHexColor(name));

export function idSelector({ text }: ValueToken, matcher: Matcher): Fit {
  matcher.isBeyondShape = true;
  return fitIf(isIdentifierStart(codeAt(text, 1), codeAt(text, 2), codeAt(text, 3)));
}

/** https://drafts.csswg.org/css-values-5/#typedef-attr-unit */
export function attrUnit(token: ValueToken, { grammars }: Matcher): Fit {
  return fitIf(token.type === Token.Ident ? grammars.unitKinds.has(token.name) : isPunctuation(token, '%'));
}

/** A keyword that the property takes as a size. https://drafts.csswg.org/css-values-5/#typedef-size-keyword */
export function sizeKeyword({ name, index }: ValueToken, matcher: Matcher): Fit {
  return fitIf(name !== 'none' && matcher.test(matcher.root, index, index + 1));
}
