import type { Visitor, VisitorFunction, VisitorOptions } from './visitor.js';

type AnyVisitor = Visitor | VisitorFunction;

/** A registered symbol, so that the ES module and the CommonJS build read each other's composed visitors. */
const PARTS = /* @__PURE__ */ Symbol.for('css-grove.visitors');

/**
 * Joins visitors into one. Each goes over the whole file in turn, so it sees what the earlier ones returned.
 *
 * @example
 * transform({ code, visitor: composeVisitors([{ Function: { theme: () => '32px' } }, pxToRem]) });
 */
export function composeVisitors(visitors: ReadonlyArray<Visitor | VisitorFunction>): Visitor {
  return { [PARTS]: [...visitors] } as Visitor;
}

/** The plain visitors that a visitor stands for, in order. */
export function partsOf(given: AnyVisitor, options: VisitorOptions): Visitor[] {
  const visitor = typeof given === 'function' ? given(options) : given;
  if (typeof visitor !== 'object' || visitor === null)
    throw new TypeError('A visitor must be an object, or a function that returns one');
  const parts = (visitor as { [PARTS]?: AnyVisitor[] })[PARTS] ?? [];
  return [...parts.flatMap((part) => partsOf(part, options)), visitor];
}
