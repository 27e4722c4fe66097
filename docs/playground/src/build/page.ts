import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { borderNames } from '../../../../packages/grid/src/borders.js';
import { themeNames } from '../../../../packages/grid/src/themes.js';
import { BACKGROUND, FOREGROUND } from '../terminal/cells.js';
import type { Contents } from '../types.js';
import { describeRenderers, packageFile, wasmFile } from './renderers.js';
import { findSamples } from './samples.js';

const sourceFolder = fileURLToPath(new URL('..', import.meta.url));
const json = JSON.stringify;

const gridChoices = {
  border: borderNames,
  theme: [...new Set(['default', ...themeNames])],
  tooWide: ['auto', 'continue', 'hide', 'squeeze'],
};

async function bundle(contents: string, loader: 'js' | 'css') {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader, resolveDir: sourceFolder },
    bundle: true,
    minify: true,
    platform: 'browser',
    loader: { '.wasm': 'binary' },
    target: 'es2022',
    // Only Node reads import.meta.url, which a script does not have.
    logOverride: { 'empty-import-meta': 'silent' },
    // Our tsconfig.json would lead to the source, and users get the built files.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).filter((path) => !path.startsWith('(disabled)'));
  const modules = inputs.map((path) => resolve(path));
  return { text: outputFiles[0]!.text, modules };
}

/** Allows the page's own script and worker, the styles of an HTML table, and no request of any kind. */
function securityPolicy(script: string): string {
  const hash = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return [
    "default-src 'none'",
    `script-src ${hash(script)} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    'worker-src blob:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** The playground as one HTML file, the modules that are built into it, and the renderers' names. */
export async function buildPage(): Promise<{ html: string; modules: string[]; names: string[] }> {
  const renderers = await describeRenderers();
  const worker = await bundle(
    `import { serve } from './worker/main.js';
    import wasm from ${json(wasmFile)};
    ${renderers.map(({ name, exportName }) => `import { ${exportName} } from ${json(packageFile(name, 'dist/index.module.js'))};`).join('\n')}
    serve([${renderers.map(({ exportName }) => exportName)}], wasm);`,
    'js',
  );
  const contents: Contents = {
    renderers,
    samples: findSamples(),
    gridChoices,
    workerScript: worker.text,
  };
  const page = await bundle(
    `import { start } from './page/main.js'; start(${json(contents)});`,
    'js',
  );
  // esbuild escapes "</script", but after "<!--" a browser can still miss the end of the script.
  const script = page.text.replaceAll('<!--', '\\x3c!--');
  const { text: style } = await bundle(
    `@import './page/page.css'; @import './page/cards.css';
    :root { --terminal: ${BACKGROUND}; --terminal-text: ${FOREGROUND} }`,
    'css',
  );

  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(script)}">`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  const template = readFileSync(resolve(sourceFolder, 'page/index.html'), 'utf8');
  const html = template.replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]!);
  return {
    html,
    modules: [...worker.modules, ...page.modules],
    names: renderers.map(({ name }) => name),
  };
}
