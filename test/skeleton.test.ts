import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { findRenderers, manifestOf, packageNames, root } from './workspace.js';

const renderers = await findRenderers();
const rootManifest = JSON.parse(readFileSync(join(root, 'package.json')));
const isOurs = (dependency) => dependency.startsWith('@tablewright/');

test.each(packageNames)('%s follows the skeleton', (name) => {
  expect(manifestOf(name)).toMatchObject({
    name: `@tablewright/${name}`,
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: /^(core$|compat-)/.test(name) ? '>=18' : '>=20.19' },
    keywords: expect.arrayContaining(['table', 'tablewright']),
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    exports: { './package.json': './package.json' },
    files: name === 'cli' ? ['bin', 'dist'] : ['dist'],
    scripts: { build: 'node ../../scripts/build.js' },
  });
  // `pnpm set-repository` sets this everywhere.
  expect(manifestOf(name).repository?.url).toBe(rootManifest.repository?.url);
  expect(readdirSync(join(root, 'packages', name))).toEqual(
    expect.arrayContaining(['README.md', 'src', 'test', 'tsconfig.json']),
  );
});

test.each(packageNames)('the README of %s has no link that is dead on a registry page', (name) => {
  const prose = readFileSync(join(root, 'packages', name, 'README.md'), 'utf8')
    .replace(/^```[\s\S]*?^```/gm, '')
    .replace(/`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/(?:\]\(|^\[.+\]: +|\b(?:href|src)=")([^\s)"]+)/gm)].map(
    ([, target]) => target,
  );
  // Until the repository has an address, a link may lead from its root. `pnpm set-repository` completes those.
  const alive = rootManifest.repository ? /^(https:|#)/ : /^(https:|#|\.\.\/\.\.\/)/;
  expect(targets.filter((target) => !alive.test(target))).toEqual([]);
});

test.for([{ name: 'core' }, ...renderers])(
  '$name needs no other renderer, and nothing of Node',
  async ({ name }) => {
    expect(Object.keys(manifestOf(name).dependencies ?? {}).filter(isOurs)).toEqual(
      name === 'core' ? [] : ['@tablewright/core'],
    );
    // A script for a browser can hold neither an import from Node nor a top-level await.
    const { errors } = await build({
      entryPoints: [join(root, 'packages', name, 'dist/index.module.js')],
      bundle: true,
      platform: 'browser',
      tsconfigRaw: {},
      write: false,
      logLevel: 'silent',
    });
    expect(errors).toEqual([]);
  },
);

test('the root package repeats what the packages need at run time', () => {
  const needed = packageNames
    .flatMap((name) => Object.entries(manifestOf(name).dependencies ?? {}))
    .filter(([name]) => !isOurs(name));
  expect(rootManifest.dependencies).toEqual(Object.fromEntries(needed));
});
