import { defineConfig } from 'vitest/config';

// These need the npm registry, pre-commit, Chromium, Neovim and pytest.
export default defineConfig({
  test: { include: ['test/e2e/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000, fileParallelism: false },
});
