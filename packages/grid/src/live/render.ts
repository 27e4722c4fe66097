import {
  defineRenderer,
  type FrameDesign,
  fitFrame,
  measureFrame,
  type TableInput,
  type TableModel,
  type TableWriter,
} from '@tablewright/core';
import { joinChunks, memoryGuard } from '@tablewright/core/internal';
import { designFor } from '../design.js';
import { features } from '../features.js';
import { type GridOptions, optionValidators } from '../options.js';
import { type PrintOptions, printSettings } from '../print.js';
import { type Block, isRule } from './blocks.js';
import type { KeptColumns } from './kept-columns.js';
import { SteadyWidths } from './steady-widths.js';

/** More lines than this are not kept together. Some layouts write all their rows in one piece. */
const TALLEST_BLOCK = 8;

/** Renders as `printTable` does, for the terminal as it is now, but with steady columns. */
export function steadyRenderer(
  options: PrintOptions,
  columns: KeptColumns,
): (input: TableInput) => Block[] {
  const widths = new SteadyWidths();
  const renderer = defineRenderer<GridOptions, string[]>({
    name: 'liveTable',
    features,
    options: optionValidators,
    render(given, settings) {
      widths.begin(settings.maxWidth);
      const table = columns.apply(given);
      const design = designFor(settings);
      const adjustWidths: FrameDesign['adjustWidths'] = (wanted, part) =>
        widths.adjust(wanted, measureFrame(part, design));
      return piecesOf(fitFrame(table, { ...design, adjustWidths }, settings), table);
    },
  });
  return (input) => {
    const { settings, toLines } = printSettings('liveTable', options);
    const sample = columns.sampleFor(input);
    if (sample) renderer.render(sample, settings);
    return toBlocks(renderer.render(input, settings), toLines);
  };
}

/** What is above the rows, each row, and what is below them. */
function piecesOf(writer: TableWriter, { body, footer }: TableModel): string[] {
  const guard = memoryGuard('OUTPUT_TOO_LARGE');
  const rows = body.texts.map((_, index) => {
    const text = writer.row(body, index);
    guard(2 * text.length);
    return text;
  });
  const foot = writer.foot(footer);
  return [writer.head, ...rows, typeof foot === 'string' ? foot : joinChunks(foot)];
}

function toBlocks(pieces: readonly string[], toLines: (text: string) => string): Block[] {
  const first = pieces.findIndex(Boolean);
  // Each piece but the first starts with the newline that ends the one before.
  const linesByPiece = pieces.map((piece, at) =>
    piece
      ? toLines(piece)
          .split('\n')
          .slice(at === first ? 0 : 1, -1)
      : [],
  );
  // The rule under the header comes with the first row, and must stay when that row is left out.
  const [head, firstRow] = linesByPiece as [string[], string[]];
  if (firstRow.length > 1 && isRule(firstRow[0]!)) head.push(firstRow.shift()!);

  return linesByPiece.flatMap((lines, at) => {
    if (lines.length > TALLEST_BLOCK) return lines.map((line) => ({ lines: [line], isRow: true }));
    return lines.length > 0 ? [{ lines, isRow: at > 0 && at < pieces.length - 1 }] : [];
  });
}
