// What `tablewright compare` and the playground say of a table in each renderer.

import { type Feature, featureSummaries } from '../features/catalogue.js';
import type { Table, TableSettings } from '../input/table.js';
import type { Renderer } from '../renderer/renderer.js';
import { displayWidth } from '../text/text.js';
import { requiredFeatures } from './compare.js';

const BATCH_ROWS = 1_000;

/** The first rows of a table, with the features that all its rows need. */
export interface TablePreview {
  readonly table: Table;
  readonly needs: readonly Feature[];
  readonly rowCount: number;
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
): { output?: Output; losses: string[] } {
  const describe = (feature: Feature) =>
    `${shortFeatureName(feature)}: ${featureSummaries[feature].replace(/^./, (letter) => letter.toLowerCase())}`;
  const losses = needs.filter((feature) => !renderer.features[feature]?.value).map(describe);
  let output: Output;
  try {
    output = renderer.render(table, options);
  } catch (error) {
    return { losses: [...losses, `the whole table: ${(error as Error).message}`] };
  }
  if (typeof output === 'string' && renderer.extensions.length === 0) {
    const widest = output.split('\n').reduce((most, line) => Math.max(most, displayWidth(line)), 0);
    if (widest > width) losses.push(`fit: takes ${widest} columns where there are ${width}`);
  }
  return { output, losses };
}
