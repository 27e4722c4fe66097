// The types of wasm-xlsxwriter need this, also in the programs of our users.
/// <reference lib="esnext.disposable" preserve="true" />
import { formatValue, TableError } from '@tablewright/core';
import { nodeModule } from './node-module.js';

/**
 * wasm-xlsxwriter. Each method of a worksheet returns a new handle that keeps the whole workbook in
 * memory, so every such call ends in `.free()`.
 */
export type Library = typeof import('wasm-xlsxwriter');

let loaded: Library | undefined;

/** The library, which Node loads on first use. */
export function library(): Library {
  loaded ??= nodeModule('module')?.createRequire(import.meta.url)('wasm-xlsxwriter');
  if (loaded) return loaded;
  const message = 'xlsx: outside Node, call "await loadXlsx()" once before writing a workbook.';
  throw new TableError('INVALID_CALL', message);
}

/**
 * Loads the WebAssembly that writes workbooks. A browser needs this once; Node does not. Give the
 * URL or bytes of `wasm_xlsxwriter_bg.wasm` if your bundler does not serve it by itself.
 */
export async function loadXlsx(wasm?: string | URL | Uint8Array): Promise<void> {
  if (loaded) return;
  try {
    if (wasm === undefined && nodeModule('module')) return void library();
    const web = await import('wasm-xlsxwriter/web');
    await web.default({ module_or_path: wasm } as never);
    loaded = web as unknown as Library;
  } catch (cause) {
    const message = `xlsx: cannot load wasm_xlsxwriter_bg.wasm (${formatValue(cause)}). Pass its URL or bytes to loadXlsx.`;
    throw new TableError('IO_FAILED', message, { cause });
  }
}

/** The library's name for one of ours: `dashDot` is `DashDot`. */
export function memberOf<Name extends string>(name: Name): Capitalize<Name> {
  return (name[0]!.toUpperCase() + name.slice(1)) as Capitalize<Name>;
}
