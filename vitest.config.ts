import { defineConfig } from 'vitest/config';

// Tests that run in Node. Those of elements run in a browser: see web-test-runner.config.js.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          // Loading the backend afresh for each file would take as long as the tests.
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['**/*.browser.test.ts', 'test/{bench,e2e,firefox,interop,package,stories}/**'],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        test: {
          name: 'stories',
          include: ['test/stories/*.test.ts'],
          testTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
      { test: { name: 'firefox', include: ['test/firefox/*.test.ts'], testTimeout: 120_000 } },
      { test: { name: 'package', include: ['test/package/*.test.ts'], testTimeout: 240_000, hookTimeout: 480_000 } },
      { test: { name: 'interop', include: ['test/interop/*.test.ts'], testTimeout: 120_000 } },
    ],
  },
});
