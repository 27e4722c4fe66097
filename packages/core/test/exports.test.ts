import * as core from '@tablewright/core';
import { expect, test } from 'vitest';

// Whatever is listed here is a promise to keep it working.
test('exports', () => {
  expect(Object.keys(core).sort()).toEqual([
    'TableError',
    'cell',
    'cellsOf',
    'checkOptions',
    'colorToHex',
    'compareRenderers',
    'dateFormat',
    'defineBorder',
    'defineRenderer',
    'detectTerminal',
    'displayWidth',
    'drawFrame',
    'featureSummaries',
    'formatValue',
    'isNumericColumn',
    'measureFrame',
    'numberFormat',
    'pad',
    'paintFrame',
    'print',
    'readProperty',
    'requiredFeatures',
    'row',
    'rule',
    'safeLink',
    'selectRenderers',
    'showControls',
    'stripAnsi',
    'styleRule',
    'styleText',
    'textOptionRules',
    'toModel',
    'total',
    'truncate',
    'wrap',
  ]);
});
