import type { Check } from '../restriction.js';
import { checkSelectorList } from '../selector/check-selector-list.js';
import { textOf } from '../value-token.js';

/** A boundary of `@scope` is a selector list. https://drafts.csswg.org/css-cascade-6/#scope-syntax */
export const scopeBoundary: Check = (tokens) =>
  checkSelectorList(textOf(tokens), { nested: true }) ? tokens[0] : null;
