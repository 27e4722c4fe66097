import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleCommand, bundleForBundlers, bundleForNode } from './bundle.js';
import { withDeclarations, writeDeclarations } from './declarations.js';
import { writeForwarder } from './forwarders.js';
import { writeLicenses } from './licenses.js';
import { lazyFileOf } from './plugins.js';

const targetsOf = (conditions) =>
  typeof conditions === 'string' ? [conditions] : Object.values(conditions).flatMap(targetsOf);

/** What a manifest's `exports` ask for: `./dist/NAME.cjs` and its like are built from `src/NAME.ts`. */
function entriesOf({ exports }) {
  const files = targetsOf(exports)
    .filter((target) => target.startsWith('./dist/'))
    .map((target) => basename(target));
  const names = new Set(files.map((file) => file.replace(/\..*/, '')));
  return [...names].map((name) => ({
    name,
    endings: ['.js', '.cjs', '.node.js', '.module.js'].filter((ending) =>
      files.includes(name + ending),
    ),
  }));
}

/** Builds the files that Node loads for one entry point, and returns their chunks. */
async function buildForNode(owner, { name, endings, exports }, hasLazyParts) {
  const files = ['.cjs', '.js'].filter((each) => endings.includes(each)).map((each) => name + each);
  if (owner.name === 'core' && name !== 'save-file') {
    for (const file of files.filter((each) => each !== 'internal.cjs'))
      writeForwarder(owner, file, 'internal.cjs', exports);
    return name === 'internal' ? bundleForNode(owner, name, 'internal.cjs') : [];
  }
  // Finding core would cost a short run more than the little of it that a small entry point holds.
  const bundle = (file) => bundleForNode(owner, name, file, { withCore: hasLazyParts });
  if (!endings.includes('.node.js')) return (await Promise.all(files.map(bundle))).flat();

  const [chunks] = await Promise.all([`${name}.cjs`, `${name}.node.js`].map(bundle));
  writeForwarder(owner, `${name}.js`, `${name}.cjs`, exports, `${name}.node.js`);
  return chunks;
}

/** Fills a package's `dist` folder with its code, and returns the chunks. */
async function buildCode(owner) {
  if (owner.manifest.bin) return bundleCommand(owner);
  const forBundlers = owner.entries.filter(({ endings }) => endings.includes('.module.js'));
  const modules = await bundleForBundlers(
    owner,
    forBundlers.map(({ name }) => name),
  );
  const lazy = readdirSync(join(owner.folder, 'src')).filter((file) => file.endsWith('.lazy.ts'));
  const chunks = await Promise.all([
    ...owner.entries.map((entry) =>
      buildForNode(owner, { ...entry, exports: exportsOf(entry, modules) }, lazy.length > 0),
    ),
    ...lazy.map((file) => bundleForNode(owner, basename(file, '.ts'), lazyFileOf(file))),
  ]);
  return [...modules, ...chunks.flat()];
}

const exportsOf = ({ name }, chunks) =>
  chunks.find(({ isEntry, fileName }) => isEntry && fileName.startsWith(`${name}.`))?.exports ?? [];

/** Fills the `dist` folder of each package. Packages are read as source, so any order will do. */
export async function buildPackages(packages) {
  const built = packages.map((each) => ({ ...each, entries: entriesOf(each.manifest) }));
  await withDeclarations(built, async (emitted) => {
    for (const each of built) {
      rmSync(each.dist, { recursive: true, force: true });
      const chunks = await buildCode(each);
      const entries = each.entries.map((entry) => ({
        ...entry,
        exports: exportsOf(entry, chunks),
      }));
      writeDeclarations(each, emitted, entries);
      writeLicenses(
        each,
        chunks.flatMap(({ moduleIds }) => moduleIds),
      );
    }
  });
}
