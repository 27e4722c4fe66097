import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatValue, TableError } from '@tablewright/core';
import type { AnyRenderer } from './renderers.js';
import { misuse } from './usage/flags.js';

export interface Plugin {
  readonly renderer: AnyRenderer;
  /** Reads the renderer's output back, for conformance. */
  readonly read: unknown;
}

type Exports = Readonly<Record<string, unknown>>;

function isRenderer(value: unknown): value is AnyRenderer {
  const { name, features, render, stream } = Object(value);
  return (
    typeof name === 'string' &&
    Boolean(features) &&
    [render, stream].every((method) => typeof method === 'function')
  );
}

/** Finds a file, or else a package as a program in the current folder would. */
async function locate(specifier: string): Promise<string> {
  if (specifier.startsWith('file:')) return specifier;
  const path = resolve(specifier);
  const isPath = /^[./\\]|^[a-z]:|\.[cm]?[jt]s$/i.test(specifier) && existsSync(path);
  if (isPath && !existsSync(resolve(path, 'package.json'))) return pathToFileURL(path).href;

  const { resolve: resolveImport } = await import('import-meta-resolve');
  const manifest = resolve(isPath ? path : '.', 'package.json');
  // A package in a folder is entered by its own name, so that its `exports` count.
  const {
    name,
    exports,
    main = 'index.js',
  } = isPath ? createRequire(manifest)(manifest) : ({} as Exports);
  const entry = !isPath ? specifier : exports ? name : `./${main}`;
  try {
    return resolveImport(entry, pathToFileURL(manifest).href);
  } catch (cause) {
    const message = `Cannot find the plugin ${specifier}. Give the path of a built file, or install the package in this folder.`;
    throw new TableError('MISSING_PACKAGE', message, { cause });
  }
}

/** Loads a module whose default export, or only renderer, is the one to use. */
export async function loadPlugin(specifier: string): Promise<Plugin> {
  const url = await locate(specifier);
  const module: Exports = await import(url).catch((cause) => {
    const missing = /^Cannot find package '(.+?)'/.exec(cause?.message)?.[1];
    const reason = missing ? `it needs ${missing}. Install that beside it.` : formatValue(cause);
    throw new TableError('IO_FAILED', `Cannot load the plugin ${specifier}: ${reason}`, { cause });
  });
  const exported = [...new Set(Object.values(module).filter(isRenderer))];
  const renderer = [
    module.default,
    Object(module.default).default,
    exported.length === 1 && exported[0],
  ].find(isRenderer);
  if (!renderer) {
    throw misuse(
      `The plugin ${specifier} exports no renderer. Give it "export default defineRenderer({ … })".`,
    );
  }
  return { renderer, read: module.read };
}
