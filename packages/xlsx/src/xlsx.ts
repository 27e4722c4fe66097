import {
  type CommonOptions,
  checkOptions,
  defineRenderer,
  type FeatureClaims,
  is,
  type Table,
  TableError,
  type TableModel,
} from '@tablewright/core';
import { explain, writeBook } from './book.js';
import { checkGroups, mergeOptions, optionValidators, type SheetOptions } from './options.js';
import type { SheetModel } from './sheet/sheet.js';

/** A table, with the options of the sheet that it goes on. */
export interface Sheet<Data extends object = object> extends Table<Data>, SheetOptions {}

const features: FeatureClaims = {
  canAlignCellContainingColorCode: { value: true, note: 'The codes are dropped' },
  canAlignCellContainingNewline: true,
  canAlignCellContainingWideCharacter: true,
  canColor: true,
  canColspan: true,
  canCustomizeBorder: {
    value: true,
    note: 'In cell formats',
    options: { columnFormats: { 0: { border: 'double' } } },
  },
  canEscape: true,
  canFooter: true,
  canGroup: true,
  canHalign: true,
  canHalignIndividualCell: true,
  canHalignIndividualColumn: true,
  canHalignIndividualRow: true,
  canLink: true,
  canNestGroups: { value: true, note: 'By indents and outline levels' },
  canRowspan: true,
  canSetCellHeight: true,
  canSetCellHeightOfIndividualRow: true,
  canSetCellWidth: true,
  canSetCellWidthOfIndividualColumn: true,
  canTitle: true,
  canTree: { value: true, note: 'By indents and outline levels' },
  canValign: true,
  canValignIndividualCell: true,
  canValignIndividualColumn: true,
  canValignIndividualRow: true,
  canWrap: true,
  speed: 'slow',
};

/** Reads a table as `xlsx` does, and gives back its model. */
const reader = defineRenderer<object, TableModel>({
  name: 'xlsx',
  features,
  render: (table) => table,
});

function toSheet(table: TableModel, options: SheetOptions): SheetModel {
  const notes = reader.render((options.notes ?? []).map((note) => [note]));
  return { table, notes, options };
}

/** One table as an Excel workbook. */
export const xlsx = defineRenderer<SheetOptions, Uint8Array>({
  name: 'xlsx',
  features,
  extensions: ['.xlsx'],
  options: optionValidators,
  render(table, options) {
    checkGroups(options);
    return writeBook([toSheet(table, options)]);
  },
});

/** A workbook with a sheet for each table. `options` apply to every sheet, under its own. */
export function workbook(
  sheets: readonly Sheet[],
  options: SheetOptions & Omit<CommonOptions, 'sample'> = {},
): Uint8Array {
  checkOptions('workbook', options, {
    ...optionValidators,
    strict: is.boolean,
    nullText: is.string,
  });
  const { strict, nullText, ...shared } = options;
  checkGroups(shared);
  if (!Array.isArray(sheets) || !sheets.every((sheet) => Object.hasOwn(Object(sheet), 'rows'))) {
    throw new TableError('INVALID_INPUT', 'workbook: expected a list of sheets, each with "rows".');
  }
  const models = sheets.map((sheet, index) => {
    const fields = (isOption: boolean) =>
      Object.fromEntries(
        Object.entries(sheet).filter(
          ([name]) => Object.hasOwn(optionValidators, name) === isOption,
        ),
      );
    const own = fields(true);
    try {
      checkOptions('xlsx', own, optionValidators);
      checkGroups(own);
      const table = reader.render({ ...fields(false), rows: sheet.rows }, { strict, nullText });
      return toSheet(table, mergeOptions(shared, own));
    } catch (error) {
      throw explain(`Sheet ${index + 1}`, error);
    }
  });
  return writeBook(models);
}
