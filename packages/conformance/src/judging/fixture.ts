import type { Expectation, JudgedFixture } from '../fixtures/fixture.js';
import type { Problem } from '../report.js';
import type { RenderOptions, Subject } from '../subject.js';
import type { View } from '../views/view.js';
import {
  judgeAttribute,
  judgeCut,
  judgeDifference,
  judgeEscaping,
  judgeTexts,
  judgeWords,
} from './content.js';
import { hasEvenLines, judgeDistance, judgeFit, judgeGrid } from './geometry.js';

function judge(
  expected: Expectation,
  picture: string,
  view: View,
  control: View,
): string | undefined {
  const { evidence } = view;
  if (expected.in && (expected.in === 'terminal') !== (evidence === 'screen')) return undefined;
  switch (expected.kind) {
    case 'grid':
      return evidence === 'screen' || evidence === 'reading' ? judgeGrid(picture, view) : undefined;
    case 'distance':
      return judgeDistance(expected, view, control);
    case 'fits':
      return judgeFit(view, expected.width);
    case 'attribute':
      return judgeAttribute(expected, view, control);
    case 'differs':
      return judgeDifference(expected, view, control);
    case 'texts':
      return evidence === 'reading' ? judgeTexts(expected.texts, view) : undefined;
    case 'escaped':
      return evidence === 'source'
        ? judgeEscaping(expected.text, expected.standIn, view, control)
        : undefined;
    case 'cut':
      return judgeCut(expected.kept, expected.dropped, view, control);
    case 'matches': {
      const met = expected.pattern.test(view[expected.of]) === expected.wanted;
      return met || evidence === 'bytes' ? undefined : `${expected.says}.`;
    }
  }
}

/** A renderer whose lines are equally wide on a plain table must keep them so with any feature. */
async function judgeEdge(
  subject: Subject,
  view: View,
  options: RenderOptions,
): Promise<string | undefined> {
  if (view.evidence !== 'screen' || hasEvenLines(view)) return undefined;
  const plain = await subject.viewRendered(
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

/** Renders a fixture, and gives the first thing that is wrong with the result. */
export async function judgeFixture(
  subject: Subject,
  fixture: JudgedFixture,
): Promise<Problem | undefined> {
  const { feature, input, picture, control } = fixture;
  const claim = feature === 'base' ? undefined : subject.renderer.features[feature];
  const options = { ...claim?.options, ...fixture.options };
  const view = await subject.viewRendered(input, options);
  let other = view;
  if (control === 'no options') other = await subject.viewRendered(input);
  else if (control) other = await subject.viewRendered(control, options);

  let explanation = judgeWords(fixture, view);
  for (const expected of fixture.expect) explanation ??= judge(expected, picture, view, other);
  if (claim && feature !== 'canTitle') explanation ??= await judgeEdge(subject, view, options);
  return explanation ? { explanation, actual: view.picture } : undefined;
}
