import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateRows } from '@tablewright/conformance';
import { xlsx } from '@tablewright/xlsx';
import { tablewright } from './command.js';
import { measureProcess, summarize } from './measure-process.js';
import { figure, ratio, type Suite, verdict } from './suite.js';
import { type Call, inTurns } from './turns.js';

const COLUMNS = 10;
const DISTINCT_ROWS = 10_000;
const ROUNDS = 3;
const TIMES_AS_FAST = 2;
const script = fileURLToPath(new URL('workbook-reading-run.js', import.meta.url));

/** Five columns of text, three of numbers, a date and a boolean. Any length has the same strings. */
function writeWorkbook(file: string, length: number): void {
  const texts = generateRows({ kind: 'ascii', rows: DISTINCT_ROWS, columns: 5 });
  const rows = Array.from({ length }, (_, index) => [
    index,
    ...texts[index % DISTINCT_ROWS]!,
    ((index * 104_729) % 100_000) / 100,
    (index * 7_919) % 1_000,
    new Date(Date.UTC(2020, 0, 1 + (index % 2_000))),
    index % 3 === 0,
  ]);
  writeFileSync(file, xlsx.render(rows));
}

/** Each reader's whole process, exceljs last. */
async function readWithEach(folder: string, rows: number, rounds: number) {
  const file = join(folder, 'rows.xlsx');
  writeWorkbook(file, rows);
  const library = (name: string): Call => [
    process.execPath,
    script,
    name,
    file,
    `${rows * COLUMNS}`,
  ];
  const calls = new Map([
    ['readTable, which keeps the rows', library('readTable')],
    ['The command, to CSV', tablewright(file, '--no-header', '-r', 'csv')],
    ["exceljs's streaming reader", library('exceljs')],
  ]);
  const turns = await inTurns(calls, rounds, (call) => measureProcess(call, `${file}.txt`));
  return turns.map(summarize);
}

export const workbookReadingSuite: Suite = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
  try {
    const whole = await readWithEach(folder, 100_000, ROUNDS);
    const quarter = await readWithEach(folder, 25_000, 1);
    const peer = whole.at(-1)!;
    const rows = whole.map((run, at) => {
      const speed = peer.seconds / run.seconds;
      const costs = [run.seconds, run.peakMegabytes, quarter[at]!.peakMegabytes].map(figure);
      if (run === peer) return [run.name, ...costs];
      const target = [ratio(TIMES_AS_FAST), verdict(speed >= TIMES_AS_FAST)];
      return [run.name, ...costs, `${ratio(speed)} as fast`, ...target];
    });
    const header = ['', 'Seconds', 'Peak MB', 'MB for a quarter', 'Measured', 'Target', ''];
    return [{ title: 'Reading a workbook of a million cells', header, rows }];
  } finally {
    rmSync(folder, { recursive: true });
  }
};
