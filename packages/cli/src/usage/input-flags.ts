import { areColumnStarts, type ReadOptions, type Reporter } from '@tablewright/read/internal';
import { type Flag, flag, type Given } from './flags.js';

const delimiterNames: Readonly<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  '\\t': '\t',
  bar: '|',
  pipe: '|',
  space: ' ',
  colon: ':',
};

const delimiter: Flag<string> = {
  value: 'TEXT',
  short: 'd',
  help: 'What stands between fields, or comma, semicolon, tab, bar or space',
  read(text, refuse) {
    if (Object.hasOwn(delimiterNames, text)) return delimiterNames[text]!;
    const typed = text.replace(/\\x([\da-f]{2})|\\u([\da-f]{4})/gi, (_, short, long) =>
      String.fromCharCode(Number.parseInt(short ?? long, 16)),
    );
    return /^[^"\r\n]+$/.test(typed) ? typed : refuse('text without a quote or line end');
  },
};

const quote: Flag<string> = {
  value: 'CHAR',
  help: 'The character around a field',
  read: (text, refuse) => (/^\S$/.test(text) ? text : refuse('one character')),
};

const comment: Flag<string> = {
  value: 'TEXT',
  help: 'Leave out the lines that begin with this',
  read: (text, refuse) => (/^.+$/.test(text) ? text : refuse('some text, such as "#"')),
};

const columnStarts: Flag<number[]> = {
  value: 'LIST',
  help: 'Where aligned columns begin, such as 1,9,24',
  read(text, refuse) {
    const starts = text.split(',').map(Number);
    return areColumnStarts(starts) ? starts : refuse('rising numbers from 1, such as 1,9,24');
  },
};

export const inputFlags = {
  from: flag.choice(
    'FORMAT',
    { csv: 'csv', tsv: 'tsv', aligned: 'aligned', json: 'json', jsonl: 'jsonl', ndjson: 'jsonl' },
    'csv, tsv, aligned, json or jsonl, if the content misleads',
  ),
  delimiter,
  'column-starts': columnStarts,
  encoding: flag.text('NAME', 'Such as utf-16le, windows-1252 or shift_jis'),
  skip: flag.count(0, 'Leave out the first N lines, and look for no title'),
  'no-header': flag.switch('The first line is data; print no header'),
  'header-rows': flag.count(1, 'Join the first N rows into the header'),
  comment,
  quote,
  'no-quotes': flag.switch('Quotes in CSV are ordinary text'),
  escape: flag.choice(
    'STYLE',
    { double: 'double', backslash: 'backslash', none: 'none' },
    'double, backslash or none, for a quote inside quotes',
  ),
  sheet: flag.text('NAME', "A workbook's sheet, by name or number"),
  key: flag.text('PATH', 'The list to show from a JSON object, such as data.items'),
  orient: flag.choice(
    'WAY',
    { rows: 'rows', index: 'rows', columns: 'columns' },
    'rows or columns: what each key of a JSON object holds',
  ),
  flatten: flag.switch('Give nested JSON fields columns of their own'),
  'decimal-mark': flag.choice(
    'MARK',
    { point: '.', comma: ',', '.': '.', ',': ',' },
    'point or comma, for numbers such as 1,234',
  ),
  'date-order': flag.choice(
    'ORDER',
    { dmy: 'dmy', mdy: 'mdy', ymd: 'ymd' },
    'dmy, mdy or ymd, for dates such as 01/02/2024',
  ),
};

/** The flags as the options of reading. With `types`, rows say which values are JSON literals. */
export function readOptions(flags: Given<typeof inputFlags>, types: boolean): ReadOptions {
  const { from, delimiter, encoding, skip, comment, sheet, key, orient, flatten } = flags;
  return {
    ...{ from, delimiter, encoding, skip, comment, sheet, key, orient, flatten, types },
    columnStarts: flags['column-starts'],
    header: flags['no-header'] && false,
    headerRows: flags['header-rows'],
    quote: flags['no-quotes'] ? false : flags.quote,
    escape: flags.escape,
    decimalMark: flags['decimal-mark'],
    dateOrder: flags['date-order'],
  };
}

/** An option of reading as the flag that sets it, for messages. */
export const flagFor: Reporter['option'] = (option, value) => {
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === false) return name === 'quote' ? '--no-quotes' : `--no-${name}`;
  if (value === undefined || value === true) return `--${name}`;
  if (Array.isArray(value)) return `--${name} ${value.join(',')}`;
  const text = String(value);
  if (text === "'") return `--${name} "'"`;
  const word =
    text === '.'
      ? 'point'
      : Object.keys(delimiterNames).find((key) => delimiterNames[key] === text);
  return `--${name} ${word ?? (/^\w+$/.test(text) ? text : `'${text}'`)}`;
};
