import { isCustomProperty } from '../../ast/names.js';
import type { Atrule, CssNode, Declaration } from '../../ast/nodes.generated.js';
import type { List } from '../../ast/list.js';
import type { ParseOptions } from '../../parser/options.js';
import type { SyntaxParseError } from '../../parser/syntax-error.js';
import { PassContext, type Root } from '../context.js';
import { parserFor } from '../read/dialect.js';
import { dropSyntaxErrors } from '../read/syntax-errors.js';

/** The parser's context for the text of a node of this type. */
const CONTEXT_OF: Partial<Record<CssNode['type'], string>> = {
  AtrulePrelude: 'atrulePrelude',
  Block: 'block',
  Condition: 'condition',
  Declaration: 'declaration',
  DeclarationList: 'declarationList',
  MediaQueryList: 'mediaQueryList',
  Selector: 'selector',
  SelectorList: 'selectorList',
  StyleSheet: 'stylesheet',
  Value: 'value',
};

/** Where a node stands. */
interface Surroundings {
  parent: CssNode | null;
  atrule: Atrule | null;
}

type Parent = CssNode & { children: List<CssNode> };

/** Rules and declarations are read as a file is, so that a value which the parser does not know passes here too. */
function parseRules(text: string, kind: string, { options }: PassContext): Root {
  const errors = new Map<CssNode, SyntaxParseError>();
  const onParseError = (error: SyntaxParseError, raw: CssNode): void => void errors.set(raw, error);
  const { maxDepth, maxLength } = options;
  const root = parserFor(options)(text, { context: kind, maxDepth, maxLength, onParseError }) as Root;
  if (errors.size > 0) dropSyntaxErrors(root, errors, '', new PassContext({}));
  return root;
}

/** Parses CSS text as whatever may stand in the place of `node`. */
export function parseText(text: string, node: CssNode, around: Surroundings, context: PassContext): CssNode[] {
  const { parent, atrule } = around;
  const { maxDepth, maxLength } = context.options;
  const read = (kind: string, source = text.trim(), more?: ParseOptions): CssNode =>
    parserFor(context.options)(source, { context: kind, strict: true, maxDepth, maxLength, ...more });
  const childrenOf = (holder: CssNode): CssNode[] => (holder as Parent).children.toArray();
  const conditionOf = (holder: CssNode): ParseOptions => ({
    kind: holder.type === 'Condition' ? holder.kind : 'media',
  });

  if (parent === null) return [parseRules(text, CONTEXT_OF[node.type] as string, context)];
  switch (parent.type) {
    case 'StyleSheet':
      return childrenOf(parseRules(text, 'stylesheet', context));
    case 'Block':
    case 'DeclarationList':
      return childrenOf(parseRules(text, 'declarationList', context));
    case 'Declaration': {
      const name = isCustomProperty(parent.property) ? '--x' : 'x';
      return [(read('declaration', `${name}:${text}`) as Declaration).value];
    }
    case 'Atrule':
      return [node.type === 'Block' ? read('block') : read('atrulePrelude', text, { atrule: parent.name })];
    case 'LayerList':
      return childrenOf(read('atrulePrelude', text, { atrule: 'layer' })).flatMap(childrenOf);
    case 'Condition':
    case 'MediaQueryList':
    case 'Selector':
    case 'SelectorList':
      return childrenOf(read(CONTEXT_OF[parent.type] as string, undefined, conditionOf(parent)));
    default: {
      if (node.type === 'Raw') return [{ type: 'Raw', loc: node.loc, value: text }];
      if (node.type === 'LayerList' || node.type === 'Scope')
        return childrenOf(read('atrulePrelude', text, { atrule: atrule?.name }));
      const kind = CONTEXT_OF[node.type];
      return kind ? [read(kind, undefined, conditionOf(node))] : childrenOf(read('value', text));
    }
  }
}
