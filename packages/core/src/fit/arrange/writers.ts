import type { FrameWriter } from '../../frame/draw/writer.js';
import type { Section, TableModel } from '../../model/model.js';
import type { TableWriter } from '../../renderer/writer.js';
import { writeFoot } from '../../renderer/writer.js';

/** A table being written, under which notes can be set. */
export interface FitWriter extends TableWriter, Pick<FrameWriter, 'note'> {}

export interface ChangedSection extends Section {
  /** Where each row of the original begins, and the last ends, if a row has become several. */
  readonly starts?: readonly number[];
}

export type Opener = (table: TableModel) => FitWriter;

/**
 * Opens a table with other columns and with each section changed, and gives a writer that takes the
 * rows of the original. Rows past the end of a changed section are left out.
 */
export function openChanged(
  table: TableModel,
  columns: TableModel['columns'],
  change: (section: Section) => ChangedSection,
  open: Opener,
): FitWriter {
  let [original, changed] = [table.body, change(table.body)];
  const writer = open({
    ...table,
    columns,
    header: change(table.header),
    body: changed,
    footer: change(table.footer),
  });
  return {
    ...writer,
    row(section, index) {
      if (section !== original) [original, changed] = [section, change(section)];
      const { starts, texts } = changed;
      const end = Math.min(starts?.[index + 1] ?? index + 1, texts.length);
      let text = '';
      for (let at = starts?.[index] ?? index; at < end; at++) text += writer.row(changed, at);
      return text;
    },
    foot: (footer) => writer.foot(change(footer)),
  };
}

/** A writer with a note under its table. The note is asked for once all the rows are written. */
export function withNote(writer: FitWriter, note: () => string | undefined): FitWriter {
  return { ...writer, foot: (footer) => footThenNote(writer, footer, note) };
}

function* footThenNote(
  writer: FitWriter,
  footer: Section,
  note: () => string | undefined,
): Generator<string> {
  yield* writeFoot(writer, footer);
  yield writer.note(note());
}
