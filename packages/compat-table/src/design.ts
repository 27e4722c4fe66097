import { displayWidth, type FrameDesign, type FrameRow } from '@tablewright/core';
import type { ChosenRule } from '@tablewright/core/internal';
import type { BorderConfig, DrawLinePredicate } from './api.js';

export interface FrameLines {
  readonly border: BorderConfig;
  /** For each column boundary, the edges among them, whether it has a vertical line. */
  readonly verticals: readonly boolean[];
  readonly drawHorizontalLine: DrawLinePredicate;
  readonly rowCount: number;
  /** Whether a spanning cell takes the place of a vertical line. */
  readonly spansDivider: boolean;
  /** A line with nothing in it is an empty line, but at the top it is otherwise left out. */
  readonly keepsEmptyTop: boolean;
  /** The width of a column with its padding. */
  outerWidth(column: number): number;
}

const isCrossedBelow = ({ details, index }: FrameRow) =>
  details?.cells.some((cell) => cell && cell.row + cell.rowSpan - 1 > index);

/** How core's painter draws the lines of a table whose cells are already wrapped. */
export function designOf(lines: FrameLines): FrameDesign {
  const { border, verticals, drawHorizontalLine, rowCount, outerWidth } = lines;
  // The painter makes a rule as wide as the rows, while `table` draws the parts just as they are
  // given. That is kept, except where a span would make it wrong.
  const isAsGiven = !lines.spansDivider || displayWidth(border.bodyJoin) === 1;
  const [top, join, bottom] = (['top', 'join', 'bottom'] as const).map((line): ChosenRule => {
    const fill = border[`${line}Body`];
    return {
      left: border[`${line}Left`],
      fill,
      junction: border[`${line}Join`],
      right: border[`${line}Right`],
      teeDown: border.joinMiddleDown,
      teeUp: border.joinMiddleUp,
      teeLeft: border.joinMiddleLeft,
      teeRight: border.joinMiddleRight,
      drawPiece:
        isAsGiven && displayWidth(fill) === 1
          ? (text, { piece, column }) => (piece === 'fill' ? fill.repeat(outerWidth(column)) : text)
          : undefined,
    };
  });
  // Text that passes through a rule must stand in its column, whatever the widths of the parts.
  const { bodyJoin, joinBody, joinMiddleLeft } = border;
  const teeLeft =
    displayWidth(joinMiddleLeft) === displayWidth(bodyJoin) ? joinMiddleLeft : bodyJoin;
  const crossed = { ...join!, fill: joinBody || ' ', teeLeft, drawPiece: undefined };

  const isTopEmpty = ({ details }: FrameRow) =>
    verticals.every((isDrawn, at) => {
      const isLast = at === verticals.length - 1;
      const junction = (details?.cells[at]?.column ?? at) < at ? top!.fill : top!.junction;
      const corner = at === 0 ? top!.left : isLast ? top!.right : junction;
      return !(isDrawn && corner) && (isLast || !top!.fill || outerWidth(at) === 0);
    });

  return {
    border: { body: { left: border.bodyLeft, divider: border.bodyJoin, right: border.bodyRight } },
    overflow: 'spill',
    finalNewline: true,
    dividerAt: (column) => (verticals[column] ? undefined : ''),
    rulesBetween(above, below) {
      if (!drawHorizontalLine(below?.index ?? rowCount, rowCount)) return undefined;
      if (!above) return lines.keepsEmptyTop || !isTopEmpty(below!) ? top : undefined;
      return !below ? bottom : isCrossedBelow(above) ? crossed : join;
    },
  };
}
