import type { FieldType, NodeShape, WalkContextName } from '../ast/node.js';

/** How to get from a node to its children. */
export interface Route {
  context: WalkContextName | undefined;
  /** The fields that hold a node or a list, in source order. */
  fields: string[];
}

const holdsNodes = (type: FieldType | readonly FieldType[]): boolean => typeof type === 'string' || Array.isArray(type);

/** The route of each node type that has children. */
export function findRoutes(shapes: Readonly<Record<string, NodeShape>>): Map<string, Route> {
  const routes = new Map<string, Route>();
  for (const [type, { structure, walkContext }] of Object.entries(shapes)) {
    const fields = Object.keys(structure).filter((field) => {
      const types = structure[field];
      return Array.isArray(types) ? types.some(holdsNodes) : holdsNodes(types);
    });
    if (fields.length > 0) routes.set(type, { context: walkContext, fields });
  }
  return routes;
}

/** A walk that visits only at-rules, rules or declarations does not look into these, as in css-tree. */
export function withoutPreludesAndValues(routes: Map<string, Route>): Map<string, Route> {
  const rest = new Map(routes);
  for (const type of ['AtrulePrelude', 'SelectorList', 'Declaration']) rest.delete(type);
  return rest;
}
