import type { FieldType, NodeShape, WalkContextName } from '../ast/node.js';

/** How to get from a node to its children: the context field that it fills, then its fields that hold nodes. */
export type Route = readonly [context?: WalkContextName | '', ...fields: string[]];

/** The route of each node type. */
export type Routes = Readonly<Record<string, Route>>;

const holdsNodes = (type: FieldType | readonly FieldType[]): boolean => typeof type === 'string' || Array.isArray(type);

export function routeOf({ structure, walkContext }: NodeShape): Route {
  const fields = Object.keys(structure).filter((field) => {
    const types = structure[field];
    return Array.isArray(types) ? types.some(holdsNodes) : holdsNodes(types);
  });
  return fields.length > 0 ? [walkContext ?? '', ...fields] : [];
}
