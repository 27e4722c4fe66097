// Files for programs: what `dataOnly` writes reads back as the data that went in.
import { csv } from '@tablewright/csv';
import { bytesFormat, cell, row, subtable, total } from '@tablewright/grid';
import { json } from '@tablewright/json';
import { readTable } from '@tablewright/read';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from './streams.js';

const dataOnly = { dataOnly: true };

const presented = (rows) => ({
  title: 'Disks',
  caption: 'Measured today',
  rows,
  columns: [
    { key: 'name', header: 'Name', merge: true },
    { key: 'size', header: 'On disk', format: bytesFormat() },
    { header: 'twice', value: ({ size }) => size * 2, format: bytesFormat() },
  ],
  groupBy: ['team', 'env'],
  groupFooter: ['Subtotal', total('sum')],
  footer: ['Total', total((all) => all.length)],
});

const text = fc.stringMatching(/^[a-z]{2}[ ,";\na-z東]{0,5}[xyz]$/);
const disks = fc.array(
  fc.record(
    { team: fc.constantFrom('ops', 'web'), env: text, name: text, size: fc.nat() },
    { noNullPrototype: true },
  ),
  { minLength: 1 },
);
const sorted = (rows) => rows.map((each) => JSON.stringify(each)).sort();

test.each([csv, json])('$name reads back as the data, from a stream too', (renderer) =>
  fc.assert(
    fc.asyncProperty(disks, async (rows) => {
      const written = renderer.render(presented(rows), dataOnly);
      expect(await textOf(renderer.stream(presented(rows.values()), dataOnly))).toBe(written);
      const read = await readTable(new TextEncoder().encode(written), { types: true });
      expect(sorted(read.rows)).toEqual(
        sorted(rows.map((disk) => ({ ...disk, twice: disk.size * 2 }))),
      );
    }),
  ),
);

test('a tree has a record for each row, without guides', () => {
  const rows = [{ team: 'web', name: 'app', needs: [{ name: 'log' }] }];
  expect(csv.render({ rows, children: 'needs', groupBy: 'team' }, dataOnly)).toBe(
    'team,name\nweb,app\nweb,log\n',
  );
});

test('headings and subtotals that the program wrote are left out', () => {
  const rows = [row(['Assets'], { role: 'heading' }), ['Cash', 5], ['All', total('sum')]];
  expect(csv.render({ header: ['what', 'sum'], rows }, dataOnly)).toBe('what,sum\nCash,5\n');
});

test('cells give their values, and nested tables their records', () => {
  const rows = [{ a: cell(5, { text: 'five', rowSpan: 2 }), b: subtable([{ port: 80 }]) }, [null]];
  expect(JSON.parse(json.render(rows, dataOnly))).toEqual([
    { a: 5, b: [{ port: 80 }] },
    { a: 5, b: null },
  ]);
  expect(csv.render(rows, dataOnly)).toBe('a,b\n5,"[{""port"":80}]"\n5,\n');
});

test('a long stream is written as it comes, and its totals hold no rows', async () => {
  function* endless() {
    for (;;) yield { name: 'a', size: 1 };
  }
  const table = { ...presented(endless()), groupBy: undefined, groupFooter: undefined };
  let written = '';
  for await (const chunk of csv.stream(table, dataOnly)) {
    written += chunk;
    if (written.length > 10_000) break;
  }
  expect(written).toMatch(/^name,size,twice\n(a,1,2\n)+$/);
});

test('a formula is still guarded in CSV, unless that is switched off', () => {
  expect(csv.render([{ a: '=1+1' }], dataOnly)).toBe("a\n'=1+1\n");
  expect(csv.render([{ a: '=1+1' }], { ...dataOnly, formulaGuard: false })).toBe('a\n=1+1\n');
});
