import {
  checkOptions,
  formatValue,
  type OptionRules,
  type Renderer,
  rule,
  TableError,
} from '@tablewright/core';
import { judgedFixtures } from './fixtures/list.js';
import { contractTrials } from './judging/contract.js';
import { judgeFixture } from './judging/fixture.js';
import { streamingTrials } from './judging/streaming.js';
import type { Trial } from './judging/trial.js';
import { undeclaredTrials } from './judging/undeclared.js';
import type { ConformanceReport, FixtureFailure, FixtureResult } from './report.js';
import { type CheckOptions, Subject } from './subject.js';

const optionRules: OptionRules<CheckOptions> = { read: rule.function, options: rule.object };

function checkShape(renderer: Partial<Renderer<object, unknown>> | undefined): void {
  const { name, features, render, stream } = renderer ?? {};
  if (
    rule.string.test(name) &&
    rule.object.test(features) &&
    [render, stream].every(rule.function.test)
  )
    return;
  const message =
    'checkRenderer needs a renderer, with "name", "features", "render" and "stream". Make one with defineRenderer().';
  throw new TableError('INVALID_INPUT', message);
}

/** The base trials, then those of each feature that the renderer declares. */
export function trialsFor({ renderer }: Subject): Trial[] {
  const applies = (feature: Trial['feature'] = 'base') =>
    feature === 'base' || renderer.features[feature]?.value;
  const fixtures = judgedFixtures()
    .filter(({ needs }) => applies(needs))
    .map((fixture) => ({ ...fixture, run: (subject: Subject) => judgeFixture(subject, fixture) }));
  const trials = [...fixtures, ...contractTrials(), ...undeclaredTrials(), ...streamingTrials()];
  return trials.filter(({ feature }) => applies(feature));
}

/** Runs one trial. Whatever is thrown on the way is a failure of that trial alone. */
export async function runTrial(
  subject: Subject,
  trial: Trial,
): Promise<FixtureFailure | undefined> {
  const problem = await trial.run(subject).catch((error: unknown) => ({
    explanation: 'The renderer or its reader threw an error.',
    actual: formatValue(error),
  }));
  const { name, feature, picture } = trial;
  return problem && { fixture: name, feature, passed: false, expected: picture, ...problem };
}

/** Checks that a renderer keeps the contract of all renderers, and has every feature it declares. */
export async function checkRenderer<Options extends object, Output>(
  renderer: Renderer<Options, Output>,
  options: CheckOptions<Output> = {},
): Promise<ConformanceReport> {
  checkShape(renderer);
  checkOptions('checkRenderer', options, optionRules);
  const subject = new Subject(renderer, options);
  const results: FixtureResult[] = [];
  const failures: FixtureFailure[] = [];
  for (const trial of trialsFor(subject)) {
    const failure = await runTrial(subject, trial);
    results.push({ fixture: trial.name, feature: trial.feature, passed: !failure });
    if (failure) failures.push(failure);
  }
  const passed = failures.length === 0;
  return { renderer: renderer.name, passed, evidence: subject.evidence, results, failures };
}
