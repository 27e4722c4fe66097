import { admit, type Gate } from '../features/needs.js';
import { checkOptions, type OptionRules, rule } from '../options.js';
import type { Appearance, ColumnLayout, Style } from './input.js';
import { type FieldReader, keysOf } from './records.js';
import { appearanceRules, widthRule } from './rules.js';

type Callback = (value: unknown, row: unknown) => unknown;

/** A column as the caller gave it, with its row type forgotten. */
export interface ColumnSpec extends Omit<Appearance, 'style'>, ColumnLayout {
  key?: string | number;
  header?: unknown;
  format?: Callback;
  style?: Style | Callback;
  link?: Callback;
}

export interface ColumnPlan {
  readonly specs: ColumnSpec[];
  /** The caller chose the columns by key, so other fields are left out on purpose. */
  readonly selects: boolean;
  /** The keys are numbers, which pick from array rows. Otherwise those are read in order. */
  readonly picksFromArrays: boolean;
  readonly fields: FieldReader;
}

const columnRules: OptionRules<ColumnSpec> = {
  key: rule.either(rule.string, rule.integer(0)),
  header: rule.anything,
  format: rule.function,
  ...appearanceRules,
  style: rule.either(appearanceRules.style, rule.function),
  link: rule.function,
  width: widthRule,
  minWidth: widthRule,
  maxWidth: widthRule,
  overflow: rule.oneOf('wrap', 'truncate'),
  priority: { expects: 'a number', test: Number.isFinite },
  raw: rule.boolean,
};

/**
 * Settles which columns there are, from those given and the keys of the records. A header whose
 * `names` are all keys sets their order, so that no field stands under another's name.
 */
export function planColumns(
  given: readonly unknown[],
  rows: readonly unknown[],
  names: readonly string[],
  gate: Gate,
  fields: FieldReader,
): ColumnPlan {
  const specs = Array.from(given, (column = {}, index) => {
    checkOptions(`Column ${index + 1}`, column, columnRules);
    return admit(column as ColumnSpec, 'Column', gate);
  });
  const selects = specs.some(({ key }) => key !== undefined);
  const picksFromArrays = selects && specs.every(({ key }) => typeof key !== 'string');
  if (!selects) {
    const keys = new Set(keysOf(rows, fields));
    const ordered = names.every((name) => keys.has(name)) ? new Set([...names, ...keys]) : keys;
    [...ordered].forEach((key, index) => {
      specs[index] = { ...specs[index], key };
    });
  }
  return { specs, selects, picksFromArrays, fields };
}
