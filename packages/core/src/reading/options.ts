import type { FeatureCheck } from '../features/attributes.js';
import type { TableSettings } from '../input/table.js';
import type { MemoryGuard } from '../memory.js';
import type { RowDetails, Section } from '../model/model.js';
import type { Validator } from '../options.js';
import type { FieldReader } from '../plain/records.js';
import type { ColumnPlan } from './columns.js';

/** A section that is still being read. */
export interface OpenSection extends Section {
  readonly texts: (readonly string[])[];
  readonly details: Map<number, RowDetails>;
}

/** Makes the spans that no `cell()` asks for: those of headings, and of columns with `merge`. */
export interface ImpliedSpans {
  spanHeading(section: OpenSection, row: number, width: number): void;
  merges(settings: TableSettings): boolean;
  merge(body: OpenSection, specs: ColumnPlan['specs']): void;
}

/** How a renderer wants its input read. */
export interface ModelOptions {
  readonly supports: FeatureCheck;
  readonly strict?: boolean;
  readonly nullText?: string;
  readonly fields?: FieldReader;
  /** The header of a column that has a key and no header of its own. */
  readonly toHeader?: (key: string) => string;
  /** The renderer's own options, to recognise one that is given in the wrong place. */
  readonly optionValidators?: Readonly<Record<string, Validator>>;
  /** Passed in, so that a renderer without spans does not carry the code. */
  readonly impliedSpans?: ImpliedSpans;
  /** For a file of the data alone: takes the presentation out of a plan. No total is then computed. */
  readonly dataPlan?: (plan: ColumnPlan) => ColumnPlan;
  /** Shared with the tables within this one, which are each too small to look at the heap. */
  readonly guard?: MemoryGuard;
  /** How many tables this one stands within. */
  readonly depth?: number;
  /** Counts the cells of the outermost subtable that this is, or stands within. */
  readonly nested?: { cells: number };
}
