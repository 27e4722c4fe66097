import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { bytes } from './read.js';
import { sheetFile, text } from './sheet-file.js';

test("text and bytes are read with nothing but a browser's globals", async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    globalName: 'read',
    define: { 'import.meta.isBundle': 'true' },
    write: false,
  });
  const globals = {
    TextDecoder,
    TextEncoder,
    URL,
    Blob,
    File,
    Uint8Array,
    ArrayBuffer,
    ReadableStream,
    setTimeout,
    clearTimeout,
  };
  const readTable = runInNewContext(`${outputFiles[0].text}; read.readTable`, globals);
  for (const input of [
    { text: 'a\ncafé\n' },
    bytes('a\ncaf\xe9\n'),
    new Blob([gzipSync('a\ncafé\n')]),
    new Blob([gzipSync('a\n'), gzipSync('café\n'), '\n']),
    sheetFile(`<row>${text('a')}</row><row>${text('café')}</row>`),
  ]) {
    expect((await readTable(input)).rows).toEqual([{ a: 'café' }]);
  }
  await expect(readTable('a.csv')).rejects.toThrow('needs Node');
});
