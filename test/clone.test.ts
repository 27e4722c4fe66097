// What a newcomer does in a fresh clone. It takes the last commit, not the working tree.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { command, root, run, scratchFolder, tool, writeFiles } from './workspace.js';

describe.skipIf(!existsSync(join(root, '.git')))('a fresh clone', { timeout: 300_000 }, () => {
  const folder = scratchFolder();
  // In CI, pnpm would refuse to add a new package to the lockfile.
  const pnpm = (...args) => run(folder, 'env', 'CI=false', tool('pnpm'), '-s', ...args);

  beforeAll(() => run(root, 'git', 'clone', '--quiet', '.', folder));

  test('the first start installs and builds, and prints only the table', async () => {
    expect(await pnpm('start', 'examples/planets.csv')).toBe(
      await run(root, process.execPath, command, 'examples/planets.csv'),
    );
  });

  test('a new built-in renderer takes its own folder and one line', async () => {
    await pnpm('start', 'new', 'semi', '--extension', '.semi');
    const list = 'packages/cli/src/renderers.ts';
    const line = "  semi: async () => (await import('@tablewright/semi')).semi,\n";
    const source = readFileSync(join(folder, list), 'utf8');
    writeFiles(folder, { [list]: source.replace(/^};$/m, `${line}};`), 'in.csv': 'a,b\n1,2\n' });

    expect(await pnpm('start', 'renderers')).toMatch(/ semi +\.semi/);
    await pnpm('start', 'in.csv', '--output', 'out.semi');
    expect(readFileSync(join(folder, 'out.semi'), 'utf8')).toBe('|a|b|\n|1|2|\n');
    expect(await pnpm('bench', 'sizes')).toMatch(/ semi +│ +[\d.]+ │/);
    await pnpm('test', 'test/skeleton', '--testNamePattern', 'semi');
    expect(await run(folder, 'git', 'diff', '--name-only')).toBe(`${list}\npnpm-lock.yaml\n`);
  });

  test('one step gives every package the address of the repository', async () => {
    await expect(pnpm('set-repository', 'tablewright')).rejects.toThrow('Give the web address');
    const check = () => run(folder, process.execPath, 'scripts/check-repository.js');
    const { repository, scripts } = JSON.parse(readFileSync(join(folder, 'package.json')));
    expect(scripts['release:publish']).toMatch(/^node scripts\/check-repository.js && /);
    if (!repository) await expect(check()).rejects.toThrow('Before publishing');
    await pnpm('set-repository', 'https://example.com/owner/tables.git');
    await check();
    expect(JSON.parse(readFileSync(join(folder, 'packages/tiny/package.json')))).toMatchObject({
      homepage: 'https://example.com/owner/tables#readme',
      repository: { url: 'git+https://example.com/owner/tables.git', directory: 'packages/tiny' },
    });
    expect(readFileSync(join(folder, 'packages/core/README.md'), 'utf8')).toContain(
      '](https://example.com/owner/tables/blob/HEAD/docs/text.md)',
    );
    await pnpm('exec', 'biome', 'ci', 'package.json', 'packages/tiny/package.json');
  });
});
