import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'fixtures/lockers/**/*.test.ts'],
    exclude: ['test/e2e/**'],
    // Loading the source anew for each file would take as long as most of its tests.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
