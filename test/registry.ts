// A read-only npm registry on the loopback address, for tests that install our packages by name.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { root, run, scratchFolder, tool } from './workspace.js';

/** Package managers may refuse a version that is only minutes old. */
const PUBLISHED = '2020-01-01T00:00:00.000Z';

/** Gives a function that packs packages, serves them until the file's tests end, and tells where. */
export function localRegistry() {
  const folder = scratchFolder();
  const responses = new Map();
  const server = createServer(({ url }, response) => {
    const body = responses.get(decodeURIComponent(url));
    response.statusCode = body ? 200 : 404;
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body ?? {}));
  });
  afterAll(() => void server.close().closeAllConnections());

  async function publish(file, address) {
    const manifest = JSON.parse(await run(folder, 'tar', '-xzOf', file, 'package/package.json'));
    const { name, version } = manifest;
    const tarball = readFileSync(join(folder, file));
    const path = `/${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
    const shasum = createHash('sha1').update(tarball).digest('hex');
    const listing = responses.get(`/${name}`) ?? { name, versions: {}, time: {} };
    listing.versions[version] = { ...manifest, dist: { tarball: address + path, shasum } };
    listing.time[version] = PUBLISHED;
    responses.set(`/${name}`, { ...listing, 'dist-tags': { latest: version } }).set(path, tarball);
  }

  return async (ourNames, otherFolders = []) => {
    const filters = ourNames.map((name) => `--filter=@tablewright/${name}`);
    const destination = `--pack-destination=${folder}`;
    await Promise.all([
      run(root, tool('pnpm'), ...filters, 'pack', destination),
      otherFolders.length && run(folder, 'npm', 'pack', '--ignore-scripts', ...otherFolders),
      once(server.listen(0, '127.0.0.1'), 'listening'),
    ]);
    const address = `http://127.0.0.1:${server.address().port}`;
    for (const file of readdirSync(folder).sort()) await publish(file, address);
    return address;
  };
}
