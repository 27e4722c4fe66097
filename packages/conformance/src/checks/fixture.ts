import type { Expectation, FixtureSpec, RenderOptions } from '../fixtures/fixture.js';
import type { Harness } from '../harness.js';
import type { Problem } from '../report.js';
import type { View } from '../views/view.js';
import {
  checkAttribute,
  checkCut,
  checkDifference,
  checkEscaping,
  checkTexts,
  checkWords,
} from './content.js';
import { checkDistance, checkFit, checkGrid, hasEvenLines } from './geometry.js';

function checkExpectation(
  expected: Expectation,
  picture: string,
  view: View,
  baseline: View,
): string | undefined {
  const { evidence } = view;
  if (expected.in && (expected.in === 'terminal') !== (evidence === 'screen')) return undefined;
  switch (expected.kind) {
    case 'grid':
      return evidence === 'screen' || evidence === 'reading' ? checkGrid(picture, view) : undefined;
    case 'distance':
      return checkDistance(expected, view, baseline);
    case 'fits':
      return checkFit(view, expected.width);
    case 'attribute':
      return checkAttribute(expected, view, baseline);
    case 'differs':
      return checkDifference(expected, view, baseline);
    case 'texts':
      return evidence === 'reading' ? checkTexts(expected.texts, view) : undefined;
    case 'escaped':
      return evidence === 'source'
        ? checkEscaping(expected.text, expected.placeholder, view, baseline)
        : undefined;
    case 'cut':
      return checkCut(expected.kept, expected.dropped, view, baseline);
    case 'matches': {
      const met = expected.pattern.test(view[expected.of]) === expected.wanted;
      return met || evidence === 'bytes' ? undefined : `${expected.message}.`;
    }
  }
}

/** A renderer whose lines are equally wide on a plain table must keep them so with any feature. */
async function checkEdge(
  harness: Harness,
  view: View,
  options: RenderOptions,
): Promise<string | undefined> {
  if (view.evidence !== 'screen' || hasEvenLines(view)) return undefined;
  const plain = await harness.viewRendered(
    [
      ['lynx', 'wood'],
      ['newt', 'a pond'],
    ],
    options,
  );
  return hasEvenLines(plain)
    ? 'All lines should be equally wide, as they are in a plain table.'
    : undefined;
}

/** Whether a file format names the columns in every record, as JSON does. */
async function writesRecords(harness: Harness): Promise<boolean> {
  const output = await harness.render({ header: ['Kind'], rows: [['lynx'], ['newt']] });
  return (
    !harness.isTerminal && typeof output === 'string' && /Kind.*lynx.*Kind.*newt/s.test(output)
  );
}

/** Renders a fixture, and gives the first thing that is wrong with the result. */
export async function checkFixture(
  harness: Harness,
  fixture: FixtureSpec,
): Promise<Problem | undefined> {
  const { feature, input, picture, baseline } = fixture;
  const claim = feature === 'base' ? undefined : harness.renderer.features[feature];
  const options = { ...claim?.options, ...fixture.options };
  const view = await harness.viewRendered(input, options);
  if (fixture.needsHeaderRow && (await writesRecords(harness))) return undefined;
  let other = view;
  if (baseline === 'no options') other = await harness.viewRendered(input);
  else if (baseline) other = await harness.viewRendered(baseline, options);

  if (fixture.mayEqualBaseline && view.output === other.output) return undefined;
  let explanation = checkWords(fixture, view);
  for (const expected of fixture.expect)
    explanation ??= checkExpectation(expected, picture, view, other);
  if (claim && feature !== 'canTitle') explanation ??= await checkEdge(harness, view, options);
  return explanation ? { explanation, actual: view.picture } : undefined;
}
