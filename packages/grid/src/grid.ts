import {
  defineRenderer,
  isNumericColumn,
  type TableModel,
  type TableWriter,
} from '@tablewright/core';
import { designFor } from './design.js';
import { features } from './features.js';
import { openFitted } from './fitted.js';
import { openLimited } from './limit.js';
import { type GridOptions, optionRules } from './options.js';
import { resolveTheme } from './themes.js';
import { openVertical } from './vertical.js';
import { withNote } from './writers.js';

/** Terminal tables with every feature: spans, fitting, themes. */
export const grid = defineRenderer<GridOptions>({
  name: 'grid',
  features,
  options: optionRules,
  open,
});

function open({ caption, ...table }: TableModel, options: GridOptions): TableWriter {
  const theme = resolveTheme(options.theme);
  const design = designFor(options, theme);
  const fit = (part: TableModel) => openFitted(part, design, options);
  const arrange = (part: TableModel) =>
    options.vertical && hasRecords(part)
      ? openVertical(part, theme.header, fit)
      : fit(alignNumbers(part));
  const writer =
    options.maxRows === undefined ? arrange(table) : openLimited(table, options.maxRows, arrange);
  return caption ? withNote(writer, () => caption) : writer;
}

function hasRecords({ columns, body }: TableModel): boolean {
  return columns.length > 0 && body.texts.length > 0;
}

function alignNumbers(table: TableModel): TableModel {
  const columns = table.columns.map((column, at) =>
    !column.align && isNumericColumn(table.body, at)
      ? { ...column, align: 'right' as const }
      : column,
  );
  return { ...table, columns };
}
