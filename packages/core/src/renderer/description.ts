import type { FeatureClaims, FeatureDeclaration } from '../features/catalogue.js';
import { is, type Validators } from '../options.js';
import type { CommonOptions, Described, Renderer } from './renderer.js';

const commonValidators: Validators<CommonOptions> = {
  strict: is.boolean,
  nullText: is.string,
  sample: is.either(is.integer(1), is.list),
};

/** A renderer's own options, and those that every renderer takes. */
export const validatorsOf = ({ options }: Described<object>) => ({
  ...options,
  ...commonValidators,
});

/** What a renderer says about itself. */
export const describeRenderer = (
  described: Described<object>,
): Omit<Renderer, 'render' | 'stream'> => ({
  name: described.name,
  features: declare(described.features),
  extensions: described.extensions ?? [],
  optionNames: Object.keys(validatorsOf(described)),
});

function declare(claims: FeatureClaims = {}): FeatureDeclaration {
  const declaration: Record<string, unknown> = { ...claims };
  for (const feature in declaration) {
    const value = declaration[feature];
    if (typeof value !== 'object' || value === null) declaration[feature] = { value };
  }
  return declaration;
}
