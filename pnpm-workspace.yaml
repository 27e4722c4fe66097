packages:
  - packages/*
  - benchmarks

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
