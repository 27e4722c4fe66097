import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findRenderers, manifestOf, packageNames, root } from './workspace.js';

const renderers = await findRenderers();
const isOurs = (dependency) => dependency.startsWith('@tablewright/');

function sourceOf(name) {
  const folder = join(root, 'packages', name, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ts'));
  return files.map((path) => readFileSync(join(folder, path), 'utf8')).join('\n');
}

test.each(packageNames)('%s follows the skeleton', (name) => {
  expect(manifestOf(name)).toMatchObject({
    name: `@tablewright/${name}`,
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20.19' },
    files: expect.arrayContaining(['dist']),
  });
  expect(readdirSync(join(root, 'packages', name))).toEqual(
    expect.arrayContaining(['README.md', 'src', 'test', 'tsconfig.json']),
  );
});

test.for([{ name: 'core' }, ...renderers])(
  '$name needs no other renderer, and nothing of Node',
  ({ name }) => {
    expect(Object.keys(manifestOf(name).dependencies).filter(isOurs)).toEqual(
      name === 'core' ? [] : ['@tablewright/core'],
    );
    expect(sourceOf(name)).not.toMatch(/^import (?!type ).*'node:|^} from 'node:|^await /m);
  },
);

test('the root package repeats what the packages need at run time', () => {
  const needed = packageNames
    .flatMap((name) => Object.entries(manifestOf(name).dependencies))
    .filter(([name]) => !isOurs(name));
  expect(JSON.parse(readFileSync(join(root, 'package.json'))).dependencies).toEqual(
    Object.fromEntries(needed),
  );
});
