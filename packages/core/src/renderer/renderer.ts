import type { FeatureClaims, FeatureDeclaration } from '../features/catalogue.js';
import type { Collection, StreamInput, TableInput } from '../input/table.js';
import type { TableModel } from '../model/model.js';
import type { Validators } from '../options.js';
import type { FieldReader } from '../plain/records.js';
import type { TableWriter } from './writer.js';

/** Options that every renderer takes. */
export interface CommonOptions {
  /** Throw when the table uses a feature that the renderer lacks, instead of degrading. */
  strict?: boolean;
  /** Shown for `null` and `undefined` in the body. */
  nullText?: string;
  /**
   * What `stream` takes columns and widths from when the rows are not an array: so many first rows,
   * or a list of stand-in rows that are not printed. By default, the first 100 rows, or those that
   * arrive within half a second.
   */
  sample?: number | readonly object[];
}

export interface Renderer<Options extends object = object, Output = string> {
  readonly name: string;
  readonly features: FeatureDeclaration;
  /** The endings of a file format, such as `.csv`. Empty for a terminal renderer. */
  readonly extensions: readonly string[];
  readonly optionNames: readonly string[];
  render<Data extends object>(
    input: TableInput<Data> | NoInfer<Collection>,
    options?: Options & CommonOptions,
  ): Output;
  stream<Data extends object>(
    input: StreamInput<Data> | NoInfer<Collection>,
    options?: Options & CommonOptions,
  ): AsyncIterable<Output>;
}

export interface Described<Options> {
  readonly name: string;
  readonly features?: FeatureClaims;
  readonly extensions?: readonly string[];
  /** A validator for each of the renderer's own options. Any other option is an error. */
  readonly options?: Validators<Options>;
  /** The default of the `nullText` option. */
  readonly nullText?: string;
  /** How an object that is given as a row is read. By default, by its own fields. */
  readonly fields?: FieldReader;
  /** Makes a header of a key. By default, the key itself. */
  readonly toHeader?: (key: string) => string;
}

/** A renderer that writes a row at a time, and so can stream. */
export interface WriterDefinition<Options> extends Described<Options> {
  open(table: TableModel, options: Options): TableWriter;
}

/** A renderer that needs the whole table. Its `stream` gathers the rows and yields once. */
export interface WholeDefinition<Options, Output> extends Described<Options> {
  render(table: TableModel, options: Options): Output;
}
