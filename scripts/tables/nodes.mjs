// Lists the files of lib/ast/nodes/ in one union type and three tables. The tables are apart so that a bundler can
// drop the parser from a program that only walks.
import { readFileSync, readdirSync } from 'node:fs';

const folder = new URL('../../lib/ast/nodes/', import.meta.url);

export default function compile() {
  const nodes = readdirSync(folder)
    .map((file) => {
      const source = readFileSync(new URL(file, folder), 'utf8');
      const [, name, type] = /export interface (\w+) extends CssNodeCommon \{\s+type: '(\w+)'/.exec(source);
      const hasChildren = /structure: \{[^}]*'[A-Z]|\[\[\]/.test(source);
      return { name, type, hasChildren, path: `./nodes/${file.replace(/\.ts$/, '.js')}` };
    })
    .sort((a, b) => a.type.localeCompare(b.type, 'en'));
  const lines = (format, list = nodes) => list.map((node) => `${format(node)}\n`).join('');
  const table = (member) => `{\n${lines(({ name, type }) => `  ${type}: ${name}.${member},`)}};\n`;

  return {
    'lib/ast/nodes.generated.ts': [
      `import type { Plain } from './node.js';\n${lines(({ name, path }) => `import type { ${name} } from '${path}';`)}`,
      `export type {\n${lines(({ name }) => `  ${name},`)}};\n`,
      `/** Any node of the tree. Its \`type\` tells which. */\nexport type CssNode =\n${lines(({ name }) => `  | ${name}`).trimEnd()};\n`,
      `/** Any node of a tree that has arrays in place of lists. */\nexport type CssNodePlain = Plain<CssNode>;\n`,
      lines(
        ({ name }) => `/** \`${name}\` with arrays in place of lists. */\nexport type ${name}Plain = Plain<${name}>;`,
        nodes.filter((node) => node.hasChildren),
      ),
    ].join('\n'),
    'lib/ast/node-tables.generated.ts': [
      lines(({ name, path }) => `import * as ${name} from '${path}';`),
      `export const nodeShapes = ${table('shape')}`,
      `export const nodeParsers = ${table('parse')}`,
      `export const nodePrinters = ${table('print')}`,
    ].join('\n'),
  };
}
