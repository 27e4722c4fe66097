import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command, linkPackages, root, run, scratchFolder, tool, writeFiles } from './workspace.js';

const tablewright = (folder, ...args) => run(folder, process.execPath, command, ...args);

describe('in the repository', () => {
  const folder = scratchFolder();
  linkPackages(folder);
  mkdirSync(join(folder, 'packages'));
  symlinkSync(join(root, 'packages/core'), join(folder, 'packages/core'));
  for (const name of ['rolldown', 'typescript'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  for (const path of [
    'package.json',
    'scripts',
    'tsconfig.json',
    'tsconfig.base.json',
    'biome.json',
    '.gitignore',
  ])
    cpSync(join(root, path), join(folder, path), { recursive: true });

  test.each([['dashed-box'], ['semi', '--extension', 'semi']])(
    '%s builds, is tidy and conforms',
    async (name, ...options) => {
      await tablewright(join(folder, 'packages'), 'new', name, ...options);
      await run(folder, tool('tsc'), '-p', `packages/${name}`);
      await run(folder, process.execPath, 'scripts/build.js', name);
      await run(folder, tool('biome'), 'ci', '--error-on-warnings', `packages/${name}`);
      expect(await tablewright(folder, 'check', `./packages/${name}`)).toContain(`${name} passes`);
      expect(
        readFileSync(join(folder, `packages/${name}/src/${name}.ts`), 'utf8')
          .trimEnd()
          .split('\n').length,
      ).toBeLessThan(30);
    },
  );
});

describe('elsewhere', () => {
  const folder = scratchFolder();

  test('it installs, builds, conforms and draws', { timeout: 300_000 }, async () => {
    expect(await tablewright(folder, 'new', 'dashed')).toContain(
      'cd tablewright-dashed && npm install && npm test',
    );
    const plugin = join(folder, 'tablewright-dashed');
    const { peerDependencies } = JSON.parse(readFileSync(join(plugin, 'package.json')));
    expect(peerDependencies).toEqual({ '@tablewright/core': expect.stringMatching(/^>=[\d.]+$/) });
    await run(plugin, 'npm', 'install', '--prefer-offline', '--no-audit');
    expect(await run(plugin, 'npm', 'test')).toContain('pass 1');
    writeFiles(folder, { 'parts.csv': 'part,count\nbolts in bags of ten,5\nnuts,120\n' });
    const drawn = await tablewright(folder, 'parts.csv', '--plugin', plugin, '--width', '26');
    expect(`\n${drawn}`).toBe(`
┌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌┬╌╌╌╌╌╌╌┐
╎ part           ╎ count ╎
├╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌┼╌╌╌╌╌╌╌┤
╎ bolts in bags  ╎     5 ╎
╎ of ten         ╎       ╎
╎ nuts           ╎   120 ╎
└╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌┴╌╌╌╌╌╌╌┘
`);
  });

  test.each([
    [['Bad Name'], 'small letters'],
    [['class'], 'class-style'],
    [['x', '--extension', "'"], 'such as .tex'],
    [[], 'one name'],
  ])('refuses %j', async (args, message) => {
    await expect(tablewright(folder, 'new', ...args)).rejects.toThrow(message);
  });

  test('never writes over a folder', async () => {
    await tablewright(folder, 'new', 'twice');
    await expect(tablewright(folder, 'new', 'twice')).rejects.toThrow('already there');
  });
});
