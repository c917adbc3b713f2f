import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/user-project.js';

test('svgo, csso, stylelint and tailwind-csstree give the same results on the built package', () => {
  const runOn = (library) =>
    JSON.parse(
      execFileSync(process.execPath, ['test/css-tree/run-dependents.js', library], {
        cwd: projectRoot,
        maxBuffer: 1e8,
      }),
    );
  const [ours, theirs] = [runOn('css-grove'), runOn('css-tree')];
  expect([ours.isOurs, theirs.isOurs]).toEqual([true, false]);
  expect(theirs.results.stylelint.length).toBeGreaterThan(2);
  expect(ours.results).toEqual(theirs.results);
});
