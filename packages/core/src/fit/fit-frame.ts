import { translateDeprecated } from '../frame/deprecated-settings.js';
import type { FrameDesign } from '../frame/design.js';
import type { TableModel } from '../model/model.js';
import { isNumericColumn } from '../model/numeric.js';
import type { TableWriter } from '../renderer/writer.js';
import { openFitted } from './arrange/fitted.js';
import { openLimited } from './arrange/max-rows.js';
import { withNote } from './arrange/writers.js';
import type { FitOptions } from './options.js';
import { subtableDrawer } from './subtables.js';

/** A caption may run past a table narrower than this, rather than be wrapped to a sliver. */
const NOTE_WIDTH = 72;

/** Like `drawFrame`, but fits the table within `maxWidth` and puts numbers on the right. */
export function fitFrame(
  table: TableModel,
  design: FrameDesign,
  options: FitOptions = {},
): TableWriter {
  return fitTable(table, translateDeprecated(design), options);
}

/** `fitFrame` for a design without deprecated settings, which then need not be bundled. */
export function fitTable(
  { caption, ...table }: TableModel,
  given: FrameDesign,
  options: FitOptions,
): TableWriter {
  const { maxWidth = Infinity, maxRows } = options;
  const design = {
    noteWidth: Math.min(maxWidth, NOTE_WIDTH),
    linksUrls: given.text?.color,
    ...given,
  };
  design.subtables ??= subtableDrawer(design, options, fitTable);

  const arrange = (part: TableModel) => openFitted(alignNumbers(part), design, options);
  const writer = maxRows === undefined ? arrange(table) : openLimited(table, maxRows, arrange);
  return caption ? withNote(writer, () => caption) : writer;
}

function alignNumbers(table: TableModel): TableModel {
  const columns = table.columns.map((column, at) =>
    !column.align && isNumericColumn(table.body, at)
      ? { ...column, align: 'right' as const }
      : column,
  );
  return { ...table, columns };
}
