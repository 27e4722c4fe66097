import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { renderers } from './contenders.js';
import { figure, type Suite, verdict } from './suite.js';

const aims: Readonly<Record<string, number>> = { tiny: 12, 'sprintf-fast': 3 };

/** The kilobytes of a renderer, bundled for a browser, minified and gzipped. */
async function sizeOf(name: string, external: string[]): Promise<number> {
  const exported: Record<string, { name?: string }> = await import(`@tablewright/${name}`);
  const renderer = Object.keys(exported).find((key) =>
    renderers.some((known) => known === exported[key]),
  );
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${renderer} } from '@tablewright/${name}';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    external,
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1_000;
}

export const sizesSuite: Suite = async () => {
  const rows = [];
  for (const { name } of renderers) {
    const [alone, withCore] = [await sizeOf(name, ['@tablewright/core']), await sizeOf(name, [])];
    const aim = aims[name];
    rows.push([
      name,
      figure(alone),
      withCore.toFixed(1),
      aim ? `${aim}: ${verdict(withCore <= aim)}` : '',
    ]);
  }
  return [
    {
      title: 'Browser bundles, in gzipped kB',
      header: ['', 'Alone', 'With core and its dependencies', 'Aim'],
      rows,
    },
  ];
};
