import { readTable } from '@tablewright/read';
import {
  previewTable,
  type TablePreview,
} from '../../../../packages/cli/src/compare/try-renderer.js';
import type { Source } from '../types.js';
import { isTableCode, readTableCode } from './table-code.js';

export interface Input {
  readonly preview: TablePreview;
  /** For data that was read, the same with numbers as numbers. */
  readonly typed?: TablePreview;
  readonly notices: readonly string[];
  readonly helpers?: readonly string[];
}

const SHOWN_ROWS = 10;
/** A browser ends the whole tab when a worker runs out of memory. */
const MAX_MEGABYTES = 50;

export async function readSource(source: Source): Promise<Input> {
  if ('text' in source && isTableCode(source.text)) {
    const { table, helpers } = readTableCode(source.text);
    return { preview: await previewTable(table, Infinity), notices: [], helpers };
  }
  if ('file' in source && source.file.size > MAX_MEGABYTES * 1e6) {
    throw new Error(
      `${source.file.name} is over ${MAX_MEGABYTES} MB, the most that this page reads. "tablewright compare FILE" reads larger files.`,
    );
  }
  const notices = new Set<string>();
  async function read(types: boolean): Promise<TablePreview> {
    const table = await readTable('file' in source ? source.file : source, { types });
    for (const { message } of table.notices) notices.add(message);
    return previewTable(table, SHOWN_ROWS);
  }
  return { preview: await read(false), typed: await read(true), notices: [...notices] };
}
