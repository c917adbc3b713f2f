import type { CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';

export { isOperator, keywordOf, splitAtCommas } from '../../color/arguments.js';

/** Receives each feature that some CSS uses, with the node that uses it. The data may not know the feature. */
export type FeatureVisitor = (feature: string, node: CssNode) => void;

/** The lowercase name of a function, or `''` for any other node. */
export const functionNameOf = (node: CssNode | null | undefined): string =>
  node?.type === 'Function' ? canonicalName(node.name) : '';
