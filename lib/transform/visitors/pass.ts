import type { FilePass, PassContext } from '../context.js';
import { partsOf } from './compose.js';
import { checkKeys } from './handlers.js';
import { Traversal } from './traversal.js';
import type { Visitor } from './visitor.js';

/** Visitor functions are called once for a compilation, so that their state spans the files of a bundle. */
const madeVisitors = /* @__PURE__ */ new WeakMap<PassContext, Visitor[]>();

function visitorsOf(context: PassContext): Visitor[] {
  let made = madeVisitors.get(context);
  if (made === undefined) {
    made = partsOf(context.options.visitor ?? {}, { addDependency: (added) => void context.dependencies.push(added) });
    made.forEach(checkKeys);
    madeVisitors.set(context, made);
  }
  return made;
}

/** Runs the user's visitors. */
export const visitors: FilePass = {
  enabled: (options) => options.visitor,
  needsPositions: 'rules',
  run({ ast }, context) {
    for (const visitor of visitorsOf(context)) new Traversal(visitor, ast, context).run();
  },
};
