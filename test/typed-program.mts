// Compiled by types.test.ts, and never run. Each callback's parameters must be inferred.
import { cell, grid, numberFormat, printTable, row, total } from '@tablewright/grid';
import { type ColumnSpec, renderTable } from '@tablewright/yeti-docker-style';

const us = [{ name: 'a', age: 1, tags: ['x'] }];
grid.render({
  rows: us,
  columns: [
    { key: 'name', link: (v) => `x/${v.trim()}` },
    { header: 'x', format: (_, r) => r.age * 2 },
    { key: 'age', style: (a) => (a > 1 ? { bold: true } : null), format: numberFormat() },
  ],
  footer: { age: total('sum', (n: number) => n.toFixed(1)) },
  rowStyle: (r) => r.age > 1 && { dim: true },
});
grid.render({
  rows: [[1, 'a']],
  columns: [{}, { format: (v) => String(v) }, { format: (v: number) => v.toFixed() }],
});
grid.render(
  {
    title: 'Stock',
    header: ['Name', 'Count'],
    columns: [{ maxWidth: 20 }, { align: 'right' }],
    rows: [['Abra', 5], [cell('sold out', { colSpan: 2, align: 'center' })]],
    footer: ['Total', 5],
  },
  { maxWidth: 60, border: 'rounded' },
);
grid.render({
  rows: [{ a: 1 }, row({ a: 2 }, { height: 2 }), { a: cell(3) }],
  columns: [{ key: 'a', format: (v) => v.toFixed() }],
});
// @ts-expect-error
grid.render({ rows: us, columns: [{ key: 'nmae' }] });
// @ts-expect-error
printTable({ rows: us, columns: [{ key: 'nmae' }] });
renderTable(us, [
  'name',
  ['age', (v) => v.toFixed(1)],
  ['tags', (t, i) => t.join(i.name), 'T'],
  { k: 'age', s: (a) => a.toFixed() },
  ['name', null, 'N'],
]);
const spec: ColumnSpec<(typeof us)[0]>[] = ['name', { k: 'age', s: (a) => a.toFixed() }];
renderTable(us, spec);
// @ts-expect-error
renderTable(us, ['nmae']);
// @ts-expect-error
renderTable(us, [['age', (v) => v.trim()]]);
