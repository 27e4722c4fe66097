import { readdirSync } from 'node:fs';
import type { Renderer } from '@tablewright/core';

export const packagesFolder = new URL('../../packages/', import.meta.url);

/** A package is a renderer if it exports one that is named after its folder. */
async function rendererIn(name: string): Promise<{ exportName: string; renderer: Renderer }[]> {
  const exported: Record<string, Partial<Renderer>> = await import(
    new URL(`${name}/dist/index.js`, packagesFolder).href
  );
  return Object.entries(exported)
    .filter(([key, value]) => key !== 'default' && value.name === name && value.features)
    .map(([exportName, renderer]) => ({ exportName, renderer: renderer as Renderer }));
}

export const packageNames = readdirSync(packagesFolder);

// The command is no library, and the drop-ins have their originals' entry points.
const names = packageNames.filter((name) => !/^(?:cli$|compat-)/.test(name));

/** The built renderers of the repository, so that a new one is measured without being listed. */
export const allRenderers = (await Promise.all(names.map(rendererIn))).flat();

/** Workbooks have a suite of their own. */
export const textRenderers = allRenderers.filter(({ renderer }) => renderer.name !== 'xlsx');
