import type { Atrule, Rule } from '../../ast/nodes.generated.js';
import type { ParseOptions } from '../../parser/options.js';
import type { Parser } from '../../parser/parser.js';

/** Is given each top-level rule as soon as it is parsed. */
export type OnRule = (node: Rule | Atrule) => void;

/** The options of a parse that hands over its rules. `depth` counts the rules that are open. */
export interface HookedOptions extends ParseOptions {
  hook?: { onRule: OnRule; depth: number } | undefined;
}

/** Wraps the reader of a rule or an at-rule, so that it calls the hook in the options, if there is one. */
export function hooked<Node extends Rule | Atrule>(
  read: (parser: Parser, nested?: boolean) => Node,
): (parser: Parser, nested?: boolean) => Node {
  return (parser, nested) => {
    const { hook } = parser.options as HookedOptions;
    if (hook === undefined) return read(parser, nested);
    let node: Node;
    hook.depth++;
    try {
      node = read(parser, nested);
    } finally {
      hook.depth--;
    }
    if (hook.depth === 0) hook.onRule(node);
    return node;
  };
}

/** A hook that leaves out the rules that had an error, which still have to be cleaned. */
export function hookForSoundRules(onRule: OnRule, errors: { readonly size: number }): HookedOptions['hook'] {
  let seen = 0;
  return {
    depth: 0,
    onRule(node) {
      if (errors.size === seen) onRule(node);
      seen = errors.size;
    },
  };
}
