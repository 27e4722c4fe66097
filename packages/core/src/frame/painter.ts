import type { Section, TableModel } from '../model/model.js';
import type { TableWriter } from '../renderer/writer.js';
import { inStyle, openStyle } from '../text/style.js';
import { type Band, layOutBands } from './bands.js';
import type { Bars, Rule } from './border.js';
import type { FrameDesign } from './design.js';
import { Layout } from './layout.js';
import type { MeasuredSection } from './measure.js';
import { noteLines } from './notes.js';
import { PlainRows } from './plain-rows.js';
import { drawRule, type Neighbour } from './rules.js';

export interface FrameWriter extends TableWriter {
  foot(footer: Section): string;
  /** Further lines of text under the frame, set like its caption. */
  note(text: string | undefined): string;
}

const NO_SPANS: Neighbour = [];

/** Draws a frame from top to bottom. Each row draws the rule above it, as only then is that known. */
class Painter implements FrameWriter {
  readonly head: string;

  readonly #design: FrameDesign;
  readonly #cellWidths: readonly number[];
  readonly #frameWidth: number;
  readonly #ink: string;
  readonly #plainRows: PlainRows | undefined;
  readonly #plainRules = new Map<Rule, string>();

  #source: Section;
  #body: MeasuredSection;
  /** Rows already laid out because a span ties them to one above, the next one last. */
  #waiting: Band[] = [];
  #previous: MeasuredSection | undefined;
  #above: Neighbour;
  #aboveWantsRule = false;
  #aboveIsTall = false;
  #lineStart: string;

  constructor(
    private readonly layout: Layout,
    private readonly widths: readonly number[],
  ) {
    const { table, design, paddings, ruler } = layout;
    const framed = widths.length > 0;
    this.#design = design;
    this.#cellWidths = paddings.map(([before, after], at) => before + widths[at]! + after);
    this.#frameWidth = framed ? widths.reduce((sum, width) => sum + width, layout.overhead) : 0;
    this.#ink = ruler.options.color === false ? '' : openStyle(design.borderStyle);
    this.#plainRows =
      framed && PlainRows.suit(layout)
        ? new PlainRows(layout, widths, this.#inked(design.border.body))
        : undefined;
    this.#source = table.body;
    this.#body = layout.body;
    this.#lineStart = design.indent ?? '';
    const title = layout.title ? this.#section(layout.title) : this.note(table.title);
    this.head = title + this.#section(layout.header);
  }

  row(section: Section, index: number): string {
    if (section !== this.#source) {
      this.#source = section;
      this.#body = this.layout.measure(section);
    }
    return this.#row(this.#body, index);
  }

  foot(footer: Section): string {
    const { layout } = this;
    const { border, ruleLoneHeader } = this.#design;
    let text = this.#section(
      footer === layout.table.footer ? layout.footer : layout.measure(footer),
    );
    if (ruleLoneHeader && this.#previous?.part === 'header')
      text += this.#rule(border.headerRule, NO_SPANS);
    if (this.#previous) text += this.#rule(border.bottom, undefined);
    return text + this.note(layout.table.caption);
  }

  #section(section: MeasuredSection): string {
    return section.texts.map((_, index) => this.#row(section, index)).join('');
  }

  #row(section: MeasuredSection, index: number): string {
    if (this.widths.length === 0) return '';
    const design = this.#design;
    const plain =
      section.part === 'body' &&
      !section.irregular[index] &&
      !design.rowStyle?.(section.offset + index, 'body');
    const line = plain ? this.#plainRows?.draw(section, index) : undefined;
    const band = line === undefined ? this.#band(section, index) : undefined;
    const tall = band !== undefined && band.height > 1;

    const continues = this.#previous?.part === section.part;
    const rule = continues
      ? this.#ruleWithin(section, index, this.#aboveWantsRule)
      : this.#ruleBefore(section);
    let text = this.#rule(rule, band?.boxes ?? NO_SPANS);
    if (
      design.spaceTallRows &&
      section.part === 'body' &&
      (this.#aboveIsTall || (tall && continues && !rule))
    ) {
      text += this.#spacer();
    }
    text += band ? this.#draw(band, section) : this.#line(line!);

    this.#previous = section;
    this.#above = band?.boxes ?? NO_SPANS;
    this.#aboveWantsRule = band !== undefined && this.#wantsRuleBelow(section, index);
    this.#aboveIsTall = tall && section.part !== 'title';
    return text;
  }

  #band(section: MeasuredSection, index: number): Band {
    if (this.#waiting.length === 0) {
      const hasRuleAbove = (at: number) =>
        Boolean(this.#ruleWithin(section, at, this.#wantsRuleBelow(section, at - 1)));
      this.#waiting = layOutBands(section, index, this.layout, this.widths, hasRuleAbove).reverse();
    }
    return this.#waiting.pop()!;
  }

  #draw({ boxes, height }: Band, { part }: MeasuredSection): string {
    const { border, hideHeader } = this.#design;
    if (hideHeader && part === 'header') return '';
    const own =
      part === 'title' ? (border.title ?? border.header) : part === 'header' && border.header;
    const { left, divider, right } = this.#inked(own || border.body);
    let text = '';
    for (let count = 0; count < height; count++) {
      let line = left;
      for (let at = 0; at < boxes.length; at += boxes[at]!.cell.colSpan) {
        line += at > 0 ? divider + boxes[at]!.nextLine() : boxes[at]!.nextLine();
      }
      text += this.#line(line + right);
    }
    return text;
  }

  /** The rule above the first row of a part. */
  #ruleBefore({ part }: MeasuredSection): Rule | undefined {
    const { border } = this.#design;
    if (!this.#previous) return border.top;
    if (this.#previous.part === 'title') return border.titleRule;
    return part === 'footer' && this.#previous.part === 'body'
      ? border.footerRule
      : border.headerRule;
  }

  /** The rule above any other row. */
  #ruleWithin(section: MeasuredSection, index: number, asked: boolean): Rule | undefined {
    const design = this.#design;
    const ruled =
      asked ||
      design.ruleAbove?.(section.offset + index, section.kind) ||
      (design.ruleSpans &&
        section.irregular[index] &&
        section.details
          .get(index)
          ?.cells.some((cell) => cell?.row === index && cell.colSpan * cell.rowSpan > 1));
    return ruled ? design.border.rowRule : undefined;
  }

  #wantsRuleBelow(section: MeasuredSection, index: number): boolean {
    const row = section.details.get(index);
    const endsSpan = () =>
      row?.cells.some(
        (cell) => cell && cell.row + cell.rowSpan - 1 === index && cell.colSpan * cell.rowSpan > 1,
      );
    return Boolean(row?.ruleAfter ?? (this.#design.ruleSpans && endsSpan()));
  }

  #rule(rule: Rule | undefined, below: Neighbour): string {
    if (!rule) return '';
    const plain = this.#above === NO_SPANS && below === NO_SPANS;
    const known = plain ? this.#plainRules.get(rule) : undefined;
    const line =
      known ?? drawRule(rule, this.#above, below, this.#cellWidths, this.layout, this.#ink);
    if (plain && !known) this.#plainRules.set(rule, line);
    return this.#line(line);
  }

  #spacer(): string {
    const { left, divider, right } = this.#inked(this.#design.border.body);
    return this.#line(
      left + this.#cellWidths.map((width) => ' '.repeat(width)).join(divider) + right,
    );
  }

  note(text: string | undefined): string {
    return noteLines(text, this.#frameWidth, this.layout)
      .map((line) => this.#line(line))
      .join('');
  }

  #inked(bars: Bars): Bars {
    if (!this.#ink) return bars;
    const ink = (glyph: string) => (glyph.trim() ? inStyle(glyph, this.#ink) : glyph);
    return { left: ink(bars.left), divider: ink(bars.divider), right: ink(bars.right) };
  }

  #line(line: string): string {
    const { trim, finalNewline, indent = '' } = this.#design;
    const text = this.#lineStart + (trim === 'spaces' ? line.trimEnd() : line);
    if (finalNewline) return `${text}\n`;
    if (this.#lineStart.length === indent.length) this.#lineStart = `\n${indent}`;
    return text;
  }
}

/**
 * Draws a measured table with columns of the given text widths, by default those that wrap nothing.
 * A column too narrow for one of its graphemes is widened, so the frame always holds.
 */
export function paintFrame(layout: Layout, widths?: readonly number[]): FrameWriter {
  const { design, natural } = layout;
  if (!widths) return new Painter(layout, natural.widths(layout.headroom()));
  const wraps =
    design.overflow !== 'spill' && natural.widths(widths).some((width, at) => width > widths[at]!);
  return new Painter(layout, wraps ? layout.narrowest().widths(widths) : widths);
}

/** Measures and draws a table at its natural width. */
export function drawFrame(table: TableModel, design: FrameDesign): FrameWriter {
  return paintFrame(new Layout(table, design));
}
