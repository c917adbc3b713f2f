import { listFrom } from '../ast/node-lists.js';
import type { Atrule, CssNode, StyleSheet } from '../ast/nodes.generated.js';

type Loc = CssNode['loc'];

export const styleSheet = (rules: CssNode[]): StyleSheet => ({
  type: 'StyleSheet',
  loc: undefined,
  children: listFrom(rules),
});

/** An at-rule with no block. */
export function statement(name: string, prelude: CssNode[], loc: Loc): Atrule {
  const children = listFrom(prelude);
  return {
    type: 'Atrule',
    loc,
    name,
    prelude: children.isEmpty ? null : { type: 'AtrulePrelude', loc, children },
    block: null,
  };
}

export const stringNode = (value: string, loc: Loc): CssNode => ({ type: 'String', loc, value });
