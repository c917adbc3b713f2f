import type { CssNode } from '../../ast/nodes.generated.js';

/** Receives each feature that some CSS uses, with the node that uses it. The data may not know the feature. */
export type FeatureVisitor = (feature: string, node: CssNode) => void;
