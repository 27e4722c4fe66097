import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

const CONDITIONS = new Set(['node', 'import']);

function isRenderer(value: unknown): value is AnyRenderer {
  const { name, features, render, stream } = Object(value);
  return (
    typeof name === 'string' &&
    Boolean(features) &&
    [render, stream].every((method) => typeof method === 'function')
  );
}

/** A renderer written without `defineRenderer` may list no endings or options. */
function completed(renderer: AnyRenderer): AnyRenderer {
  const { name, features, extensions = [], optionNames = [] } = renderer;
  const [render, stream] = [renderer.render.bind(renderer), renderer.stream.bind(renderer)];
  return { name, features, extensions, optionNames, render, stream } as AnyRenderer;
}

/** Finds a file, a package's folder, or else a package as a program in the current folder would. */
async function locate(specifier: string): Promise<string> {
  const path = resolve(specifier);
  const manifest = join(path, 'package.json');
  const isFolder = existsSync(manifest);
  if (!isFolder && existsSync(path) && statSync(path).isFile()) return pathToFileURL(path).href;

  const { moduleResolve } = await import('import-meta-resolve');
  try {
    if (!isFolder)
      return moduleResolve(specifier, pathToFileURL(resolve('package.json')), CONDITIONS).href;
    // A package is entered by its own name, so that its `exports` count.
    const { name, exports, main = 'index.js' } = JSON.parse(readFileSync(manifest, 'utf8'));
    return moduleResolve(exports ? name : `./${main}`, pathToFileURL(manifest), CONDITIONS).href;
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
  return { renderer: completed(renderer), read: module.read };
}
