import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { allRenderers, packagesFolder } from '../../../../benchmarks/src/renderers.js';
import { bundledSize } from '../../../../benchmarks/src/weigh.js';
import type { RendererInfo } from '../types.js';

export const packageFile = (name: string, path: string) =>
  fileURLToPath(new URL(`${name}/${path}`, packagesFolder));

/** What `xlsx` would fetch in a browser. The page holds it, because it may fetch nothing. */
export const wasmFile = createRequire(packageFile('xlsx', 'package.json'))
  .resolve('wasm-xlsxwriter/web')
  .replace(/\.js$/, '_bg.wasm');

const featureCount = ({ features }: RendererInfo) =>
  Object.values(features).filter(({ value }) => value).length;

/** The built renderers: first those for a terminal, and of each kind first the most capable. */
export async function describeRenderers(): Promise<RendererInfo[]> {
  const described = await Promise.all(
    allRenderers.map(async ({ exportName, renderer: { name, extensions, features } }) => ({
      name,
      exportName,
      extensions,
      features,
      description: JSON.parse(readFileSync(packageFile(name, 'package.json'), 'utf8')).description,
      size: await bundledSize(`@tablewright/${name}`, exportName),
      wasmSize: name === 'xlsx' ? gzipSync(readFileSync(wasmFile)).length / 1_000 : undefined,
    })),
  );
  const kindOf = ({ extensions }: RendererInfo) => Math.sign(extensions.length);
  return described.sort((a, b) => kindOf(a) - kindOf(b) || featureCount(b) - featureCount(a));
}
