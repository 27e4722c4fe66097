import * as core from '@tablewright/core';
import { expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';

const {
  cell,
  cellsOf,
  compareRenderers,
  defineRenderer,
  displayWidth,
  requiredFeatures,
  row,
  selectRenderers,
} = core;

const render = (table) => cellsOf(table, table.body, 0);
const plain = defineRenderer({ name: 'plain', render });
const rich = defineRenderer({
  name: 'rich',
  features: {
    canColspan: true,
    canHalignIndividualCell: { value: true, note: 'No centring' },
    speed: 'slow',
  },
  render,
});

test('renderers can be compared and selected', () => {
  const comparison = compareRenderers([plain, rich]);
  expect(comparison).toHaveLength(46);
  expect(comparison.find(({ feature }) => feature === 'canHalignIndividualCell').claims).toEqual({
    plain: { value: false },
    rich: { value: true, note: 'No centring' },
  });
  expect(selectRenderers([plain, rich], ['canColspan'])).toEqual([rich]);
  expect(selectRenderers([plain, rich], ['canColspan', 'canWrap'])).toEqual([]);
  expect(() => selectRenderers([plain], ['colspan'])).toThrow(
    tableError('INVALID_OPTION', 'canColspan'),
  );
});

test.each([
  [[['café', 1, 'мир']], []],
  [[[cell('a', { colSpan: 2, rowSpan: 2 })]], ['canColspan']],
  [
    [row(['a'], { valign: 'top', height: 2 })],
    ['canSetCellHeightOfIndividualRow', 'canValignIndividualRow'],
  ],
  [{ rows: [['a']], padding: 2, title: 't', footer: ['f'] }, ['canFooter', 'canHpad', 'canTitle']],
  [{ rows: [['a']], columns: [{ maxWidth: 2 }] }, ['canWrap']],
  [
    { rows: [[1]], columns: [{ align: 'decimal' }] },
    ['canAlignDecimal', 'canHalignIndividualColumn'],
  ],
  [
    [['\x1b[1m漢\n']],
    [
      'canAlignCellContainingColorCode',
      'canAlignCellContainingNewline',
      'canAlignCellContainingWideCharacter',
    ],
  ],
])('the needs of table %#', (table, features) => {
  expect(requiredFeatures(table)).toEqual(features);
});

test('no character that misaligns a length-based renderer goes unreported', () => {
  const characters = Array.from({ length: 0x3100 }, (_, code) => String.fromCharCode(code));
  const misfits = characters.filter(
    (character) => displayWidth(character) !== 1 && character !== '\x07',
  );
  expect(misfits.filter((character) => requiredFeatures([[character]]).length === 0)).toEqual([]);
});

test('undeclared attributes are dropped, and every text keeps its column', () => {
  const rows = [[cell('a', { colSpan: 2, align: 'decimal' }), 'b']];
  expect(plain.render(rows)).toMatchObject([
    { text: 'a', colSpan: 1, align: undefined },
    { text: '' },
    { text: 'b' },
  ]);
  expect(rich.render(rows)).toMatchObject([
    { text: 'a', colSpan: 2, align: 'right' },
    { text: 'b', column: 2 },
  ]);
});

test('strict names the feature', () => {
  const rows = [[cell('a', { colSpan: 2 })]];
  expect(() => plain.render(rows, { strict: true })).toThrow(
    tableError('UNSUPPORTED_FEATURE', 'canColspan'),
  );
  expect(rich.render(rows, { strict: true })).toHaveLength(1);
});

test('a definition needs a name and a way to draw', () => {
  expect(() => defineRenderer({ name: 'x' })).toThrow(tableError('INVALID_OPTION', 'render'));
});
