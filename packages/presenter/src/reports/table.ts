import {
  formatValue,
  is,
  TableError,
  type TableSettings,
  type Validators,
} from '@tablewright/core';
import { isInstance } from '@tablewright/core/internal';
import { positionOf, type SettledField } from '../records/fields.js';
import type { Store } from '../records/store.js';
import type { Row, Value } from '../records/values.js';

/** What to show for a value. Where it gives `undefined`, or has no entry, the value stays. */
type Reprocessor<Name extends string = string> =
  | ((value: Value, record: Readonly<Record<Name, Value>>) => Value | undefined)
  | ReadonlyMap<Value, Value>
  | Readonly<Record<string, Value>>;

export interface PresenterTableOptions<Name extends string = string> {
  /** The fields to show, in order. The default is all of them. */
  columns?: readonly Name[];
  title?: string;
  /** Shows the labels. The default is `true`. */
  header?: boolean;
  /** Swaps values for display. Selecting and sorting have gone by the real ones. */
  reprocess?: { readonly [Field in Name]?: Reprocessor<Name> };
}

export const tableValidators: Validators<PresenterTableOptions> = {
  columns: {
    expects: 'a list of one or more fields',
    test: (value) => Array.isArray(value) && value.length > 0,
  },
  title: is.string,
  header: is.boolean,
  reprocess: is.object,
};

/** A field as a report shows it. */
export interface ReportColumn {
  readonly field: SettledField;
  readonly reprocessed: boolean;
  readonly align: 'left' | 'right';
  read(row: Row): Value;
}

export function recordOf({ fields }: Store, row: Row): Record<string, Value> {
  return Object.fromEntries(fields.map(({ name }, at) => [name, row[at]!]));
}

export function reportColumns(store: Store, options: PresenterTableOptions): ReportColumn[] {
  const { fields } = store;
  const swaps = new Map<number, (row: Row) => Value>();
  for (const [name, reprocessor] of Object.entries(options.reprocess ?? {})) {
    const position = positionOf(fields, name, '"reprocess"');
    if (reprocessor !== undefined) swaps.set(position, swapper(store, position, reprocessor));
  }
  return (options.columns ?? fields.map(({ name }) => name)).map((name) => {
    const position = positionOf(fields, name, '"columns"');
    const field = fields[position]!;
    const swap = swaps.get(position);
    const isNumber = field.type === 'number' && !swap;
    const read = swap ?? ((row: Row) => (isNumber ? asNumber(row[position]!) : row[position]!));
    return { field, reprocessed: Boolean(swap), align: isNumber ? 'right' : 'left', read };
  });
}

/** A real number, which a workbook can add up, unless that would change how it is written. */
const asNumber = (value: Value) =>
  typeof value === 'string' && String(Number(value)) === value ? Number(value) : value;

function swapper(store: Store, position: number, reprocessor: Reprocessor): (row: Row) => Value {
  const { name } = store.fields[position]!;
  if (typeof reprocessor === 'function') {
    return (row) => {
      try {
        return reprocessor(row[position]!, recordOf(store, row)) ?? row[position]!;
      } catch (cause) {
        const message = `Key "${row[store.index]}": reprocessing "${name}" threw ${formatValue(cause)}`;
        throw new TableError('CALLBACK_FAILED', message, { cause });
      }
    };
  }
  if (!is.object.test(reprocessor)) {
    const message = `"reprocess": "${name}" must be a function, a Map or an object of replacements.`;
    throw new TableError('INVALID_OPTION', message);
  }
  const entries = isInstance(reprocessor, Map) ? [...reprocessor] : Object.entries(reprocessor);
  const lookup = new Map(entries.map(([from, to]): [string, Value] => [String(from), to]));
  return (row) => lookup.get(String(row[position])) ?? row[position]!;
}

/** The records as a table of the shared model. */
export function tableOf(
  store: Store,
  columns: readonly ReportColumn[],
  { title, header = true }: PresenterTableOptions,
): TableSettings<Value[]> & { rows: Value[][] } {
  return {
    title,
    header: header && columns.map(({ field }) => field.label),
    columns: columns.map(({ align }) => ({ align })),
    rows: store.rows.map((row) => columns.map(({ read }) => read(row))),
  };
}
