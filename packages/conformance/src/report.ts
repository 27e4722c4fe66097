import { type Feature, showControls } from '@tablewright/core';
import type { Evidence } from './views/view.js';

export interface Problem {
  readonly explanation: string;
  /** In place of the fixture's own picture. */
  readonly expected?: string;
  readonly actual: string;
}

export interface FixtureResult {
  /** The fixture's name. */
  readonly fixture: string;
  readonly feature: Feature | 'base';
  readonly passed: boolean;
}

export interface FixtureFailure extends FixtureResult {
  readonly explanation: string;
  /** A right result in a plain style. Borders may differ; «marks» stand for colour or a link. */
  readonly expected: string;
  readonly actual: string;
}

export interface ConformanceReport {
  /** The renderer's name. */
  readonly renderer: string;
  readonly passed: boolean;
  readonly evidence: Evidence;
  readonly results: readonly FixtureResult[];
  readonly failures: readonly FixtureFailure[];
  /** The names of any fixtures that are newer than the renderer's core, and were not run. */
  readonly skipped?: readonly string[];
}

const MAX_LINES = 30;

const caveats: Partial<Record<Evidence, string>> = {
  source:
    'Judged without a reader: words are present and settings change the output, but its syntax is unchecked.',
  bytes:
    'Judged without a reader: nothing throws and settings change the bytes, but their content is unchecked.',
};

/** A picture, indented and safe to print, with its escape sequences made visible. */
function block(label: string, picture: string): string[] {
  const lines = showControls(picture.replaceAll('\x1b', '␛').replaceAll('\r', '␍'))
    .trimEnd()
    .split('\n');
  const rest = lines.length - MAX_LINES;
  const shown = rest > 0 ? [...lines.slice(0, MAX_LINES), `… ${rest} more`] : lines;
  return [`  ${label}:`, ...shown.map((line) => `    ${picture ? line : '(nothing)'}`)];
}

/** A report for people: each failure with its pictures, then a summary. It has no final newline. */
export function formatReport({
  renderer,
  evidence,
  results,
  failures,
  skipped,
}: ConformanceReport): string {
  const details = failures.flatMap(({ fixture, feature, explanation, expected, actual }) => [
    `✗ ${feature}: ${fixture}`,
    `  ${showControls(explanation)}`,
    ...block('Expected, in any style', expected),
    ...block('Actual', actual),
    '',
  ]);
  const features = new Set(results.map(({ feature }) => feature).filter((name) => name !== 'base'));
  const verdict = failures.length > 0 ? `fails ${failures.length} of` : 'passes all';
  const declared = `${features.size} declared feature${features.size === 1 ? '' : 's'}`;
  const summary = `${showControls(renderer)} ${verdict} ${results.length} fixtures, for the base and ${declared}.`;
  const omission =
    skipped && `Skipped, as its @tablewright/core is too old for them: ${skipped.join('; ')}.`;
  return [...details, summary, omission ?? [], caveats[evidence] ?? []].flat().join('\n');
}
