// What `tablewright compare` and the playground say of a table in each renderer.

import {
  displayWidth,
  type Feature,
  type Renderer,
  requiredFeatures,
  type Table,
  type TableSettings,
} from '@tablewright/core';
import { lossWithout } from './losses.js';

const BATCH_ROWS = 1_000;

/** The first rows of a table, with the features that all its rows need. */
export interface TablePreview {
  readonly table: Table;
  readonly needs: readonly Feature[];
  readonly rowCount: number;
}

/** Something that a renderer gives up: the name of what it lacks, and what comes of that. */
export interface Loss {
  readonly name: string;
  readonly effect: string;
}

/** `canAlignDecimal` as `align-decimal`. */
export const shortFeatureName = (feature: string): string =>
  feature.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`).replace(/^can-/, '');

/** Reads a table to its end, and keeps no more than `limit` rows. */
export async function previewTable<Data extends object>(
  table: TableSettings<Data> & { readonly rows: Iterable<Data> | AsyncIterable<Data> },
  limit: number,
): Promise<TablePreview> {
  const needs = new Set<Feature>();
  const first: Data[] = [];
  const withRows = (rows: Data[]) => ({ ...table, rows }) as Table;
  let batch: Data[] = [];
  let rowCount = 0;
  const checkBatch = () => {
    for (const feature of requiredFeatures(withRows(batch))) needs.add(feature);
    batch = [];
  };
  for await (const row of table.rows) {
    if (rowCount++ < limit) first.push(row);
    if (batch.push(row) === BATCH_ROWS) checkBatch();
  }
  if (batch.length > 0 || rowCount === 0) checkBatch();
  return { table: withRows(first), needs: [...needs], rowCount };
}

/**
 * Renders a preview, and lists what the renderer gives up: each feature that it lacks, and staying
 * within `width` columns. There is no output if it refuses the table.
 */
export function tryRenderer<Output>(
  renderer: Renderer<object, Output>,
  { table, needs }: TablePreview,
  options: object,
  width: number,
): { output?: Output; losses: Loss[] } {
  const losses = needs
    .filter((feature) => !renderer.features[feature]?.value)
    .map((feature) => ({ name: shortFeatureName(feature), effect: lossWithout(feature) }));
  let output: Output;
  try {
    output = renderer.render(table, options);
  } catch (error) {
    return { losses: [...losses, { name: 'the whole table', effect: (error as Error).message }] };
  }
  if (typeof output === 'string' && renderer.extensions.length === 0) {
    const widest = output.split('\n').reduce((most, line) => Math.max(most, displayWidth(line)), 0);
    if (widest > width)
      losses.push({ name: 'fit', effect: `takes ${widest} columns where there are ${width}` });
  }
  return { output, losses };
}
