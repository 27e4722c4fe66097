import { allRenderers, packageNames } from './renderers.js';
import { figure, type Suite, verdict } from './suite.js';
import { bundledSize, folderOf, installedSize } from './weigh.js';

/** The most that an export should add to a bundle, in gzipped kB. */
const targets = [
  ['sprintf-fast', 'table', 3],
  ['tiny', 'generateTable', 10],
  ['yeti-docker-style', 'renderTable', 11],
  ['tiny', 'tiny', 20],
  ['markdown', 'markdown', 22],
  ['grid', 'grid', 35],
] as const;

const INSTALLED_GRID = 500;

const PEERS = ['cli-table3', 'table', 'console-table-printer'];

/** A renderer is weighed alone, and any other library with all its exports. */
async function sizesOf(name: string): Promise<[string, string, string]> {
  const specifier = PEERS.includes(name) ? name : `@tablewright/${name}`;
  const exportName = allRenderers.find(({ renderer }) => renderer.name === name)?.exportName;
  const bundled = name === 'cli' ? '' : (await bundledSize(specifier, exportName)).toFixed(1);
  return [name, bundled, figure(installedSize(folderOf(specifier)))];
}

const tableOf = async (title: string, names: readonly string[]) => ({
  title: `${title} with their dependencies, in kB`,
  header: ['', 'Bundled and gzipped', 'Installed'],
  rows: await Promise.all(names.map(sizesOf)),
});

export const sizesSuite: Suite = async () => {
  const ofExports = targets.map(async ([name, exportName, target]) => {
    const size = await bundledSize(`@tablewright/${name}`, exportName);
    return [`${exportName} of ${name}`, size.toFixed(1), target, verdict(size <= target)];
  });
  const grid = installedSize(folderOf('@tablewright/grid'));
  return [
    await tableOf('Our packages', packageNames),
    await tableOf('The peers', PEERS),
    {
      title: 'Single exports, bundled and gzipped unless it says otherwise, in kB',
      header: ['', 'Measured', 'Target', ''],
      rows: [
        ...(await Promise.all(ofExports)),
        ['grid, installed', figure(grid), INSTALLED_GRID, verdict(grid <= INSTALLED_GRID)],
      ],
    },
  ];
};
