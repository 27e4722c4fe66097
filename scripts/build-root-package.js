// Builds the package that `npm install git+…` delivers. npm knows no `workspace:` dependencies, so
// every package is compiled into the root's dist/, where they import each other by relative path.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const run = (script, ...args) =>
  execFileSync(process.execPath, [join(root, script), ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });

// `prepare` also runs after each install in a checkout, where the packages are built one by one.
if (
  process.argv.includes('--unless-workspace') &&
  existsSync(join(root, 'packages/core/node_modules'))
)
  process.exit(0);

rmSync(dist, { recursive: true, force: true });
run('node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.json');
run('packages/cli/build/bundle.js');
for (const folder of ['bin', 'dist'])
  cpSync(join(root, 'packages/cli', folder), join(dist, 'cli', folder), { recursive: true });

for (const path of readdirSync(dist, { recursive: true }).filter((name) =>
  /\.(js|d\.ts)$/.test(name),
)) {
  const file = join(dist, path);
  const source = readFileSync(file, 'utf8');
  const relinked = source.replace(
    /\b(from |import\()(['"])@tablewright\/([\w-]+)\2/g,
    (whole, keyword, quote, name) => {
      // The command has these built in, and names them only in the source that it scaffolds.
      if (path.startsWith('cli') && (name === 'core' || name === 'conformance')) return whole;
      return (
        keyword +
        quote +
        relative(dirname(file), join(dist, name, 'src/index.js')).replaceAll('\\', '/') +
        quote
      );
    },
  );
  if (relinked !== source) writeFileSync(file, relinked);
}

// With a manifest of its own, each folder can be linked to under its published name, as a plugin does.
for (const folder of readdirSync(dist)) {
  const { name, version } = JSON.parse(
    readFileSync(join(root, 'packages', folder, 'package.json')),
  );
  const exports = folder === 'cli' ? undefined : './src/index.js';
  writeFileSync(
    join(dist, folder, 'package.json'),
    `${JSON.stringify({ name, version, type: 'module', sideEffects: false, exports })}\n`,
  );
}
