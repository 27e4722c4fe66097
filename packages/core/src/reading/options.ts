import type { FeatureCheck } from '../features/attributes.js';
import type { MemoryGuard } from '../memory.js';
import type { Validator } from '../options.js';
import type { FieldReader } from '../plain/records.js';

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
  /** Shared with the tables within this one, which are each too small to look at the heap. */
  readonly guard?: MemoryGuard;
  /** How many tables this one stands within. */
  readonly depth?: number;
  /** Counts the cells of the outermost subtable that this is, or stands within. */
  readonly nested?: { cells: number };
}
