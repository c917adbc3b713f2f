import type { List, ListItem } from '../../ast/list.js';
import type { Atrule, CssNode } from '../../ast/nodes.generated.js';
import { cssDialect } from '../../parser/css-dialect.js';
import type { SyntaxParseError } from '../../parser/syntax-error.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { walk } from '../../walker/index.js';
import type { PassContext, Root } from '../context.js';
import type { ErrorLocation } from '../result.js';

/** The parser's errors, by the `Raw` node that holds the text. */
type ParseErrors = ReadonlyMap<CssNode, SyntaxParseError>;

/** A bad media query is false, and leaves its rule standing. https://drafts.csswg.org/mediaqueries/#error-handling */
const endsInMediaQueries = (name: string): boolean => name === 'media' || name === 'import' || name === 'custom-media';

function unreadPrelude({ prelude }: Atrule): CssNode | undefined {
  if (prelude?.type !== 'AtrulePrelude') return prelude ?? undefined;
  const scope = prelude.children.first;
  if (scope?.type !== 'Scope') return undefined;
  return [scope.root, scope.limit].find((selectors) => selectors?.type === 'Raw') ?? undefined;
}

/**
 * Reports what every browser rejects for its syntax alone, and drops as much as a browser drops. A value that the
 * parser cannot read is no such error, and nor is the prelude of an unknown at-rule: some browser may know them.
 */
export function dropSyntaxErrors(ast: Root, errors: ParseErrors, filename: string, context: PassContext): void {
  const placeOf = ({ line, column }: SyntaxParseError): ErrorLocation => ({ filename, line, column });

  function report(type: string, raw: CssNode | undefined): boolean {
    const error = raw && errors.get(raw);
    if (error) context.report(type, error.message, placeOf(error));
    return error !== undefined;
  }

  function isDropped(node: CssNode): boolean {
    if (node.type === 'Rule') return report('InvalidSelector', node.prelude);
    if (node.type !== 'Atrule') return node.type === 'Raw' && report('InvalidSyntax', node);
    const name = canonicalName(node.name);
    const isKnown = Boolean(cssDialect.atrules.get(name)?.prelude);
    return isKnown && report('AtRulePreludeInvalid', unreadPrelude(node)) && !endsInMediaQueries(name);
  }

  function forgive(selectors: CssNode): void {
    walk(selectors, {
      leave(node: CssNode, item: ListItem<CssNode>, list: List<CssNode>) {
        if (node.type !== 'SelectorList') return;
        node.children.forEach((member, memberItem, members) => {
          const error = errors.get(member);
          if (!error) return;
          context.warn('InvalidSelector', error.message, placeOf(error));
          members.remove(memberItem);
        });
        if (node.children.isEmpty && item) list.remove(item);
      },
    });
  }

  function clean(children: List<CssNode>): void {
    children.forEach((node, item) => {
      if (isDropped(node)) children.remove(item);
      else if (node.type === 'Rule' || node.type === 'Atrule') {
        // Nothing is forgiven in `@supports selector()`, so there a bad member has to stay.
        if (node.prelude && (node.type === 'Rule' || canonicalName(node.name) === 'scope')) forgive(node.prelude);
        if (node.block) clean(node.block.children);
      }
    });
  }

  clean(ast.children);
}
