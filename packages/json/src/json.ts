import { is, type TableModel, type TableWriter } from '@tablewright/core';
import { joinChunks, withPlainFiles, writeTable } from '@tablewright/core/internal';
import { defineFileRenderer } from './engine.lazy.js';
import { type RecordOptions, RecordWriter } from './records.js';
import { quote } from './string.js';

export interface JsonOptions extends RecordOptions {
  /** Writes a record for each row of data and nothing else: unformatted values under their keys. */
  dataOnly?: boolean;
  /** Writes JSON Lines: a record on each line, with no list around them. */
  lines?: boolean;
}

/** The punctuation of a list of records. */
interface ListStyle {
  readonly start: string;
  readonly before: string;
  readonly between: string;
  readonly after: string;
  readonly end: (isEmpty: boolean) => string;
}

const LIST: ListStyle = {
  start: '[',
  before: '\n  ',
  between: ',',
  after: '',
  end: (isEmpty) => (isEmpty ? ']\n' : '\n]\n'),
};
const LINES: ListStyle = { start: '', before: '', between: '', after: '\n', end: () => '' };
const NESTED: ListStyle = { start: '[', before: '', between: ',', after: '', end: () => ']' };

function open(table: TableModel, style: ListStyle, options: RecordOptions): TableWriter {
  const records = new RecordWriter(table, options, (inner) =>
    joinChunks(writeTable(open(inner, NESTED, options), inner)),
  );
  let count = 0;
  const item = (record: string) =>
    record && (count++ > 0 ? style.between : '') + style.before + record + style.after;
  const note = (name: string, text?: string) => (text ? item(`{"${name}":${quote(text)}}`) : '');

  return {
    head: style.start + note('title', table.title),
    row: (section, index) => item(records.write(section, index)),
    *foot(footer) {
      for (const index of footer.texts.keys()) yield item(records.write(footer, index));
      yield note('caption', table.caption);
      yield style.end(count === 0);
    },
    addColumns: (columns) => records.addColumns(columns),
  };
}

/** A list of records, or JSON Lines. */
export const json = withPlainFiles<JsonOptions>(defineFileRenderer, {
  name: 'json',
  extensions: ['.json', '.jsonl', '.ndjson'],
  features: {
    canAlignCellContainingColorCode: {
      value: true,
      note: 'Colours are dropped; nothing is aligned',
    },
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: { value: true, note: 'Kept whole; nothing is aligned' },
    canEscape: true,
    canNest: true,
    canNestGroups: { value: true, note: 'A field for each level' },
    canStream: true,
    canTree: { value: true, note: 'A record holds its children' },
    canWriteDataOnly: { value: true, options: { dataOnly: true } },
    speed: 'medium',
  },
  options: {
    lines: is.boolean,
    dataOnly: is.boolean,
    formatted: is.boolean,
    keepEscapes: is.boolean,
  },
  open: (table, options) => open(table, options.lines ? LINES : LIST, options),
});
