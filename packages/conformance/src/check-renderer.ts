import {
  checkOptions,
  formatValue,
  is,
  type Renderer,
  TableError,
  type Validators,
} from '@tablewright/core';
import type { Check } from './checks/check.js';
import { contractChecks } from './checks/contract.js';
import { checkFixture } from './checks/fixture.js';
import { unknownFixtures } from './checks/older-core.js';
import { streamingChecks } from './checks/streaming.js';
import { undeclaredChecks } from './checks/undeclared.js';
import { type CheckOptions, Harness } from './harness.js';
import type { ConformanceReport, FixtureFailure, FixtureResult } from './report.js';

const optionValidators: Validators<CheckOptions> = { read: is.function, options: is.object };

function checkShape(renderer: Partial<Renderer<object, unknown>> | undefined): void {
  const { name, features, render, stream } = renderer ?? {};
  if (is.string.test(name) && is.object.test(features) && [render, stream].every(is.function.test))
    return;
  const message =
    'checkRenderer needs a renderer, with "name", "features", "render" and "stream". Make one with defineRenderer().';
  throw new TableError('INVALID_INPUT', message);
}

/** The base checks, then those of each feature that the renderer declares. */
export function checksFor({ renderer, fixtures }: Harness): Check[] {
  const applies = (feature: Check['feature'] = 'base') =>
    feature === 'base' || renderer.features[feature]?.value;
  const drawn = fixtures
    .filter(({ needs }) => applies(needs))
    .map((fixture) => ({ ...fixture, run: (harness: Harness) => checkFixture(harness, fixture) }));
  const checks = [...drawn, ...contractChecks(), ...undeclaredChecks(), ...streamingChecks()];
  return checks.filter(({ feature }) => applies(feature));
}

/** Runs one check. Whatever is thrown on the way is a failure of that check alone. */
export async function runCheck(
  harness: Harness,
  check: Check,
): Promise<FixtureFailure | undefined> {
  const problem = await check.run(harness).catch((error: unknown) => ({
    explanation: 'The renderer or its reader threw an error.',
    actual: formatValue(error),
  }));
  const { name, feature, picture } = check;
  return problem && { fixture: name, feature, passed: false, expected: picture, ...problem };
}

/** Checks that a renderer keeps the contract of all renderers, and has every feature it declares. */
export async function checkRenderer<Options extends object, Output>(
  renderer: Renderer<Options, Output>,
  options: CheckOptions<Output> = {},
): Promise<ConformanceReport> {
  checkShape(renderer);
  checkOptions('checkRenderer', options, optionValidators);
  const harness = new Harness(renderer, options);
  const skipped = await unknownFixtures(harness);
  harness.skipped = skipped;
  const results: FixtureResult[] = [];
  const failures: FixtureFailure[] = [];
  for (const check of checksFor(harness)) {
    const failure = await runCheck(harness, check);
    results.push({ fixture: check.name, feature: check.feature, passed: !failure });
    if (failure) failures.push(failure);
  }
  const passed = failures.length === 0;
  return {
    renderer: renderer.name,
    passed,
    evidence: harness.evidence,
    results,
    failures,
    ...(skipped.length > 0 && { skipped }),
  };
}
