import { TableError } from '../error.js';
import {
  type Claim,
  type Feature,
  type FeatureDeclaration,
  featureSummaries,
  type Speed,
} from '../features/catalogue.js';
import type { Collection, TableInput } from '../input/table.js';
import { buildModel } from '../reading/table.js';
import { checkContent } from '../renderer/content.js';

interface Declared {
  readonly name: string;
  readonly features: FeatureDeclaration;
}

export interface FeatureComparison {
  readonly feature: Feature | 'speed';
  readonly summary: string;
  /** By renderer name. A feature left undeclared has the value `false`. */
  readonly claims: Readonly<Record<string, Claim<boolean | Speed>>>;
}

const allFeatures = () => Object.keys(featureSummaries) as (Feature | 'speed')[];

/** One entry for each feature, saying what each renderer claims. */
export function compareRenderers(renderers: readonly Declared[]): FeatureComparison[] {
  return allFeatures().map((feature) => ({
    feature,
    summary: featureSummaries[feature],
    claims: Object.fromEntries(
      renderers.map(({ name, features }) => [name, features[feature] ?? { value: false }]),
    ),
  }));
}

/** The renderers that declare every feature needed. */
export function selectRenderers<Candidate extends Declared>(
  renderers: readonly Candidate[],
  needs: readonly Feature[],
): Candidate[] {
  const known = allFeatures().filter((feature) => feature !== 'speed');
  const unknown = needs.find((need) => !known.includes(need));
  if (unknown !== undefined) {
    const message = `There is no yes-or-no feature "${unknown}". Use ${known.join(', ')}.`;
    throw new TableError('INVALID_OPTION', message);
  }
  return renderers.filter(({ features }) => needs.every((need) => features[need]?.value));
}

/** The features that a renderer needs to show a table in full. */
export function requiredFeatures<Data extends object>(
  input: TableInput<Data> | Collection,
): Feature[] {
  const needs = new Set<Feature>();
  const supports = (feature: Feature) => Boolean(needs.add(feature));
  checkContent(buildModel(input, { supports }), { strict: true, supports });
  return [...needs].sort();
}
