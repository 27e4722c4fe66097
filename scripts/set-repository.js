// Gives every package the public address of the repository, which registries link to:
// `pnpm set-repository https://HOST/OWNER/NAME`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allPackages, readManifest, root } from './workspace.js';

const address = process.argv[2]?.replace(/(\.git)?\/*$/, '') ?? '';
if (!/^https:\/\/[^/@\s]+\/[^\s?#]+$/.test(address)) {
  console.error(
    'Give the web address of the repository: pnpm set-repository https://HOST/OWNER/NAME',
  );
  process.exit(2);
}

function update(folder, directory) {
  const manifest = {
    ...readManifest(folder),
    homepage: `${address}#readme`,
    bugs: `${address}/issues`,
    repository: { type: 'git', url: `git+${address}.git`, directory },
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

const linksFrom = (site) => (site ? `](${site}/blob/HEAD/` : '](../../');

/** A registry shows the README alone, so its links into the repository must be whole addresses. */
function completeLinks(folder) {
  const file = join(folder, 'README.md');
  const earlier = readManifest(folder).homepage?.replace('#readme', '');
  const text = readFileSync(file, 'utf8').replaceAll(linksFrom(earlier), linksFrom());
  writeFileSync(file, text.replaceAll(linksFrom(), linksFrom(address)));
}

update(root);
for (const { name, folder } of allPackages()) {
  completeLinks(folder);
  update(folder, `packages/${name}`);
}
