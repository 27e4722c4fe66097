// Builds the package that `npm install git+…` delivers. npm knows no `workspace:` dependencies, so the
// packages go, as they are published, into dist/node_modules, where they find each other by name.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './build/packages.js';
import { allPackages, root } from './workspace.js';

// `prepare` also runs after each install in a checkout, where the packages are built one by one.
const isWorkspace = existsSync(join(root, 'packages/tiny/node_modules'));
if (process.argv.includes('--unless-workspace') && isWorkspace) process.exit(0);

const dist = join(root, 'dist');
const packages = allPackages().map((each) => {
  const installed = join(dist, 'node_modules', each.manifest.name);
  return { ...each, installed, dist: join(installed, 'dist') };
});

/** `exports` may not lead into node_modules, so each package also gets entry points outside it. */
function writeEntryPoints({ name, installed, manifest }) {
  const from = (path) => join(installed, path);
  const to = (file) => join(dist, name, file);
  const conditions = manifest.exports['.'];
  const module = (conditions.import ?? conditions).default;
  mkdirSync(to('.'));

  const target = `'${manifest.name}'`;
  const types = readFileSync(from(module.replace(/\.js$/, '.d.ts')), 'utf8');
  const lists = types.includes('export default') ? ['*', '{ default }'] : ['*'];
  const forwarder = lists.map((list) => `export ${list} from ${target};\n`).join('');
  writeFileSync(to('index.js'), forwarder);
  writeFileSync(to('index.cjs'), `module.exports = require(${target});\n`);
  writeFileSync(to('index.d.ts'), forwarder);
  writeFileSync(to('index.d.cts'), `import main = require(${target});\nexport = main;\n`);
}

rmSync(dist, { recursive: true, force: true });
await buildPackages(packages);
for (const each of packages) {
  const { folder, installed, manifest } = each;
  // What they depend on is beside them, or among the root's dependencies.
  const { dependencies, devDependencies, peerDependencies, scripts, ...published } = manifest;
  writeFileSync(join(installed, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  if (manifest.bin) cpSync(join(folder, 'bin'), join(installed, 'bin'), { recursive: true });
  else writeEntryPoints(each);
}
