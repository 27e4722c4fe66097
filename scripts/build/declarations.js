// Both builds of a package point to one set of declarations, in dist/types. With a set each, a cell
// made in a CommonJS file would not have the type that a renderer in an ES module takes.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../workspace.js';

const RELATIVE_IMPORT = /(?:from |import\(?) ?['"](\.[^'"]*)\.js['"]/g;

/** Has `tsc` declare the packages in a temporary folder, which lasts while `use` runs. */
export async function withDeclarations(packages, use) {
  const outDir = mkdtempSync(join(tmpdir(), 'tablewright-types-'));
  const project = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      emitDeclarationOnly: true,
      typeRoots: [join(root, 'node_modules/@types')],
      rootDir: join(root, 'packages'),
      outDir,
    },
    include: [],
    files: packages.flatMap(({ folder, entries }) =>
      entries.map(({ name }) => join(folder, `src/${name}.ts`)),
    ),
  };
  try {
    writeFileSync(join(outDir, 'tsconfig.json'), JSON.stringify(project));
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '--project', outDir], { stdio: ['ignore', 2, 2] });
    await use(outDir);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

/** Copies a module's declarations, and those that they refer to. The rest are of no use to users. */
function copyReachable(module, from, to) {
  const file = `${module}.d.ts`;
  if (existsSync(join(to, file))) return;
  // This type argument is the default, and TypeScript before 5.7 takes none.
  const text = readFileSync(join(from, file), 'utf8').replaceAll('<ArrayBufferLike>', '');
  if (text.includes('/internal'))
    throw new Error(`${join(from, file)} names an internal type. Mark what uses it as @internal.`);
  mkdirSync(dirname(join(to, file)), { recursive: true });
  writeFileSync(join(to, file), text);
  for (const [, path] of text.matchAll(RELATIVE_IMPORT))
    copyReachable(join(dirname(module), path), from, to);
}

/** The declarations that stand beside an entry point's files, as CommonJS and as an ES module. */
function forwardersOf({ name, exports }) {
  const types = `'./types/${name}.js'`;
  const named = `export * from ${types};\n`;
  if (!exports.includes('default')) return { cjs: named, esm: named };
  // A default export that is the only one becomes `module.exports`.
  if (exports.length === 1) {
    return {
      cjs: `import main from ${types};\nexport = main;\n`,
      esm: `${named}import main from './${name}.cjs';\nexport default main;\n`,
    };
  }
  return {
    cjs: `${named}export { default } from ${types};\n`,
    esm: `${named}declare const main: typeof import(${types}).default;\nexport default main;\n`,
  };
}

export function writeDeclarations({ name, dist }, emitted, entries) {
  // Only our own packages use an `internal` entry point, and they are checked against its source.
  for (const entry of entries.filter((each) => each.name !== 'internal')) {
    copyReachable(entry.name, join(emitted, name, 'src'), join(dist, 'types'));
    const { cjs, esm } = forwardersOf(entry);
    if (entry.endings.includes('.cjs')) writeFileSync(join(dist, `${entry.name}.d.cts`), cjs);
    if (entry.endings.includes('.js')) writeFileSync(join(dist, `${entry.name}.d.ts`), esm);
  }
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
}
