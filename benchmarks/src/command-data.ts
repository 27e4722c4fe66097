import { closeSync, openSync, writeFileSync } from 'node:fs';
import { generateRows } from '@tablewright/conformance';

const HEADER = 'order,name,item,count,place,price,state\n';
const BATCH_ROWS = 10_000;

/** Writes a CSV file of about 60 bytes a row: an id, and six columns of the shared ASCII fixture. */
export function writeCsv(path: string, rows: number): void {
  const file = openSync(path, 'w');
  writeFileSync(file, HEADER);
  for (let done = 0; done < rows; done += BATCH_ROWS) {
    const count = Math.min(BATCH_ROWS, rows - done);
    const lines = generateRows({ kind: 'ascii', rows: count, columns: 6, seed: done }).map(
      (row, at) => `ORD-2024-${`${done + at}`.padStart(8, '0')},${row.join(',')}\n`,
    );
    writeFileSync(file, lines.join(''));
  }
  closeSync(file);
}
