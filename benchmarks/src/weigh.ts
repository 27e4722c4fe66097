import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const OURS = '@tablewright/';

/** Where a package is, as the package in `from` finds it. */
export function folderOf(name: string, from = join(root, 'benchmarks')): string {
  if (name.startsWith(OURS)) return join(root, 'packages', name.slice(OURS.length));
  const places = createRequire(join(from, 'package.json')).resolve.paths(`${name}/`)!;
  return realpathSync(places.map((place) => join(place, name)).find(existsSync)!);
}

/** What a program loads on demand is a file of its own, which most never fetch. */
const withoutDynamicImports: Plugin = {
  name: 'without-dynamic-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : null,
    ),
};

/** The kilobytes of one export or all, bundled for a browser, minified and gzipped. */
export async function bundledSize(specifier: string, exportName?: string): Promise<number> {
  const contents = exportName
    ? `export { ${exportName} } from '${specifier}';`
    : `import * as all from '${specifier}'; export { all };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folderOf(specifier) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    external: ['node:*', ...builtinModules],
    plugins: [withoutDynamicImports],
    // Our tsconfig.json would lead to the source, and users get the built files.
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1_000;
}

function bytesIn(path: string): number {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.size;
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
}

/** The kilobytes of the files that installing a package brings, with each dependency counted once. */
export function installedSize(folder: string, counted = new Set<string>()): number {
  if (counted.has(folder)) return 0;
  counted.add(folder);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const published = manifest.name.startsWith(OURS)
    ? [...manifest.files, 'package.json', 'README.md', '../../LICENSE']
    : ['.'];
  return Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).reduce(
    (sum, name) => sum + installedSize(folderOf(name, folder), counted),
    published.reduce((sum, path) => sum + bytesIn(join(folder, path)), 0) / 1_000,
  );
}
