// Prints the totals of a Vitest JSON report, on the last line.
import { readFileSync } from 'node:fs';

const report = JSON.parse(readFileSync(process.argv[2]));
// A file that cannot be loaded has no tests to fail, but is a failure.
const broken = report.testResults.filter(
  ({ status, assertionResults }) =>
    status === 'failed' && assertionResults.every((test) => test.status !== 'failed'),
);
if (report.numPendingTests > 0) console.log(`${report.numPendingTests} skipped`);
console.log(`${report.numPassedTests} passed, ${report.numFailedTests + broken.length} failed`);
