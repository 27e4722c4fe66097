import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { printTable } from '@tablewright/grid';
import { dropInsSuite } from './drop-ins.js';
import { benchmarkFittedFile, fittedSuite } from './fitted.js';
import { benchmarkFile, matrixSuite } from './matrix.js';
import { commandSuite, presenterSuite, workbookSuite } from './processes.js';
import { ratingsSuite } from './ratings.js';
import { record } from './record.js';
import { releaseSuite } from './release.js';
import { scalingSuite, streamingSuite } from './scaling.js';
import { sizesSuite } from './sizes.js';
import { startupSuite } from './startup.js';
import type { Suite } from './suite.js';
import { targetsSuite } from './targets.js';
import { workbookScalingSuite } from './workbook.js';
import { workbookReadingSuite } from './workbook-reading.js';

const suites: Readonly<Record<string, Suite>> = {
  startup: startupSuite,
  targets: targetsSuite,
  fitted: fittedSuite,
  ratings: ratingsSuite,
  matrix: matrixSuite,
  scaling: scalingSuite,
  streaming: streamingSuite,
  command: commandSuite,
  workbook: workbookSuite,
  'workbook-scaling': workbookScalingSuite,
  'workbook-reading': workbookReadingSuite,
  presenter: presenterSuite,
  'drop-ins': dropInsSuite,
  sizes: sizesSuite,
  release: releaseSuite,
};

const { values, positionals } = parseArgs({
  options: { record: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(suites, name) && !/\.csv$/i.test(name));
if (unknown) {
  console.error(
    `No suite "${unknown}". Name a CSV file, or any of: ${Object.keys(suites).join(', ')}.`,
  );
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(suites)) {
  const suite = suites[name];
  const tables = suite
    ? await suite()
    : [benchmarkFile, benchmarkFittedFile].flatMap((run) => run(resolve(name)));
  for (const table of tables) printTable(table);
  if (values.record && suite) record(name, tables);
}
