import { checkRenderer } from '@tablewright/conformance';
import { describe, expect, test } from 'vitest';
import { checksFor, runCheck } from '../src/check-renderer.js';
import { Harness } from '../src/harness.js';
import { allFeatures, claiming, drawnFeatures, naive, reference } from './reference.js';

/** The failures of one feature's fixtures, without the time that the base fixtures take. */
async function failuresOf(renderer, feature, settings = {}) {
  const harness = new Harness(renderer, settings);
  const checks = checksFor(harness).filter((check) => check.feature === feature);
  return (await Promise.all(checks.map((check) => runCheck(harness, check)))).filter(Boolean);
}

async function expectCaught(...given) {
  const explanations = (await failuresOf(...given)).map(({ explanation }) => explanation);
  expect(explanations).not.toEqual([]);
  expect(explanations.join()).not.toContain('threw');
}

const changing = (renderer, change) => ({
  ...renderer,
  render: (input, options) => change(renderer.render(input, options)),
});

describe('an honest renderer passes', () => {
  test.each([
    ['a box', {}],
    ['rules between all rows', { design: { ruleAbove: () => true } }],
    ['no border and no trailing spaces', { border: 'none', design: { trim: 'spaces' } }],
    ['an indent and no padding', { design: { indent: '   ', padding: 0 } }],
    ['wrapping within words', { design: { overflow: 'character' } }],
  ])('with %s', async (_, style) => {
    const { failures, results } = await checkRenderer(reference(style));
    expect(failures).toEqual([]);
    expect(new Set(results.map(({ feature }) => feature))).toEqual(
      new Set(['base', ...drawnFeatures]),
    );
  });

  test.each([[[]], [['.txt']]])('with no features and the extensions %j', async (extensions) => {
    expect((await checkRenderer(naive(extensions))).failures).toEqual([]);
  });
});

describe('a false claim is caught', () => {
  test.each(allFeatures)('on a terminal: %s', (feature) =>
    expectCaught(claiming(naive(), feature), feature),
  );

  // A title on a line of its own and text that is kept as it came look right in an unknown syntax.
  const unknowable = ['canTitle', 'canAlignCellContainingWideCharacter'];
  const inFiles = allFeatures.filter((feature) => !unknowable.includes(feature));
  test.each(inFiles)('in a file without a reader: %s', (feature) =>
    expectCaught(claiming(naive(['.txt']), feature), feature),
  );

  const read = (output) =>
    output
      .replace(/[^\0-~]/g, '?')
      .split('\n')
      .map((line) => line.split('|').map((text) => ({ text: text.trim() })));
  test.each(allFeatures)('in a file with a reader: %s', (feature) =>
    expectCaught(claiming(naive(['.txt']), feature), feature, { read }),
  );

  const attributes = allFeatures.filter((name) =>
    /^can([HV](align|pad)|Set|AlignDecimal|Color$|Link|\w+span|Wrap|Truncate|Nest$|Tree)/.test(
      name,
    ),
  );
  test.each(attributes)('when it is the one feature that is missing: %s', (feature) =>
    expectCaught(claiming(reference({ without: [feature] }), feature), feature),
  );
});

describe('a feature that half works is caught', () => {
  test.each([
    ['canColor', 'should not have the color', (output) => output.replaceAll('\x1b[0m', '')],
    ['canLink', 'should not have link', (output) => output.replaceAll('\x1b]8;;\x1b\\', '')],
    [
      'canLink',
      'A link to a script',
      (output) => output.replace('puma', '\x1b]8;;javascript:alert(1)\x07$&\x1b]8;;\x07'),
    ],
    ['canEscape', 'No raw control', (output) => output.replace('␈', '\b')],
    ['canHalign', 'should be centred', (output) => output.replace('   lynx   ', ' lynx     ')],
    ['canTruncate', 'should show the cut', (output) => output.replace('…', ' ')],
    ['canWrap', 'is missing', (output) => output.replace('after', '     ')],
    ['canColspan', 'equally wide', (output) => output.replace('cave ', 'cave')],
    ['canEscape', 'No raw escape', (output) => output.replace('␇', '\x07')],
  ])('%s: %s', async (feature, explanation, change) => {
    const [failure] = await failuresOf(changing(reference(), change), feature);
    expect(failure.explanation).toContain(explanation);
  });

  test('wide characters turned into question marks, without a reader', () => {
    const feature = 'canAlignCellContainingWideCharacter';
    const lossy = changing(naive(['.txt']), (output) => output.replace(/[^\0-~]/g, '?'));
    return expectCaught(claiming(lossy, feature), feature);
  });

  test('a stream that cuts a late row', async () => {
    const honest = reference();
    async function* stream(input) {
      for await (const chunk of honest.stream(input)) yield chunk.replace(/\n│ {6}│.*/g, '');
    }
    const failures = await failuresOf({ ...honest, stream }, 'canStream');
    expect(failures.map(({ fixture }) => fixture)).toEqual(['a wider late row is not cut']);
  });
});
