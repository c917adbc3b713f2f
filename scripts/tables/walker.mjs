// The walker needs only the names of fields, which weigh a third of the nodes' shapes.
export default async function compile() {
  const { nodeShapes } = await import('../../lib/ast/node-tables.generated.js');
  const { routeOf } = await import('../../lib/walker/routes.js');
  const lines = Object.entries(nodeShapes).map(([type, shape]) => `  ${type}: ${JSON.stringify(routeOf(shape))},\n`);
  return {
    'lib/walker/routes.generated.ts': `import type { Routes } from './routes.js';\n\nexport const standardRoutes: Routes = {\n${lines.join('')}};\n`,
  };
}
