// Importing package.json either fails in some bundler or defeats tree shaking.
import { readFileSync } from 'node:fs';

export default function compile() {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  return {
    'data/version.generated.ts': `\n/** The package's version. */\nexport const version: string = '${version}';\n`,
  };
}
