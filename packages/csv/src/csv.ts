import {
  is,
  type Section,
  TableError,
  type TableModel,
  type TableWriter,
  type Validators,
} from '@tablewright/core';
import { withPlainFiles } from '@tablewright/core/internal';
import { defineFileRenderer } from './engine.lazy.js';
import { FieldWriter } from './field.js';

export interface CsvOptions {
  /** Stands between fields: one character or several. The default is a comma. */
  delimiter?: string;
  /** Ends every record. The default is `\n`; RFC 4180 asks for `\r\n`. */
  lineEnd?: '\n' | '\r\n' | '\r';
  /** Begins with a byte-order mark, by which Excel recognises UTF-8. */
  bom?: boolean;
  /** Puts `'` before text that a spreadsheet would compute. The default is `true`. */
  formulaGuard?: boolean;
  /** Is called with each text that the formula guard changes. */
  onGuard?: (text: string) => void;
  /** Writes controls as they are, except the bell and escape sequences. */
  keepControls?: boolean;
  /** Encloses a field that needs it, and is doubled within one. The default is `"`. */
  quote?: string;
  /** Encloses every field. */
  alwaysQuote?: boolean;
  /** Writes a record for each row of data and nothing else: unformatted values under their keys. */
  dataOnly?: boolean;
}

const matching = (expects: string, pattern: RegExp) => ({
  expects,
  test: (value: unknown) => typeof value === 'string' && pattern.test(value),
});

const optionValidators: Validators<CsvOptions> = {
  delimiter: matching('one or more characters without a line break', /^[^\n\r]+$/),
  lineEnd: is.oneOf('\n', '\r\n', '\r'),
  bom: is.boolean,
  formulaGuard: is.boolean,
  onGuard: is.function,
  keepControls: is.boolean,
  quote: matching('one character that is not a line break', /^[^\n\r]$/u),
  alwaysQuote: is.boolean,
  dataOnly: is.boolean,
};

function open(table: TableModel, options: CsvOptions): TableWriter {
  const {
    delimiter = ',',
    quote = '"',
    lineEnd = '\n',
    alwaysQuote = false,
    formulaGuard = true,
    keepControls = false,
    onGuard,
  } = options;
  if (delimiter.includes(quote)) {
    const message = `csv: "delimiter" must not hold the quote character ${quote}. Change it, or "quote".`;
    throw new TableError('INVALID_OPTION', message);
  }
  const field = new FieldWriter({
    delimiter,
    quote,
    alwaysQuote,
    formulaGuard,
    keepControls,
    onGuard,
  });

  function record(texts: readonly string[]): string {
    if (texts.length === 0) return '';
    let line = field.write(texts[0]!);
    for (let at = 1; at < texts.length; at++) line += delimiter + field.write(texts[at]!);
    // Readers skip a blank line, so a lone empty field is quoted.
    return (line || quote + quote) + lineEnd;
  }
  const records = ({ texts }: Section) => texts.map(record).join('');
  // A note has as many fields as any other record, which strict readers demand.
  const note = (text?: string) =>
    text ? record([text, ...table.columns.slice(1).map(() => '')]) : '';

  return {
    head: (options.bom ? '\ufeff' : '') + note(table.title) + records(table.header),
    row: ({ texts }, index) => record(texts[index]!),
    foot: (footer) => records(footer) + note(table.caption),
  };
}

/** Delimited text, quoted as RFC 4180 says. */
export const csv = withPlainFiles<CsvOptions>(defineFileRenderer, {
  name: 'csv',
  extensions: ['.csv', '.tsv'],
  features: {
    canAlignCellContainingColorCode: {
      value: true,
      note: 'Colours are dropped; nothing is aligned',
    },
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: { value: true, note: 'Kept whole; nothing is aligned' },
    canEscape: true,
    canStream: true,
    canWriteDataOnly: { value: true, options: { dataOnly: true } },
    speed: 'fast',
  },
  options: optionValidators,
  open,
});
