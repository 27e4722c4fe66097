import type { FrameWriter } from '../../frame/draw/writer.js';
import { paintFrame } from '../../frame/frame.js';
import { toMeasuredFrame } from '../../frame/measured-frame.js';
import { CELL_BYTES, memoryGuard } from '../../memory.js';
import type { Section } from '../../model/model.js';
import { writeRows } from '../../renderer/writer.js';
import { sum } from '../arithmetic.js';
import { chooseWidths, growEvenly } from '../widths/choose.js';
import { ColumnWidths } from '../widths/column-widths.js';
import { firstRows, selectColumns, selectTable } from './select.js';
import type { FitWriter } from './writers.js';

interface Block {
  readonly columns: readonly number[];
  readonly writer: FrameWriter;
  /** The table's own body, as the writer measured it. */
  readonly body: Section;
}

/** Fits each block, and then widens the narrower ones so that they stack into one rectangle. */
function fitBlocks(whole: ColumnWidths, groups: readonly number[][]): Block[] {
  const { table, design } = whole.frame;
  const guard = memoryGuard();
  const fitted = groups.map((columns, turn) => {
    guard(table.body.texts.length * columns.length * CELL_BYTES);
    const part = {
      ...selectTable(whole.frame, columns),
      title: turn === 0 ? table.title : undefined,
    };
    const sizing = new ColumnWidths(toMeasuredFrame(part, design), whole.maxWidth);
    const { frame, bounds } = sizing;
    return { columns, frame, bounds, widths: chooseWidths(sizing) };
  });
  const widest = fitted.reduce(
    (most, { frame, widths }) => Math.max(most, frame.overhead + sum(widths)),
    0,
  );

  return fitted.map(({ columns, frame, bounds, widths }) => {
    const isKey = (at: number) => groups.every((group) => group.includes(columns[at]!));
    const max = bounds.max.map((limit, at) => (isKey(at) ? widths[at]! : limit));
    const room = Math.min(widest, whole.maxWidth) - frame.overhead;
    const writer = paintFrame(frame, design.trim ? widths : growEvenly(widths, max, room));
    return { columns, writer, body: frame.table.body };
  });
}

/** Where a page ends, if all are of about equal length. A span, or a heading and its row, stay on one. */
function pageEnd({ texts, details }: Section, start: number, pageRows: number): number {
  const left = texts.length - start;
  let end = start + Math.ceil(left / Math.max(1, Math.ceil(left / pageRows)));
  const isTied = () =>
    details.get(end - 1)?.role === 'heading' ||
    details.get(end)?.role === 'subtotal' ||
    details.get(end)?.cells.some((cell) => cell && cell.row < end);
  while (end < texts.length && isTied()) end++;
  return end;
}

function* writePages(
  blocks: readonly Block[],
  body: Section,
  footer: Section,
  keyCount: number,
  pageRows: number,
  begin: (block: Block) => string,
): Generator<string> {
  const hasValues = ({ texts }: Section) => texts.some((row) => row.slice(keyCount).some(Boolean));
  const nothing = firstRows(footer, 0);
  let start = 0;
  do {
    const end = pageEnd(body, start, pageRows);
    const page = { ...body, texts: body.texts.slice(start, end) };
    for (const block of blocks) {
      const totals = end === body.texts.length && selectColumns(footer, block.columns);
      // Totals stand only under the blocks that have some.
      const hasFooter = totals && (hasValues(totals) || !hasValues(footer));
      yield begin(block);
      const row = (_: Section, index: number) => block.writer.row(block.body, start + index);
      yield* writeRows({ row }, page);
      yield block.writer.foot(hasFooter ? totals : nothing);
    }
    start = end;
  } while (start < body.texts.length);
}

/**
 * Writes groups of columns one under another, for `pageRows` rows at a time. A stream cannot go
 * back for the second group, so there each batch of rows also ends a page.
 */
export function openBlocks(
  whole: ColumnWidths,
  groups: readonly number[][],
  keyCount: number,
  pageRows: number,
): FitWriter {
  const { table, design } = whole.frame;
  const blocks = fitBlocks(whole, groups);
  const gap = design.border.top || design.border.bottom ? '\n' : '\n\n';
  const nothing = firstRows(table.footer, 0);
  let written = 0;

  const begin = ({ writer }: Block) =>
    (written > 0 ? gap : '') + (written++ < blocks.length ? writer.head : writer.restart());
  const pages = (body: Section, footer: Section) => {
    const parts = blocks.map((block) =>
      body === table.body ? block : { ...block, body: selectColumns(body, block.columns) },
    );
    return writePages(parts, body, footer, keyCount, pageRows, begin);
  };

  const atOnce = table.bodyIs === 'whole';
  return {
    head: '',
    row: (section, index) => (atOnce || index > 0 ? '' : [...pages(section, nothing)].join('')),
    foot: (footer) =>
      atOnce
        ? pages(table.body, footer)
        : footer.texts.length > 0 || written === 0
          ? pages(nothing, footer)
          : '',
    note: (text) => blocks.at(-1)!.writer.note(text),
  };
}
