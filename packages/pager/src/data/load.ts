import { defineRenderer, type RowSource, type StreamInput } from '@tablewright/core';
import type { Settings } from '../options.js';
import { PacedRows } from './paced-rows.js';
import { Sheet } from './sheet.js';

/** A table that is being read. */
export interface Loading {
  readonly sheet: Sheet;
  /** Reads the rows into the sheet, calling `onGrowth` now and then. */
  read(onGrowth?: () => void): Promise<void>;
  /** Stops reading and lets go of the source. */
  release(): Promise<void>;
}

/** A renderer that draws nothing: it is how core hands over its model, a few rows at a time. */
const collectorFor = (sheet: Sheet) =>
  defineRenderer({
    name: 'pageTable',
    features: {
      canAlignCellContainingNewline: true,
      canColor: true,
      canGroup: true,
      canHalign: true,
      canHalignIndividualCell: true,
      canHalignIndividualColumn: true,
      canHalignIndividualRow: true,
      canNestGroups: true,
      canSetCellWidth: true,
      canSetCellWidthOfIndividualColumn: true,
      canStream: true,
      canTree: true,
      canWrap: true,
    },
    open(table) {
      sheet.begin(table);
      // The stream yields only when it has text to give.
      const signal = '.';
      return {
        head: signal,
        addColumns: (columns) => sheet.addColumns(columns),
        row(section, index) {
          sheet.addRow(section, index);
          return signal;
        },
        foot(footer) {
          sheet.addFooter(footer);
          return signal;
        },
      };
    },
  });

/** A Map is iterable too, but core makes its rows. */
const isIterable = (rows: unknown): rows is RowSource =>
  typeof rows === 'object' &&
  rows !== null &&
  !(rows instanceof Map) &&
  (Symbol.iterator in rows || Symbol.asyncIterator in rows);

export function load(input: StreamInput, settings: Settings): Loading {
  const bare = isIterable(input);
  const rows: unknown = bare ? input : input?.rows;
  // Input of any other shape goes to core as it is, which reads it or says what is wrong with it.
  const paced = isIterable(rows) ? new PacedRows(rows) : undefined;
  const sheet = new Sheet(settings, {
    namesInFirstRow: () => bare && !settings.addHeader && typeof paced?.first === 'object',
    expectedRows: Array.isArray(rows) ? rows.length : undefined,
  });
  const table = paced ? { ...(bare ? {} : input), rows: paced } : input;
  const release = async () => paced?.release();

  async function read(onGrowth?: () => void): Promise<void> {
    for await (const _ of collectorFor(sheet).stream(table, { nullText: settings.undef })) {
      if (sheet.overflowed) break;
      onGrowth?.();
    }
    sheet.complete = true;
    if (sheet.overflowed) await release();
  }

  return { sheet, read, release };
}
