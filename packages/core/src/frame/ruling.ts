import type { PlacedCell } from '../model/model.js';
import type { BorderRule } from './border.js';
import type { FrameDesign, Part } from './design.js';
import type { MeasuredSection } from './measure.js';

const spans = (cell: PlacedCell | undefined): cell is PlacedCell =>
  cell !== undefined && cell.colSpan * cell.rowSpan > 1;

/** Decides which rule, if any, stands above a row. */
export class Ruling {
  readonly #ruleAbove: FrameDesign['ruleAbove'];

  constructor(private readonly design: FrameDesign) {
    this.#ruleAbove = design.ruleAbove;
  }

  /** The rule above the first row of a part. */
  before(part: Part, previous: Part | undefined): BorderRule | undefined {
    const { border } = this.design;
    if (!previous) return border.top;
    if (previous === 'title') return border.titleRule;
    return part === 'footer' && previous === 'body' ? border.footerRule : border.headerRule;
  }

  /** The rule above any other row. `asked` says that the row above wants one. */
  within(section: MeasuredSection, index: number, asked: boolean): BorderRule | undefined {
    const ruled =
      asked ||
      this.#ruleAbove?.(section.offset + index, section.kind) ||
      (section.irregular[index] && this.#startsSpan(section, index));
    return ruled ? this.design.border.rowRule : undefined;
  }

  wantsBelow({ details }: MeasuredSection, index: number): boolean {
    const row = details.get(index);
    if (!row) return false;
    const ends = (cell: PlacedCell | undefined) =>
      spans(cell) && cell.row + cell.rowSpan - 1 === index;
    return row.ruleAfter ?? Boolean(this.design.ruleSpans && row.cells.some(ends));
  }

  #startsSpan({ details }: MeasuredSection, index: number): boolean | undefined {
    return (
      this.design.ruleSpans &&
      details.get(index)?.cells.some((cell) => spans(cell) && cell.row === index)
    );
  }
}
