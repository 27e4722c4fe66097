import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import packages by name and get their source, so most need no build.
    alias: [
      { find: /^@tablewright\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@tablewright\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: [
      'packages/*/test/**/*.test.ts',
      'benchmarks/test/*.test.ts',
      'docs/playground/test/*.test.ts',
      'test/*.test.ts',
    ],
    // The default leaves one core idle.
    maxWorkers: '100%',
    setupFiles: ['test/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
