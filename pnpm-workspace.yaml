packages:
  - packages/*
  - benchmarks
  - docs/playground
  - examples

verifyDepsBeforeRun: install
# Keeps the log of that installation out of what `pnpm start` prints.
useStderr: true

ignoredBuiltDependencies:
  - esbuild
