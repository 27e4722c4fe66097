// Prints the totals of a Vitest JSON report as one line.
import { readFileSync } from 'node:fs';

const report = JSON.parse(readFileSync(process.argv[2]));
// A file that cannot be loaded has no tests to fail, but is a failure.
const broken = report.testResults.filter(
  ({ status, assertionResults }) =>
    status === 'failed' && assertionResults.every((test) => test.status !== 'failed'),
);
const skipped = report.numPendingTests > 0 ? `, ${report.numPendingTests} skipped` : '';
console.log(
  `${report.numPassedTests} passed, ${report.numFailedTests + broken.length} failed${skipped}`,
);
