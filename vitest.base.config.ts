import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without the alias, Vite and Node each load their own copy of graphql.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  ssr: { resolve: { conditions: ['rungs-source', 'node'] } },
  test: {
    include: ['src/**/*.test.ts'],
    // Some tests wait out a heartbeat or a timeout, which would leave a core idle.
    maxWorkers: availableParallelism() + 1,
    // Loading the server and building its schema anew for each file would take longer than most files' tests.
    isolate: false,
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
