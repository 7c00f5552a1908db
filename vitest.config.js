import { defineConfig } from 'vitest/config';

/** It replaces Node's own modules, which the other tests must not see. */
const WINDOWS = 'test/files/windows.test.ts';

const shared = {
  name: 'shared',
  include: ['test/**/*.test.ts', 'fixtures/lockers/**/*.test.ts'],
  exclude: ['test/e2e/**', WINDOWS],
  // Loading the source anew for each file would take as long as most of its tests.
  isolate: false,
};

export default defineConfig({
  test: {
    projects: [shared, { name: 'isolated', include: [WINDOWS] }].map((test) => ({ extends: true, test })),
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
