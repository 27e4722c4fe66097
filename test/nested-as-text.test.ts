// A nested table in the renderers that cannot draw one.
import { subtable } from '@tablewright/core';
import { pageTable } from '@tablewright/pager';
import { sprintfFast, table } from '@tablewright/sprintf-fast';
import { termTable } from '@tablewright/term-table';
import { generateTable } from '@tablewright/tiny';
import { yeti } from '@tablewright/yeti-docker-style';
import { expect, test } from 'vitest';

const ports = subtable([
  { port: 80, use: 'web' },
  { port: 22, use: 'ssh' },
]);
const hosts = [{ name: 'edge', ports }];

test('term-table gives each row a line, and still spells out what is in the data', () => {
  const rows = [{ name: 'edge', ports: subtable([{ use: 'web ' }, { use: 's\tsh' }]) }];
  expect(`\n${termTable.render(rows)}`).toBe(String.raw`
+------+------------------+
| name | ports            |
+------+------------------+
| edge | use: web\N{U+20} |
|      | use: s\tsh       |
+------+------------------+`);
});

test('yeti puts only its own header in capitals', () => {
  expect(`\n${yeti.render(hosts)}`).toBe(`
NAME   PORTS
edge   port: 80, use: web
       port: 22, use: ssh`);
});

test('sprintf-fast parts the rows by semicolons', () => {
  const picture = `
+------+----------------------------------------+
| name | ports                                  |
+------+----------------------------------------+
| edge | port: 80, use: web; port: 22, use: ssh |
+------+----------------------------------------+`;
  expect(`\n${sprintfFast.render(hosts)}`).toBe(picture);
  expect(`\n${table({ rows: hosts })}`).toBe(`${picture}\n`);
});

test("tiny's Perl function gives each row a line", () => {
  expect(`\n${generateTable({ rows: [[ports]] })}`).toBe(`
+--------------------+
| port: 80, use: web |
| port: 22, use: ssh |
+--------------------+`);
});

test('the pager parts the rows by semicolons', async () => {
  let printed = '\n';
  await pageTable(hosts, { output: { write: (text) => (printed += text) } });
  expect(printed).toBe(`
name  ports
edge  port: 80, use: web; port: 22, use: ssh
`);
});
