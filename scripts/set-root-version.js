// Changesets knows only the workspace's packages. The root one, which is installed from git, holds
// them all and takes the version that they share.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageNamed, readManifest, root } from './workspace.js';

const { version } = packageNamed('core').manifest;
const manifest = { ...readManifest(root), version };
writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
