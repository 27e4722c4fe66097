import { type Feature, requiredFeatures } from '@tablewright/core';
import type { Harness } from '../harness.js';
import type { Check } from './check.js';
import { checkWords } from './content.js';
import { checkRefusal } from './contract.js';

/** Each fixture, with the features that it needs and the renderer does not declare. */
function withMissing({ renderer, fixtures }: Harness) {
  const isMissing = (feature: Feature) => !renderer.features[feature]?.value;
  return fixtures.map((fixture) => ({
    ...fixture,
    missing: requiredFeatures(fixture.input).filter(isMissing),
  }));
}

/** What every renderer does with a table that asks for more than it declares. */
export const undeclaredChecks = (): Check[] => [
  {
    name: 'no text lost to an undeclared feature',
    feature: 'base',
    picture: 'Every word of the table, however it is laid out',
    async run(harness) {
      for (const { name, feature, input, picture, wraps, missing } of withMissing(harness)) {
        // Text that a format does not escape may leave nothing for its reader to parse.
        if (feature === 'base' || feature === 'canEscape' || !missing.includes(feature)) continue;
        const view = await harness.viewRendered(input);
        const lost = checkWords({ picture, wraps }, view);
        if (lost) return { explanation: `In "${name}", ${lost}`, actual: view.picture };
      }
      return undefined;
    },
  },
  {
    name: 'strict refuses undeclared features, and only those',
    feature: 'base',
    picture: 'TableError: the renderer does not declare the feature',
    async run(harness) {
      for (const { name, input, missing } of withMissing(harness)) {
        const attempt = harness.render(input, { strict: true });
        if (missing.length === 0) {
          await attempt;
          continue;
        }
        const problem = await checkRefusal(attempt, 'UNSUPPORTED_FEATURE', missing);
        if (problem) return { ...problem, explanation: `For "${name}": ${problem.explanation}` };
      }
      return undefined;
    },
  },
];
