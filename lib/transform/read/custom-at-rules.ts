import type { Atrule, CssNode } from '../../ast/nodes.generated.js';
import type { List } from '../../ast/list.js';
import { lexer } from '../../lexer/default-lexer.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';
import type { PassContext, Root } from '../context.js';
import type { CustomAtRuleDefinition, CustomAtRules } from '../options.js';

type Problem = [type: string, message: string];

function preludeProblem({ name, prelude }: Atrule, grammar: CustomAtRuleDefinition['prelude']): string | undefined {
  if (!grammar) return prelude ? `@${name} takes no prelude` : undefined;
  if (grammar.trim() === '*') return undefined;
  const { error } = lexer.match(grammar, prelude?.type === 'Raw' ? prelude.value : (prelude ?? ''));
  return error ? `@${name} needs a prelude of ${grammar}` : undefined;
}

function problemOf(node: Atrule, { prelude, body }: CustomAtRuleDefinition): Problem | undefined {
  const inPrelude = preludeProblem(node, prelude);
  if (inPrelude) return ['AtRulePreludeInvalid', inPrelude];
  if (!body !== !node.block) return ['AtRuleBodyInvalid', `@${node.name} ${body ? 'needs a' : 'takes no'} block`];
  if (body === 'declaration-list' && node.block?.children.some((child) => child.type === 'Rule'))
    return ['AtRuleBodyInvalid', `@${node.name} holds only declarations`];
  return undefined;
}

/** Reports and drops each custom at-rule that does not fit its definition. */
export function checkCustomAtRules(ast: Root, rules: CustomAtRules, context: PassContext): void {
  const definitions = new Map(Object.entries(rules).map(([name, rule]) => [asciiLowerCase(name), rule]));

  function check(children: List<CssNode>): void {
    children.forEach((node, item) => {
      if (node.type !== 'Atrule' && node.type !== 'Rule') return;
      const definition = node.type === 'Atrule' && definitions.get(canonicalName(node.name));
      const problem = definition && problemOf(node, definition);
      if (problem) {
        context.report(...problem, node);
        children.remove(item);
      } else if (node.block) check(node.block.children);
    });
  }

  check(ast.children);
}
