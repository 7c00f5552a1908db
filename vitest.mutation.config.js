// The tests that Stryker runs for each mutant: quick ones that go through resolving, guessing and coverage.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: [
      'test/{graph,discover,profile,conventions}/*.test.ts',
      'test/analysis/{*coverage*,results,views}.test.ts',
      'test/rules/{rules,quiet,docs}.test.ts',
      'test/engine/{notes,folder-settings}.test.ts',
      'test/cli/show.test.ts',
    ],
    exclude: ['test/graph/follow-edits.test.ts'],
    setupFiles: ['test/helpers/skip-slow.ts'],
    // Loading the source anew for each file takes longer than the tests do.
    isolate: false,
    testTimeout: 60_000,
  },
});
