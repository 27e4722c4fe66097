// Whatever we write, we read back. So too what printf and column -t would print.
import { csv } from '@tablewright/csv';
import { grid } from '@tablewright/grid';
import { json } from '@tablewright/json';
import { markdown } from '@tablewright/markdown';
import { tiny } from '@tablewright/tiny';
import { xlsx } from '@tablewright/xlsx';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../packages/read/test/read.js';

const numRuns = Number(process.env.RUNS ?? 300);
const names = ['Name', 'Size', 'State', 'Owner', 'Port', 'Kind', 'Seen', 'Path'];
const words = [
  'oak',
  'elm',
  'running',
  'eth0',
  '/var/log',
  'a.txt',
  '0.0.0.0:22',
  'Zürich',
  '東京',
];

const word = fc.constantFrom(...words);
const number = fc.oneof(fc.nat(99_999), fc.constantFrom(0.5, 12.25, -3)).map(String);
const joined = (pieces, separator) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
    .map((some) => some.join(separator));
const phrase = joined(words, ' ');
const markup = joined(
  ['a', '*b*', '_', '`', '<i>', '&amp;', '\\', '|', ',', ';', '"', "'", ' x', 'y\nz'],
  '',
).map((text) => text.trim());

/** A header and rows, whose columns each hold one kind of value. One of them is numbers. */
const tables = (kinds, heads = names) =>
  fc
    .tuple(fc.array(fc.constantFrom(number, ...kinds), { minLength: 1, maxLength: 5 }), fc.nat())
    .map(([others, place]) => others.toSpliced(place % (others.length + 1), 0, number))
    .chain((columns) =>
      fc.record({
        header: fc.shuffledSubarray(heads, {
          minLength: columns.length,
          maxLength: columns.length,
        }),
        rows: fc.array(fc.tuple(...columns), { minLength: 2, maxLength: 8 }),
      }),
    );

const readsBack = (arbitrary, write) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (table) => {
      const written = write(table);
      const { table: found } = await read(written);
      expect(found, `${written}`).toEqual([table.header, ...table.rows]);
    }),
    { numRuns },
  );

describe('our own', () => {
  test.each(['rounded', 'single', 'double', 'heavy', 'ascii', 'minimal', 'none'])(
    'border %s',
    (border) =>
      readsBack(tables([word, phrase], [...names, 'Last seen']), (table) =>
        grid.render(table, { border }),
      ),
  );

  test.each(['classic', 'boxrule', 'norule'])('tiny in the style %s', (style) =>
    readsBack(tables([word, phrase]), (table) => tiny.render(table, { style })),
  );

  test.each([markdown, csv, json, xlsx])('$name', (renderer) =>
    readsBack(tables([word, phrase, markup]), (table) => renderer.render(table)),
  );
});

describe('columns that are padded', () => {
  const isAscii = ({ rows }) => !/[^ -~]/.test(rows.join());

  /** Numbers stand on the right, unless all is `flushLeft`. */
  function printed({ header, rows }, gap, flushLeft) {
    const all = [header.map((name) => name.toUpperCase()), ...rows];
    const padded = (text, at) => {
      const width = Math.max(...all.map((cells) => cells[at].length));
      const isNumber = !flushLeft && !Number.isNaN(Number(rows[0][at]));
      return isNumber ? text.padStart(width) : text.padEnd(width);
    };
    return all.map((cells) => `${cells.map(padded).join(gap).trimEnd()}\n`).join('');
  }
  const capitals = names.map((name) => name.toUpperCase());

  test('as by column -t', () =>
    readsBack(tables([word, phrase], capitals).filter(isAscii), (table) =>
      printed(table, '  ', true),
    ));

  test('as by printf, two spaces apart', () =>
    readsBack(tables([word, phrase], capitals).filter(isAscii), (table) => printed(table, '  ')));

  test('as by printf, one space apart', () =>
    readsBack(
      tables([word], capitals).filter(
        (table) => isAscii(table) && /\S {2}/.test(printed(table, ' ')),
      ),
      (table) => printed(table, ' '),
    ));
});
