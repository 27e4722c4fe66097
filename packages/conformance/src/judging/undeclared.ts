import { type Feature, requiredFeatures } from '@tablewright/core';
import { judgedFixtures } from '../fixtures/list.js';
import type { Subject } from '../subject.js';
import { judgeWords } from './content.js';
import { judgeRefusal } from './contract.js';
import type { Trial } from './trial.js';

/** Each fixture, with the features that it needs and the renderer does not declare. */
function withMissing({ renderer }: Subject) {
  const isMissing = (feature: Feature) => !renderer.features[feature]?.value;
  return judgedFixtures().map((fixture) => ({
    ...fixture,
    missing: requiredFeatures(fixture.input).filter(isMissing),
  }));
}

/** What every renderer does with a table that asks for more than it declares. */
export const undeclaredTrials = (): Trial[] => [
  {
    name: 'no text lost to an undeclared feature',
    feature: 'base',
    picture: 'Every word of the table, however it is laid out',
    async run(subject) {
      for (const { name, feature, input, picture, wraps, missing } of withMissing(subject)) {
        // Text that a format does not escape may leave nothing for its reader to parse.
        if (feature === 'base' || feature === 'canEscape' || !missing.includes(feature)) continue;
        const view = await subject.viewRendered(input);
        const lost = judgeWords({ picture, wraps }, view);
        if (lost) return { explanation: `In "${name}", ${lost}`, actual: view.picture };
      }
      return undefined;
    },
  },
  {
    name: 'strict refuses undeclared features, and only those',
    feature: 'base',
    picture: 'TableError: the renderer does not declare the feature',
    async run(subject) {
      for (const { name, input, missing } of withMissing(subject)) {
        const attempt = subject.render(input, { strict: true });
        if (missing.length === 0) {
          await attempt;
          continue;
        }
        const problem = await judgeRefusal(attempt, 'UNSUPPORTED_FEATURE', missing);
        if (problem) return { ...problem, explanation: `For "${name}": ${problem.explanation}` };
      }
      return undefined;
    },
  },
];
