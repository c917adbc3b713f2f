import type { SheetPass } from '../context.js';
import { lowerMediaQueries } from './media/index.js';
import { lowerNesting } from './nesting/index.js';
import { lowerRoot } from './rules.js';
import { createScope } from './scope.js';

/** Rewrites what the targets lack, in syntax that they have. */
export const lowering: SheetPass = {
  enabled: (options) => options.targets ?? (options.include || options.drafts?.customMedia),
  needsPositions: true,
  run(root, context) {
    const scope = createScope(root, context);
    if (root.type === 'StyleSheet') {
      lowerMediaQueries(root, scope);
      lowerNesting(root, scope);
    }
    lowerRoot(root, scope);
  },
};
