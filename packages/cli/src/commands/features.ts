import { type Feature, featureSummaries } from '@tablewright/core';
import { shortFeatureName as shortName } from '../compare/try-renderer.js';
import { quoted } from '../terminal/messages.js';
import { misuse } from '../usage/flags.js';
import { nearest } from '../usage/suggest.js';

export { shortName };

const squash = (name: string) =>
  name
    .toLowerCase()
    .replace(/[-_\s]/g, '')
    .replace(/^can/, '')
    .replace('colour', 'color');

/** A yes-or-no feature by any spelling: `colspan`, `canColspan` or `can_colspan`. */
export function featureNamed(wanted: string): Feature {
  const features = Object.keys(featureSummaries).filter((name) => name !== 'speed') as Feature[];
  const found = features.find((feature) => squash(feature) === squash(wanted));
  if (found) return found;
  const near = nearest(wanted, features.map(shortName));
  const advice = near ? `Did you mean ${quoted(near)}?` : '"tablewright renderers" lists them all.';
  throw misuse(`--need: there is no yes-or-no feature ${quoted(wanted)}. ${advice}`);
}
