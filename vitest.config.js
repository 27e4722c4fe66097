import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

const tests = [
  'packages/*/test/**/*.test.ts',
  'benchmarks/test/*.test.ts',
  'docs/playground/test/*.test.ts',
  'test/*.test.ts',
];

/** These change the environment, the modules or how modules are found, so each gets a new process. */
const isolated = [
  'packages/{cli,compat-*}/test/**/*.test.ts',
  'packages/xlsx/test/loading.test.ts',
  'test/{foreign-input,plain-drop-ins}.test.ts',
];

export default defineConfig({
  resolve: {
    // Tests import packages by name and get their source, so most need no build.
    alias: [
      { find: /^@tablewright\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@tablewright\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: tests, exclude: isolated, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
    ],
    // The default leaves one core idle.
    maxWorkers: '100%',
    setupFiles: ['test/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
