import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Without the alias, Vite and Node each load their own copy of graphql.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  ssr: { resolve: { conditions: ['rungs-source', 'node'] } },
  // Most tests wait on PostgreSQL part of the time, so no core is kept free.
  test: { include: ['src/**/*.test.ts'], maxWorkers: '100%', testTimeout: 120_000, hookTimeout: 120_000 },
});
