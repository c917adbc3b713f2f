// css-tree's generator `this`, as a view of our printer.
import type { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { Printer } from '../generator/printer.js';
import type { AnyNode, Children, NodeDefinition } from './config.js';

/** The `this` of a node definition's `generate`. */
export interface GeneratorContext {
  /** Prints a node of any type. */
  node(node: AnyNode): void;
  /** Prints a node's children. `separate` is called between two, with the first. */
  children(node: { children: Children }, separate?: (this: GeneratorContext, previous: AnyNode) => void): void;
  /** Prints one token, after a space if it would join the one before. */
  token(type: number, value: string): void;
  /** Prints text that may be several tokens. */
  tokenize(text: string): void;
}

type Print = (node: CssNode, out: Printer) => void;
export type Generate = NonNullable<NodeDefinition['generate']>;

const contexts = /* @__PURE__ */ new WeakMap<Printer, GeneratorContext>();
const printers = /* @__PURE__ */ new WeakMap<GeneratorContext, Printer>();
const standardPrints = /* @__PURE__ */ new WeakMap<Generate, Print>();

function createContext(out: Printer): GeneratorContext {
  const context: GeneratorContext = {
    node: (node) => out.node(node as CssNode),
    children: (node, separate) =>
      out.children(node as { children: List<CssNode> }, separate && ((previous) => separate.call(context, previous))),
    token: (type, value) => out.token(type, value),
    tokenize: (text) => out.tokenize(text),
  };
  contexts.set(out, context);
  printers.set(context, out);
  return context;
}

export function toGenerate(print: Print): Generate {
  function generate(this: GeneratorContext, node: AnyNode): void {
    print(node as CssNode, printers.get(this) as Printer);
  }
  standardPrints.set(generate, print);
  return generate;
}

export function toPrint(generate: Generate): Print {
  return standardPrints.get(generate) ?? ((node, out) => generate.call(contexts.get(out) ?? createContext(out), node));
}
