import * as api from '@tablewright/yeti-docker-style';
import { expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { testRecorded, withCallbacks } from '../../../test/recorded.js';
import recorded from './recorded.json';

const { renderTable, yeti } = api;

const callbacks = {
  upper: (value) => (value ?? '').toUpperCase(),
  dash: (value) => value ?? '-',
  join: (list) => list.join(','),
  count: (list) => list.length,
  'with-unit': (value, { unit }) => `${value} ${unit}`,
  'all-none': (cells) => cells.every((text) => text === '<none>'),
  'all-empty': (cells) => cells.every((text) => text === ''),
  'all-same': (cells) => new Set(cells).size <= 1,
  always: () => true,
  never: () => false,
};

testRecorded(recorded, (input) => {
  const { items, spec } = withCallbacks(input, callbacks);
  return renderTable(items, spec);
});

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(withHelpers('renderTable', 'yeti'));
});

test('writes what it returns to an output', () => {
  const written = [];
  expect(renderTable([{ a: 1 }], ['a'], { write: (text) => written.push(text) })).toBe('A\n1\n');
  expect(written).toEqual(['A\n1\n']);
});

test('excluding every column gives nothing', () => {
  expect(renderTable([{ a: 1 }], [{ k: 'a', x: () => true }])).toBe('');
});

test('wide characters, colours and newlines stay aligned', () => {
  expect(
    yeti.render([
      { shortName: '東京', n: 1 },
      { shortName: '\x1b[1ma\x1b[0m\nb', n: null },
    ]),
  ).toBe(picture`
    SHORT NAME   N
    東京         1
    \x1b[1ma\x1b[0m            <none>
    b············
  `);
});

test.each([
  [[{ key: 'a' }], 'UNKNOWN_OPTION', '"key"'],
  [[[]], 'INVALID_OPTION', 'spec 1'],
  [['a', ['a', 'A']], 'INVALID_OPTION', 'spec 2: "s"'],
  [undefined, 'INVALID_OPTION', '"spec"'],
  [[['a', (value) => value.b.c]], 'CALLBACK_FAILED', 'Row 1, column "a"'],
])('a bad spec is named: %#', (spec, code, message) => {
  expect(() => renderTable([{ a: 1 }], spec)).toThrow(tableError(code, message));
});
