import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'node', include: ['test/**/*.test.js'], exclude: ['test/browser/**'], testTimeout: 60_000 } },
      { test: { name: 'browser', include: ['test/browser/**/*.test.js'], testTimeout: 300_000, hookTimeout: 60_000 } },
    ],
  },
});
