import type { Section, TableModel } from '../model/model.js';
import type { TableWriter } from '../renderer/writer.js';
import { type Band, layOutBands } from './bands.js';
import type { FrameDesign, Part } from './design.js';
import type { Neighbour } from './draw-rule.js';
import type { Layout } from './layout.js';
import type { MeasuredSection } from './measure.js';
import { MeasuredTable } from './measured-table.js';
import { PlainRows } from './plain-rows.js';
import { Ruling } from './ruling.js';
import { Seating } from './seating.js';
import { NO_SPANS, Strokes } from './strokes.js';

export interface FrameWriter extends TableWriter {
  foot(footer: Section): string;
  /** Further lines of text under the frame, set like its caption. */
  note(text: string | undefined): string;
}

/** What the next row needs to know of the one just drawn. */
interface Drawn {
  readonly part: Part;
  readonly boxes: Neighbour;
  readonly wantsRule: boolean;
  readonly tall: boolean;
}

const PLAIN: Drawn = { part: 'body', boxes: NO_SPANS, wantsRule: false, tall: false };

/** Draws a frame from top to bottom. Each row draws the rule above it, as only then is that known. */
class Painter implements FrameWriter {
  readonly head: string;

  readonly #seating: Seating;
  readonly #ruling: Ruling;
  readonly #strokes: Strokes;
  readonly #rowStyle: FrameDesign['rowStyle'];
  readonly #frameWidth: number;
  #plainRows: PlainRows | undefined;

  #source: Section;
  #body: MeasuredSection;
  /** Rows already laid out because a span ties them to one above, the next one last. */
  #waiting: Band[] = [];
  #above: Drawn | undefined;

  constructor(
    private readonly layout: MeasuredTable,
    widths: readonly number[],
  ) {
    const { table, title } = layout;
    this.#ruling = new Ruling(layout.design);
    this.#strokes = new Strokes(layout, widths);
    this.#seating = new Seating(layout, widths, this.#strokes.bars);
    this.#rowStyle = layout.design.rowStyle;
    this.#frameWidth = widths.reduce((sum, width) => sum + width, widths.length && layout.overhead);
    this.#source = table.body;
    this.#body = layout.body;
    this.head =
      (title ? this.#section(title) : this.note(table.title)) + this.#section(layout.header);
  }

  row(section: Section, index: number): string {
    if (section !== this.#source) {
      this.#source = section;
      this.#body = this.layout.measure(section);
    }
    const body = this.#body;
    const line =
      this.#above === PLAIN && this.#isPlain(body, index)
        ? this.#plainRows?.draw(body, index)
        : undefined;
    if (line === undefined) return this.#row(body, index);
    const rule = this.#ruling.within(body, index, false);
    return rule ? this.#strokes.rule(rule, NO_SPANS, NO_SPANS) + line : line;
  }

  foot(footer: Section): string {
    const { layout } = this;
    const { border, ruleLoneHeader } = layout.design;
    let text = this.#section(
      footer === layout.table.footer ? layout.footer : layout.measure(footer),
    );
    const above = this.#above;
    if (ruleLoneHeader && above?.part === 'header')
      text += this.#strokes.rule(border.headerRule, above.boxes, NO_SPANS);
    if (above) text += this.#strokes.rule(border.bottom, above.boxes, undefined);
    return text + this.note(layout.table.caption);
  }

  note(text: string | undefined): string {
    return this.#strokes.note(text, this.#frameWidth);
  }

  #isPlain(body: MeasuredSection, index: number): boolean {
    return body.irregular[index] === 0 && !this.#rowStyle?.(body.offset + index, 'body');
  }

  #section(section: MeasuredSection): string {
    return section.texts.map((_, index) => this.#row(section, index)).join('');
  }

  /** The general path: any row, after any other. */
  #row(section: MeasuredSection, index: number): string {
    const { design, table } = this.layout;
    if (table.columns.length === 0) return '';
    if (this.#waiting.length === 0)
      this.#waiting = layOutBands(section, index, this.#seating, this.#ruling).reverse();
    const band = this.#waiting.pop()!;
    const { part } = section;
    const above = this.#above;
    const tall = band.height > 1 && part !== 'title';
    const boxes = section.details.has(index) ? band.boxes : NO_SPANS;

    const continues = above?.part === part;
    const rule = continues
      ? this.#ruling.within(section, index, above.wantsRule)
      : this.#ruling.before(part, above?.part);
    let text = this.#strokes.rule(rule, above?.boxes, boxes);
    if (design.spaceTallRows && part === 'body' && (above?.tall || (tall && continues && !rule)))
      text += this.#strokes.spacer();
    if (!design.hideHeader || part !== 'header') text += this.#strokes.band(band, part);

    this.#above = { part, boxes, wantsRule: this.#ruling.wantsBelow(section, index), tall };
    // A plain row that came out one line high shows that those after it can take the fast path.
    if (part === 'body' && !tall && this.#isPlain(section, index)) {
      this.#plainRows ??= new PlainRows(
        this.#seating,
        this.#seating.of(section, index),
        this.#strokes,
      );
      this.#above = PLAIN;
    }
    return text;
  }
}

/** Measures a table for a design. Choose widths from the result, and then call `paintFrame`. */
export function measureFrame(table: TableModel, design: FrameDesign): Layout {
  return new MeasuredTable(table, design);
}

/**
 * Draws a measured table with columns of the given text widths, by default those that wrap nothing.
 * A column too narrow for one of its graphemes is widened, so the frame always holds.
 */
export function paintFrame(layout: Layout, widths?: readonly number[]): FrameWriter {
  const { design, natural } = layout;
  const measured = layout as MeasuredTable;
  if (!widths) return new Painter(measured, natural.widths(layout.headroom()));
  const wraps =
    design.overflow !== 'spill' && natural.widths(widths).some((width, at) => width > widths[at]!);
  return new Painter(measured, wraps ? layout.narrowest().widths(widths) : widths);
}

/** Measures and draws a table at its natural width. */
export function drawFrame(table: TableModel, design: FrameDesign): FrameWriter {
  return paintFrame(measureFrame(table, design));
}
