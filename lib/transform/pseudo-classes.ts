import { encodeIdent } from '../ast/escapes.js';
import { isPseudoElement } from '../lexer/selector/pseudos.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { walk } from '../walker/index.js';
import type { FilePass } from './context.js';

/** Writes classes in place of user action pseudo-classes. */
export const pseudoClasses: FilePass = {
  enabled: (options) => options.pseudoClasses,
  run({ ast }, { options }) {
    const { hover, active, focus, focusVisible, focusWithin } = options.pseudoClasses ?? {};
    const classes = new Map(
      Object.entries({ hover, active, focus, 'focus-visible': focusVisible, 'focus-within': focusWithin }),
    );
    // No class may follow a pseudo-element, so from there on a selector stays as it is.
    const afterPseudoElement = new Set<CssNode>();
    walk(ast, (node: CssNode, item) => {
      // `@supports selector(:focus-visible)` asks about the browser, not about an element.
      if (node.type === 'Declaration' || node.type === 'Condition') return walk.skip;
      const previous = item?.prev?.data;
      if (previous && (isPseudoElement(previous) || afterPseudoElement.has(previous))) {
        afterPseudoElement.add(node);
        return walk.skip;
      }
      const name = node.type === 'PseudoClassSelector' && !node.children && classes.get(canonicalName(node.name));
      if (name) item.data = { type: 'ClassSelector', loc: node.loc, name: encodeIdent(name) };
      return undefined;
    });
  },
};
