import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Inputs, writeInputs } from './command-data.js';
import { measureProcess, summarize } from './measure-process.js';
import { type Call, env, inTurns, median } from './turns.js';

const LARGE_RUNS = 3;
const STARTUP_RUNS = 41;

export const tablewright = (...args: string[]): Call => [
  process.execPath,
  fileURLToPath(new URL('../bin/tablewright.js', import.meta.resolve('@tablewright/cli'))),
  ...args,
];

/** Each job with Miller's way of doing it, and the targets: times as fast, and megabytes. */
const jobs = ({ csv, lines, list, wrapped }: Inputs) => [
  {
    job: 'viewing',
    ours: [csv],
    miller: ['--icsv', '--opprint', '--barred', 'cat', csv],
    times: 3.1,
    megabytes: 100,
  },
  {
    job: 'sorting by name, to CSV',
    ours: [csv, '--sort', 'name', '-r', 'csv'],
    miller: ['--csv', 'sort', '-f', 'name', csv],
    times: 2,
    megabytes: 600,
  },
  {
    job: 'JSON Lines to CSV',
    ours: [lines, '-r', 'csv'],
    miller: ['--ijsonl', '--ocsv', 'cat', lines],
    times: 2,
    megabytes: 200,
  },
  {
    job: '{"data":[…]} to CSV (Miller gets the bare list)',
    ours: [wrapped, '-r', 'csv'],
    miller: ['--ijson', '--ocsv', 'cat', list],
    times: 2,
    megabytes: 200,
  },
];

async function withInputs<Result>(
  rows: number,
  work: (files: Inputs) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
  try {
    return await work(await writeInputs(folder, rows));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a program that writes the rows of the CSV `file`, in some form, into another file. */
async function draw(call: Call, file: string) {
  const result = await measureProcess(call, `${file}.txt`);
  if (statSync(`${file}.txt`).size < 0.99 * statSync(file).size) {
    throw new Error(`${call[0]} did not write the table.`);
  }
  return result;
}

/** Each job's whole process on a million rows: ours, then Miller if it is installed. */
export async function benchmarkCommand() {
  const hasMiller = spawnSync('mlr', ['--version']).status === 0;
  return withInputs(1_000_000, async (files) => {
    const found = [];
    for (const { ours, miller, ...targets } of jobs(files)) {
      const calls = new Map<string, Call>([['tablewright', tablewright(...ours)]]);
      if (hasMiller) calls.set('mlr', ['mlr', ...miller]);
      const turns = await inTurns(calls, LARGE_RUNS, (call) => draw(call, files.csv));
      found.push({ ...targets, runs: turns.map(summarize) });
    }
    return found;
  });
}

/** The whole process on ten rows, into a pipe: ours, and last a Node that does nothing. */
export async function benchmarkStartup(): Promise<{ name: string; milliseconds: number }[]> {
  return withInputs(10, async ({ csv: file }) => {
    const calls = new Map<string, Call>([
      ['tablewright', tablewright(file)],
      ['node -e 0', [process.execPath, '-e', '0']],
    ]);
    const runs = await inTurns(calls, STARTUP_RUNS, ([program, ...args]) => {
      const start = performance.now();
      const { status, stderr } = spawnSync(program, args, { env });
      if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
      return performance.now() - start;
    });
    return runs.map(({ name, results }) => ({ name, milliseconds: median(results) }));
  });
}
