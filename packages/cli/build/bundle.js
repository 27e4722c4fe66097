// Most of a short run goes on finding and parsing modules. So all that is imported statically is
// built into dist/command.cjs, and whatever comes by import() is built apart, into dist/later.
// A module that both reach is in both, so none may keep state or share a class between them.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { inPackages, manifestOf, plugins } from './plugins.js';

const settings = {
  absWorkingDir: inPackages('cli'),
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  define: { VERSION: JSON.stringify(manifestOf('cli').version) },
};

const later = {};

const setAside = {
  name: 'set-aside',
  setup(bundler) {
    bundler.onResolve({ filter: /^[.@]/ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const found = await bundler.resolve(path, { kind: 'import-statement', resolveDir });
      if (found.external || found.errors.length > 0) return found;
      const name = relative(inPackages(''), found.path)
        .replace(/[\\/](src[\\/])?/g, '-')
        .replace(/\.ts$/, '');
      later[name] = found.path;
      return { path: `./later/${name}.js`, external: true };
    });
  },
};

rmSync(inPackages('cli/dist'), { recursive: true, force: true });
await build({
  ...settings,
  entryPoints: ['src/index.ts'],
  outfile: 'dist/command.cjs',
  format: 'cjs',
  // A script that is loaded with its bytecode cannot call import().
  supported: { 'dynamic-import': false },
  plugins: [setAside, ...plugins],
});
await build({
  ...settings,
  entryPoints: later,
  outdir: 'dist/later',
  format: 'esm',
  splitting: true,
  plugins,
});
writeFileSync(inPackages('cli/dist/index.js'), "export { runCommand } from './command.cjs';\n");
execFileSync(process.execPath, [inPackages('cli/build/warm-up.js')], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
