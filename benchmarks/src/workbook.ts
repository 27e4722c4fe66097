import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

interface WorkbookResult {
  name: string;
  seconds: number;
  peakMegabytes: number;
}

/** Writes 100,000×10 cells with each writer, ours first, in a process of its own. */
export async function benchmarkWorkbook(): Promise<WorkbookResult[]> {
  const script = fileURLToPath(new URL('workbook-run.js', import.meta.url));
  const results: WorkbookResult[] = [];
  for (const name of ['xlsx', 'exceljs']) {
    const { stdout } = await promisify(execFile)(process.execPath, [script, name]);
    results.push({ name, ...JSON.parse(stdout) });
  }
  return results;
}
