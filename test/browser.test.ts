import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { findRenderers, linkPackages, run, scratchFolder, writeFiles } from './workspace.js';

const folder = scratchFolder();
linkPackages(folder);

const renderers = await findRenderers();
const rows = [{ city: '東京 👩‍💻', people: 14.2 }];
const bundle = (contents) =>
  build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    // Our tsconfig.json would lead to the source, and users get the built files.
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  });

test.for(renderers)('$name bundles for a browser', async ({ name, exportName }) => {
  const { outputFiles } = await bundle(`export { ${exportName} } from '@tablewright/${name}';`);
  expect(outputFiles[0].text).toMatch(new RegExp(`name: .${name}.,`));
});

const hasChromium = !spawnSync('chromium', ['--version']).error;

test.skipIf(!hasChromium && !process.env.CI)(
  'the text renderers give the same output in Chromium',
  async () => {
    const textual = renderers.filter(({ renderer }) => typeof renderer.render(rows) === 'string');
    const { outputFiles } = await bundle(`
    ${textual.map(({ name, exportName }) => `import { ${exportName} } from '@tablewright/${name}';`).join('\n')}
    const outputs = [${textual.map(({ exportName }) => exportName)}].map((renderer) => renderer.render(${JSON.stringify(rows)}));
    document.title = encodeURIComponent(JSON.stringify(outputs));`);
    writeFiles(folder, {
      'bundle.js': outputFiles[0].text,
      'page.html': '<meta charset="utf-8"><script src="bundle.js"></script>',
    });

    const flags = [
      'headless',
      'disable-gpu',
      'disable-quic',
      'no-first-run',
      'disable-background-networking',
      'disable-component-update',
      'disable-sync',
      `user-data-dir=${join(folder, 'profile')}`,
      'dump-dom',
    ];
    if (process.getuid?.() === 0) flags.push('no-sandbox');
    const page = await run(
      folder,
      'chromium',
      ...flags.map((flag) => `--${flag}`),
      `file://${folder}/page.html`,
    );
    const [, title] = /<title>(.*)<\/title>/.exec(page);
    expect(JSON.parse(decodeURIComponent(title))).toEqual(
      textual.map(({ renderer }) => renderer.render(rows)),
    );
  },
);
