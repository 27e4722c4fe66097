import { checkLimit } from '../../check-limit.js';
import * as limits from '../../limits.js';
import type { Section } from '../../model/model.js';
import type { BorderRule } from '../../plain/border.js';
import { withinStringLimit } from '../../plain/chunks.js';
import type { TableWriter } from '../../renderer/writer.js';
import { joinChunks } from '../../renderer/writer.js';
import type { ChosenRule, NoteKind } from '../design.js';
import { rowFormatters } from '../layout/row-formatters.js';
import { layOutRows, type RowLayout } from '../layout/rows.js';
import { chooseRules } from '../layout/rules.js';
import type { MeasuredSection } from '../measure/section.js';
import type { MeasuredTable } from '../measure/table.js';
import { noteLines } from './notes.js';
import { type PlainRowDrawer, plainRowDrawer } from './plain-rows.js';
import { type AdjacentRow, drawRule } from './rule.js';

export interface FrameWriter extends TableWriter {
  foot(footer: Section): string;
  /** Further lines of text under the frame, set like its caption. */
  note(text: string | undefined): string;
  /** @internal After `foot`, begins another frame with the same header and no title. */
  restart(): string;
}

/** @internal Draws a frame from top to bottom. Each row draws the rules above it, as only then are they known. */
export function openFrame(measured: MeasuredTable, widths: readonly number[]): FrameWriter {
  const { table, design, spacing } = measured;
  const { indent = '', finalNewline, rulesBetween, rowDefaults, drawBorder } = design;
  const frameWidth = widths.reduce((sum, width) => sum + width, widths.length && spacing.overhead);
  const formatterOf = rowFormatters(measured, widths);
  const [lineStart, lineEnd] = finalNewline ? [indent, '\n'] : [`\n${indent}`, ''];
  /** Rules that no span touches are the same every time. */
  const drawnRules = new WeakMap<BorderRule, string>();

  let nextStart = indent;
  let above: AdjacentRow | undefined;
  /** Rows already laid out because a span ties them to one above, the next one last. */
  let waiting: RowLayout[] = [];
  let drawPlainRow: PlainRowDrawer | undefined;
  let isAfterPlainRow = false;
  let restarted: [head: string, above: AdjacentRow | undefined, nextStart: string] | undefined;
  let [givenBody, body] = [table.body, measured.body];

  function line(text: string): string {
    const start = nextStart;
    nextStart = lineStart;
    return start + (design.trim === 'spaces' ? text.trimEnd() : text) + lineEnd;
  }

  function drawRules(rules: readonly ChosenRule[], below: AdjacentRow | undefined): string {
    const varies = above?.cells || below?.cells || drawBorder;
    let text = '';
    for (const rule of rules) {
      const isReusable = !varies && ((above && below) || !rule.drawPiece);
      const drawn =
        (isReusable && drawnRules.get(rule)) || drawRule(measured, widths, rule, above, below);
      if (isReusable) drawnRules.set(rule, drawn);
      if (drawn || !drawBorder) text += line(drawn);
    }
    above = below;
    return text;
  }

  /** The general path: any row, after any other. */
  function drawRow(section: MeasuredSection, index: number): string {
    if (widths.length === 0) return '';
    if (waiting.length === 0)
      waiting = layOutRows(measured, formatterOf, section, index, above?.row).reverse();
    const { row, formatter, rulesAbove, cells, lineCount } = waiting.pop()!;
    checkLimit('The number of characters in one row', lineCount * frameWidth, limits.characters);

    let text = drawRules(rulesAbove, { row, cells: row.details && cells });
    for (let count = formatter.hidden ? 0 : lineCount; count > 0; count--) {
      let drawn = '';
      for (let at = 0; at < cells.length; at += cells[at]!.colSpan) drawn += cells[at]!.nextLine();
      text += line(drawn + formatter.rightEdge);
    }

    // A plain row that came out one line high shows that those after it can take the fast path.
    isAfterPlainRow = section.part === 'body' && lineCount === 1 && isPlain(section, index);
    if (isAfterPlainRow)
      drawPlainRow ??= plainRowDrawer(measured, widths, formatter, lineStart, lineEnd);
    return text;
  }

  function isPlain(section: MeasuredSection, index: number): boolean {
    if (section.irregular[index] || drawBorder) return false;
    const defaults = rowDefaults?.(section.offset + index, 'body');
    return !(defaults && (defaults.style || defaults.align || defaults.hidden));
  }

  const drawSection = (section: MeasuredSection) =>
    withinStringLimit(() => joinChunks(mapRows(section, drawRow)));
  const note = (text: string | undefined, kind: NoteKind = 'caption') =>
    text ? noteLines(measured, frameWidth, text, kind).map(line).join('') : '';

  return {
    head:
      (measured.title ? drawSection(measured.title) : note(table.title, 'title')) +
      drawSection(measured.header),
    row(section, index) {
      if (section !== givenBody) [givenBody, body] = [section, measured.measure(section)];
      const plain =
        isAfterPlainRow && isPlain(body, index) ? drawPlainRow!(body, index) : undefined;
      if (plain === undefined) return drawRow(body, index);
      if (!rulesBetween || design.skipsPlainRows) return plain;
      const row = { part: 'body', index: body.offset + index, height: 1 } as const;
      return drawRules(chooseRules(design, above!.row, row), { row }) + plain;
    },
    foot(footer) {
      const rows =
        footer.texts.length > 0
          ? drawSection(footer === table.footer ? measured.footer : measured.measure(footer))
          : '';
      const bottom = above ? drawRules(chooseRules(design, above.row, undefined), undefined) : '';
      return rows + bottom + note(table.caption);
    },
    note,
    restart() {
      nextStart = indent;
      restarted ??= [drawSection(measured.header), above, nextStart];
      [, above, nextStart] = restarted;
      isAfterPlainRow = false;
      return restarted[0];
    },
  };
}

// A generator that is declared within a function keeps all that it sees alive until a full collection.
function* mapRows(
  section: MeasuredSection,
  draw: (section: MeasuredSection, index: number) => string,
): Generator<string> {
  for (const index of section.texts.keys()) yield draw(section, index);
}
