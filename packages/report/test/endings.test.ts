import { readFileSync } from 'node:fs';
import { autoReport, createReport, writeReports } from '@tablewright/report';
import { expect, test } from 'vitest';
import { run } from '../../cli/test/run.js';
import { temporaryFolder } from './folder.js';

const rows = [
  { item: 'nut', qty: 5 },
  { item: 'a\0b', qty: 120 },
];
const report = createReport({
  columns: [
    { header: 'item', key: 'item' },
    { header: 'qty', key: 'qty', align: 'right' },
  ],
});

test.each(['json', 'jsonl', 'ndjson', 'md', 'MARKDOWN', 'tex', 'csv', 'tsv'])(
  '.%s is written as the command writes it',
  async (ending) => {
    const at = temporaryFolder();
    await report.write(rows, at(`report.${ending}`));
    await run(['-o', at(`command.${ending}`)], JSON.stringify(rows));
    expect(readFileSync(at(`report.${ending}`), 'utf8')).toBe(
      readFileSync(at(`command.${ending}`), 'utf8'),
    );
  },
);

test('autoReport follows the ending too', async () => {
  const at = temporaryFolder();
  await autoReport(rows, at('a.json'));
  expect(JSON.parse(readFileSync(at('a.json')))).toEqual(rows);
});

test('several reports make one valid file', async () => {
  const at = temporaryFolder();
  const reports = [{ title: 'A', rows, notes: ['n'] }, { rows: [] }, { rows: [{ b: 1 }] }];
  const written = async (name) => {
    await writeReports(reports, at(name));
    return readFileSync(at(name), 'utf8');
  };
  const records = [{ title: 'A' }, ...rows, { caption: 'n' }, { b: 1 }];
  expect(JSON.parse(await written('a.json'))).toEqual(records);
  expect(
    (await written('a.jsonl'))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(records);
  expect(await written('a.tex')).not.toContain('documentclass');
});
