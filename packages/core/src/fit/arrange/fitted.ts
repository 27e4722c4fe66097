import type { FrameDesign } from '../../frame/design.js';
import { paintFrame } from '../../frame/frame.js';
import { toMeasuredFrame } from '../../frame/measured-frame.js';
import type { TableModel } from '../../model/model.js';
import type { FitOptions } from '../options.js';
import { chooseWidths } from '../widths/choose.js';
import { ColumnWidths } from '../widths/column-widths.js';
import { openBlocks } from './blocks.js';
import { chooseColumns } from './column-choice.js';
import { labelsOf } from './labels.js';
import { openRecords, readsBetterAsRecords } from './records.js';
import { keysRepeat, withRowNumbers } from './row-numbers.js';
import { selectColumns } from './select.js';
import { type FitWriter, openChanged, withNote } from './writers.js';

/** With `auto`, a block has no more rows than fit a small screen, so that its header stays near. */
const PAGE_ROWS = 20;

/** Opens a table within `maxWidth`: in one frame if it is readable there, else as `tooWide` says. */
export function openFitted(table: TableModel, design: FrameDesign, options: FitOptions): FitWriter {
  const { maxWidth = Infinity, tooWide = 'continue', keyColumns = 1, vertical } = options;
  const squeeze = (part: TableModel) => openFitted(part, design, { maxWidth, tooWide: 'squeeze' });
  if (vertical && table.columns.length > 0 && table.body.texts.length > 0)
    return openRecords(table, design, maxWidth, squeeze);

  const sizing = new ColumnWidths(toMeasuredFrame(table, design), maxWidth);
  const paint = () => paintFrame(sizing.frame, chooseWidths(sizing));
  if (sizing.fits(sizing.unwrapped) || table.columns.length < 2) return paint();
  const { numbers, words, sentences } = sizing.minimums;
  if (sizing.fits(tooWide === 'auto' ? sentences : words)) return paint();

  if (tooWide === 'squeeze') {
    const canDropPadding = design.padding !== 0 && design.border.body.divider !== '';
    return sizing.fits(numbers) || !canDropPadding
      ? paint()
      : openFitted(table, { ...design, padding: 0 }, options);
  }
  const choice = chooseColumns(sizing, keyColumns);
  if (tooWide === 'hide') {
    const shown = choice.shown();
    const hidden = labelsOf(table).filter((_, at) => !shown.includes(at));
    if (hidden.length === 0) return paint();
    const columns = shown.map((at) => table.columns[at]!);
    const writer = openChanged(table, columns, (section) => selectColumns(section, shown), squeeze);
    const count = hidden.length === 1 ? '1 column' : `${hidden.length} columns`;
    return withNote(writer, () => `${count} hidden: ${hidden.join(', ')}`);
  }
  const blocks = choice.blocks();
  const keyCount = choice.keys.length;
  if (blocks.length === 1) return paint();
  if (tooWide === 'continue') return openBlocks(sizing, blocks, keyCount, Infinity);
  if (readsBetterAsRecords(table, blocks, keyCount, maxWidth))
    return openRecords(table, design, maxWidth, squeeze);
  if (keyCount === 0 || !keysRepeat(table.body, keyCount))
    return openBlocks(sizing, blocks, keyCount, PAGE_ROWS);
  return openChanged(
    table,
    [{ align: 'right' }, ...table.columns],
    (section) => withRowNumbers(section, table),
    (numbered) => openFitted(numbered, design, { ...options, keyColumns: keyCount + 1 }),
  );
}
