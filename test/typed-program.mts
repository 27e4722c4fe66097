// Compiled by types.test.ts, and never run. Each callback's parameters must be inferred.
import {
  type Column,
  cell,
  grid,
  numberFormat,
  printTable,
  row,
  subtable,
  type Table,
  total,
} from '@tablewright/grid';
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

interface User {
  id: number;
  name: string;
  address: { city: string };
  staff?: User[];
}
declare const users: User[];
declare const cursor: AsyncGenerator<User>;

printTable({
  rows: [...users, row(['Total', total('count')])],
  columns: [
    'id',
    'address.city',
    { value: (user) => user.id * 2 },
    { key: 'name', link: (name) => name.trim() },
  ],
  groupBy: (user) => user.name[0],
  children: 'staff',
});
printTable({ rows: users, columns: { id: { format: (id) => id.toFixed() } }, groupBy: 'name' });
printTable({ rows: [row([1, 2])], columns: [{ format: (_, cells) => cells }] });
printTable(['a', 'b']);
printTable({ port: 80, staff: subtable(users) });
printTable(new Map([['a', 1]]));
printTable(users[0]!);
printTable([{ a: 1 }, null]);
printTable([1, { a: 1 }]);
printTable([new Error('a'), new URL('https://example.com')]);
printTable({ x: { a: 1 }, y: null });
printTable(users, ['name', 'address.city']);
printTable([{ a: 1 }, null], ['a']);
printTable({ x: { a: 1 } }, ['a']);
printTable(cursor, ['id']).then(() => {});
// @ts-expect-error
printTable(users, ['nmae']);

printTable({
  rows: users,
  columns: [
    { header: '#', value: (_, index) => index + 1 },
    { key: 'name', merge: true },
  ],
  groupBy: ['address.city', (user) => user.id % 2],
  groupFooter: (rows, name) => [name, rows[0]?.id, total((some) => some[0]?.name.length)],
  footer: [total((rows) => rows[0]?.id), total('sum', { of: 'leaves' })],
});
// @ts-expect-error
printTable({ rows: users, footer: [total((rows) => rows[0]?.nmae)] });
// @ts-expect-error
printTable({ rows: users, groupBy: ['name', 'nmae'] });

const kept = { rows: users, columns: [{ key: 'id', align: 'right' }] } satisfies Table<User>;
printTable(kept);
printTable({
  rows: users,
  columns: [{ value: (user) => user.id * 2, style: (twice: number) => ({ dim: twice > 1 }) }],
});
printTable({ rows: cursor, columns: ['id'] }).then(() => {});
printTable<User>(cursor).then(() => {});
export function show<Data extends object>(rows: Data[], columns: Column<Data>[]): void {
  const nothing = printTable({ rows, columns });
  // @ts-expect-error
  nothing.then;
}
// @ts-expect-error
printTable({ rows: users, columns: ['nmae'] });
// @ts-expect-error
printTable({ rows: users, columns: ['address.town'] });
// @ts-expect-error
printTable({ rows: users, columns: { nmae: {} } });
// @ts-expect-error
printTable({ rows: users, groupBy: 'nmae' });
// @ts-expect-error
printTable({ rows: users, titel: 'Users' });
// @ts-expect-error
printTable(Promise.resolve(users));
