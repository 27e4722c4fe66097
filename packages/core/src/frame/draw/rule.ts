import { fillTo } from '../../plain/rule.js';
import { inStyle } from '../../text/style.js';
import type { BorderPlace, ChosenRule, FrameRow } from '../design.js';
import type { CellLines } from '../layout/cell-lines.js';
import { styleCode } from '../layout/style-codes.js';
import type { MeasuredTable } from '../measure/table.js';

/** The row on one side of a rule. Its cells are needed only if one of them may span. */
export interface AdjacentRow {
  readonly row: FrameRow;
  readonly cells?: readonly CellLines[];
}

type Piece = BorderPlace['piece'];

const TEE_NAMES: readonly Piece[] = ['junction', 'teeDown', 'teeUp', 'teeRight', 'teeLeft'];
/** Each box-drawing cross, and then its tees in that order. */
const TEES = '┼┬┴├┤╋┳┻┣┫╬╦╩╠╣╪╤╧╞╡╫╥╨╟╢┿┯┷┝┥╂┰┸┠┨╇┯┻┡┩╈┳┷┢┪';

function teeOf(cross: string, piece: Piece): string {
  const at = cross.length === 1 ? TEES.indexOf(cross) : -1;
  return at % 5 === 0 ? TEES[at + TEE_NAMES.indexOf(piece)]! : cross;
}

/** Draws a rule between two rows. A cell that spans both passes through it with a line of text. */
export function drawRule(
  { design, measurer, spacing }: MeasuredTable,
  widths: readonly number[],
  rule: ChosenRule,
  above: AdjacentRow | undefined,
  below: AdjacentRow | undefined,
): string {
  const count = widths.length;
  const bars = spacing.barsOf(design.border.body);
  const widthOf = (text: string) => measurer.builtInWidth(text);
  const fill = (width: number) => fillTo(width, rule.fill, measurer);
  const passingCell = (at: number) =>
    above?.cells?.[at] === below?.cells?.[at] ? above?.cells?.[at] : undefined;
  const isDivided = (side: AdjacentRow | undefined, at: number) =>
    side && (!side.cells || side.cells[at - 1] !== side.cells[at]);

  /** Which piece stands on the left of a column, by the lines that meet there. */
  function pieceAt(at: number): Piece {
    const [onLeft, onRight] = [passingCell(at - 1), passingCell(at)];
    if ((onLeft || at === 0) && (onRight || at === count)) return 'bar';
    if (at === 0 || at === count) return at === 0 ? 'left' : 'right';
    if (onLeft || onRight) return onLeft ? 'teeRight' : 'teeLeft';
    const [up, down] = [isDivided(above, at), isDivided(below, at)];
    if (!up && !down) return 'unjoined';
    return (up && down) || !above || !below ? 'junction' : down ? 'teeDown' : 'teeUp';
  }

  const pieces = bars.map((_, at) => pieceAt(at));
  const glyphs = pieces.map((piece, at) => {
    if (piece === 'bar' || design.dividerAt?.(at) === '') return bars[at]!;
    return (
      rule[piece] ??
      (piece === 'unjoined' ? fill(spacing.barWidths[at]!) : teeOf(rule.junction, piece))
    );
  });
  // The fill makes up for a glyph that is wider or narrower than the vertical line under it.
  const shortfall = (at: number) => spacing.barWidths[at]! - widthOf(glyphs[at]!);
  const drawPiece = rule.drawPiece ?? design.drawBorder;
  const draw = (text: string, piece: Piece, column: number) =>
    drawPiece?.(text, { piece, column, above: above?.row, below: below?.row }) ?? text;

  const code = styleCode(design.borderStyle, measurer);
  let line = '';
  /** The border since the last passing cell, to be styled in one piece. */
  let run = '';
  for (let at = 0; at < count; ) {
    run += draw(glyphs[at]!, pieces[at]!, at);
    const cell = passingCell(at);
    if (cell) {
      line += inStyle(run, code) + cell.nextLine().slice(cell.formatter.bar.length);
      run = '';
    } else {
      const [before, after] = spacing.paddings[at]!;
      const width =
        shortfall(at) + before + widths[at]! + after + (at === count - 1 ? shortfall(count) : 0);
      run += draw(fill(width), 'fill', at);
    }
    at += cell?.colSpan ?? 1;
  }
  return line + inStyle(run + draw(glyphs[count]!, pieces[count]!, count), code);
}
