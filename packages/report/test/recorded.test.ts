import * as exported from '@tablewright/report';
import { expect, test } from 'vitest';
import { withHelpers } from '../../../test/exports.js';
import { testRecorded, withCallbacks } from '../../../test/recorded.js';
import { capture } from './capture.js';
import recorded from './recorded.json';

const { autoReport, createReport } = exported;

const NAMES = {
  header: ['-header', '-h'],
  key: ['-value_named', '-vn', '-vi', '-val_idx'],
  value: ['-value'],
  align: ['-align', '-a'],
  width: ['-width', '-w'],
  format: ['-format', '-f'],
  color: ['-c'],
  defaultValue: ['-default_value', '-dv'],
};
const ALIGNS = { l: 'left', C: 'center', r: 'right' };

/** Porf has two options for `key`, so a second source is passed as a `method`. */
function toColumn(original) {
  const column = {};
  for (const [option, value] of Object.entries(original)) {
    const name = Object.keys(NAMES).find((ours) => NAMES[ours].includes(option));
    column[name in column ? 'method' : name] = name === 'align' ? (ALIGNS[value] ?? value) : value;
  }
  return column;
}

// The original gives no sign of cut text or of rows left out, so both signs are switched off.
testRecorded(recorded, async (input) => {
  const { format, columns, rows, default_cell_value } = withCallbacks(input, {
    'qty-times-price': ({ qty, price }) => qty * price,
  });
  if (columns) {
    const report = createReport({
      columns: columns.map(toColumn),
      defaultValue: default_cell_value,
    });
    return report.render(rows, format, { ellipsis: '' });
  }
  const { text } = capture(process.stdout);
  await autoReport(rows, undefined, { showMore: false });
  return text();
});

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(
    withHelpers('autoReport', 'createReport', 'saveFile', 'writeReports'),
  );
});
