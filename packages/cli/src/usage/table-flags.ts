import { type Flag, flag, type Given } from './flags.js';

const delimiterNames: Readonly<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  '\\t': '\t',
  bar: '|',
  pipe: '|',
  space: ' ',
};

const delimiter: Flag<string> = {
  value: 'CHAR',
  short: 'd',
  help: 'The character between fields, or comma, semicolon, tab, bar or space',
  read(text, refuse) {
    if (Object.hasOwn(delimiterNames, text)) return delimiterNames[text]!;
    return /^[^"\r\n]$/.test(text) ? text : refuse('one character, or tab');
  },
};

export const inputFlags = {
  from: flag.choice(
    'FORMAT',
    { csv: 'csv', tsv: 'tsv', json: 'json', jsonl: 'jsonl', ndjson: 'jsonl' },
    'csv, tsv, json or jsonl, if the content misleads',
  ),
  delimiter,
  encoding: flag.text('NAME', 'Such as utf-16le, windows-1252 or shift_jis'),
  skip: flag.count(0, 'Leave out the first N lines, and look for no title'),
  'no-header': flag.switch('The first line is data; print no header'),
  'no-quotes': flag.switch('Quotes in CSV are ordinary text'),
  key: flag.text('PATH', 'The list to show from a JSON object, such as data.items'),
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

export const queryFlags = {
  columns: flag.texts('A,B', 'Show these columns, by name or number', 'c'),
  where: flag.texts(
    'TEST',
    'Keep rows that pass: COLUMN, then = != < <= > >= ~ (contains) or !~, then a value. Repeat it for "and"',
  ),
  sort: flag.texts('A,-B', 'Sort by these columns; a minus sorts downwards', 's'),
  limit: flag.count(0, 'Show only the first N rows', 'n'),
};

export const screenFlags = {
  width: flag.count(
    1,
    'Fit to N columns. A terminal is fitted by default, a pipe or file is not',
    'w',
  ),
  color: {
    ...flag.choice(
      'WHEN',
      { always: true, never: false, auto: undefined },
      'always, never or auto',
    ),
    optional: ['always', 'never', 'auto'],
  },
  'no-color': flag.switch('The same as --color never'),
};

export const rendererFlags = {
  renderer: flag.text('NAME', 'grid by default; "tablewright renderers" lists all', 'r'),
  plugin: flag.text('MODULE', 'Use the renderer that a file or package exports'),
  output: flag.text(
    'FILE',
    'Write a file in the format of its ending: csv, tsv, md, html, tex, xlsx or txt',
    'o',
  ),
  title: flag.text('TEXT', 'Put a title above the table'),
  border: flag.text('NAME', 'rounded, single, double, heavy, ascii, minimal or none'),
  theme: flag.text('NAME', 'default, plain, muted, ocean, forest or sunset'),
  option: flag.texts('NAME=VALUE', 'Pass any option to the renderer', 'O'),
};

export const pluginFlags = {
  plugin: flag.texts('MODULE', 'Add the renderer that a file or package exports'),
};

export type ScreenFlags = Given<typeof screenFlags>;
export type TableFlags = Given<typeof inputFlags & typeof queryFlags>;
export type OutputFlags = Given<typeof screenFlags & typeof rendererFlags>;
