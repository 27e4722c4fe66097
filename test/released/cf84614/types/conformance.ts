import type * as now from '@tablewright/conformance';
import type * as core from '@tablewright/core';

export declare function checkRenderer<Options extends object, Output>(
  renderer: core.Renderer<Options, Output>,
  options?: now.CheckOptions<Output>,
): Promise<now.ConformanceReport>;
export interface Fixture {
  readonly name: string;
  readonly feature: core.Feature | 'base';
  readonly input: core.TableInput;
  readonly picture: string;
}
export declare function listFixtures(): now.Fixture[];
export interface CheckOptions<Output = string> {
  read?(output: Awaited<Output>): now.ReadTable | Promise<now.ReadTable>;
  options?: RenderOptions;
}
export interface ConformanceReport {
  readonly renderer: string;
  readonly passed: boolean;
  readonly evidence: Evidence;
  readonly results: readonly now.FixtureResult[];
  readonly failures: readonly now.FixtureFailure[];
}
export interface FixtureFailure extends now.FixtureResult {
  readonly explanation: string;
  readonly expected: string;
  readonly actual: string;
}
export interface FixtureResult {
  readonly fixture: string;
  readonly feature: core.Feature | 'base';
  readonly passed: boolean;
}
export declare function formatReport({
  renderer,
  evidence,
  results,
  failures,
}: now.ConformanceReport): string;
export interface GenerateRowsOptions {
  kind: 'ascii' | 'unicode' | 'colored' | 'prose';
  rows: number;
  columns: number;
  seed?: number;
}
export declare function generateRows(options: now.GenerateRowsOptions): string[][];
export type ReadTable =
  | ReadRows
  | {
      rows: ReadRows;
      title?: string;
      caption?: string;
    };
export interface ReadCell {
  text: string;
  part?: 'header' | 'body' | 'footer';
  colSpan?: number;
  rowSpan?: number;
  align?: core.Align;
  valign?: core.VerticalAlign;
  padding?: unknown;
  vpadding?: unknown;
  width?: unknown;
  height?: unknown;
  color?: unknown;
  bold?: boolean;
  link?: string;
  clipped?: boolean;
  depth?: unknown;
  nested?: boolean;
  formula?: boolean;
}
type RenderOptions = Readonly<Record<string, unknown>>;
type Evidence = 'screen' | 'reading' | 'source' | 'bytes';
type ReadRows = readonly (readonly (string | now.ReadCell)[])[];
