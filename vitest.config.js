import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    globalSetup: '__tests__/support/scratch.js',
    setupFiles: '__tests__/support/isolate.js',
    // Only there to end a hang. Some tests sit through real retry waits.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // Its modules import each other without file extensions, which Node refuses.
    server: { deps: { inline: ['jsonc-parser'] } },
  },
});
