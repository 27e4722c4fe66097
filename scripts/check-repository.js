// Until `pnpm set-repository` has run, the READMEs have links that are dead on a registry page.
import { readManifest, root } from './workspace.js';

if (!readManifest(root).repository) {
  console.error('Before publishing, run: pnpm set-repository https://HOST/OWNER/NAME');
  process.exit(1);
}
