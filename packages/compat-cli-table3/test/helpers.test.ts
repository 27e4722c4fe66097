// `cli-table3/src/utils`
import colors from '@colors/colors/safe.js';
import Table from '@tablewright/compat-cli-table3';
import Original from 'cli-table3';
import theirs from 'cli-table3/src/utils.js';
import { expect, onTestFinished, test } from 'vitest';
import { controlsIn, lineWidths } from '../../../test/frames.js';
import ours, * as named from '../src/named-helpers.js';

const red = (text) => `\x1b[31m${text}\x1b[39m`;

test('the same functions are exported, also by name', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  expect({ ...named }).toEqual({ ...ours, default: ours });
});

test.for([
  ['strlen', `${red('日本')}\nabc`],
  ['strlen', 12.5],
  ['repeat', 'ab', 3],
  ['repeat', 'ab', -1],
  ['pad', red('日'), 5, '.', 'center'],
  ['pad', 'a', 3, ' ', 'right'],
  ['pad', 7, 3, ' '],
  ['pad', 'abcde', 3, ' '],
  ['truncate', red('abcdef'), 4],
  ['truncate', '日本語', 5, '~'],
  ['truncate', 'abc\ndef', 3],
  ['wordWrap', 7, 'one two three\nfour'],
  ['wordWrap', 4, 'one two three', false],
  ['colorizeLines', red('a\nb').split('\n')],
  ['hyperlink', 'https://example.com', 'a'],
  ['hyperlink', undefined, 'https://example.com'],
  ['mergeOptions'],
  ['mergeOptions', { chars: { top: '=' }, style: { compact: true }, head: ['a'] }],
  ['mergeOptions', { style: { head: [] } }, { style: { compact: true }, truncate: '~' }],
])('%s(%j, %j) gives the same', ([name, ...args]) => {
  expect(ours[name](...args)).toEqual(theirs[name](...args));
});

function drawWith(Class, helpers, replace) {
  const { truncate } = helpers;
  onTestFinished(() => void Object.assign(helpers, { truncate }));
  helpers.truncate = replace(truncate);
  colors.enable();
  const table = new Class({ head: ['a long heading', 'b'], colWidths: [8] });
  table.push([red('a long name'), 'c'], ['fits', 'd']);
  return table.toString();
}

test('a replaced truncate is given every line', () => {
  const replace = (truncate) => (text, width) => truncate(text.replace(/^\w/, '*'), width, '>');
  expect(drawWith(Table, ours, replace)).toBe(drawWith(Original, theirs, replace));
});

test('a replaced truncate cannot break the frame', () => {
  const text = drawWith(Table, ours, () => (line) => `\x1b[2J${line}\nmore`);
  expect(lineWidths(text)).toHaveLength(1);
  expect(controlsIn(text)).toEqual([]);
});
