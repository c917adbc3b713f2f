import { existsSync } from 'node:fs';

/** The name of each built entry, and its source under lib/. `exports` in package.json lists the same subpaths. */
const sources = {
  index: 'index',
  tokenizer: 'tokenizer/index',
  parser: 'parser/index',
  'selector-parser': 'parser/selector-parser',
  generator: 'generator/index',
  walker: 'walker/index',
  convertor: 'ast/convertor',
  utils: 'ast/utils',
  'component-values': 'component-values/index',
  'definition-syntax': 'definition-syntax/index',
  'definition-syntax-data': 'lexer/definition-syntax-data',
  'definition-syntax-data-patch': 'lexer/definition-syntax-data-patch',
  lexer: 'lexer/index',
  selectors: 'selectors/index',
  color: 'color/index',
  inline: 'inline/index',
  edit: 'edit/index',
  validate: 'validate/index',
  sanitize: 'sanitize/index',
  transform: 'transform/index',
  bundle: 'bundle/index',
  cli: 'cli/bin',
};

export const entryPoints = Object.fromEntries(
  Object.entries(sources).filter(([, source]) => existsSync(new URL(`../lib/${source}.ts`, import.meta.url))),
);
