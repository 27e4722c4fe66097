import type { Accumulator, Style } from '../input/attributes.js';
import { isCell } from '../input/brands.js';
import { styleValidator } from '../input/validators.js';
import { mergeStyles } from '../model/cells.js';
import type { CellDetails, TableModel } from '../model/model.js';
import { CELL } from '../plain/brands.js';
import { describeValue, formatValue, isInstance } from '../value.js';
import type { ColumnSpec } from './columns.js';
import type { ModelOptions } from './options.js';

export interface GivenAttributes extends CellDetails {
  /** Comes with a `subtable()`, so that a program without one does not carry its code. */
  readSubtable?(options: ModelOptions): { model: TableModel; text: string };
}

export interface ReadCell {
  value: unknown;
  text: string;
  attributes: GivenAttributes | undefined;
}

/** What a callback gave as a style, where anything falsy means none. */
export function styleFrom(result: unknown): Style | undefined {
  if (!result) return undefined;
  if (styleValidator.test(result)) return result;
  throw new TypeError(`A style must be ${styleValidator.expects}, not ${describeValue(result)}.`);
}

/** Takes a value out of any `cell()`s around it. Their attributes go under those already known. */
export function unwrap(
  given: unknown,
  known?: GivenAttributes,
): [unknown, GivenAttributes | undefined] {
  if (!isCell(given)) return [given, known];
  return unwrap(given.value, {
    ...given[CELL],
    ...known,
    style: mergeStyles(given[CELL].style, known?.style),
  });
}

/** Where columns are chosen, one with neither a key nor a `value` gets its value from `format`. */
export const isComputedByFormat = ({ key, value }: ColumnSpec, selects: boolean) =>
  selects && key === undefined && !value;

/** Reads one cell through its column's callbacks. One that spans columns belongs to none of them. */
export function readCell(
  given: unknown,
  row: unknown,
  spec: ColumnSpec | undefined,
  selects: boolean,
  nullText: string,
): ReadCell {
  const [value, own] = unwrap(given);
  if (!spec || (own?.colSpan ?? 1) > 1)
    return { value, text: own?.text ?? formatValue(value, nullText), attributes: own };
  return readValue(value, own, row, spec, isComputedByFormat(spec, selects), nullText);
}

function readValue(
  value: unknown,
  own: GivenAttributes | undefined,
  row: unknown,
  spec: ColumnSpec,
  isComputed?: boolean,
  nullText?: string,
): ReadCell {
  const style = typeof spec.style === 'function' ? styleFrom(spec.style(value, row)) : undefined;
  const link = formatValue(spec.link?.(value, row) || '');
  const formatted = spec.format && own?.text === undefined ? spec.format(value, row) : value;
  const [shown, attributes] = unwrap(
    style || link ? { [CELL]: link ? { style, link } : { style }, value: formatted } : formatted,
    own,
  );
  return {
    value: isComputed ? (value ?? shown) : value,
    text: attributes?.text ?? formatValue(shown, nullText),
    attributes,
  };
}

/** There is no row behind a footer or a subtotal, so a callback that needs one does not apply. */
const ofValueAlone = (callback: ColumnSpec['style']) =>
  typeof callback === 'function' && callback.length < 2 ? callback : undefined;

/**
 * Reads a cell of a footer or a subtotal row, which may hold a total. A number or date gets its
 * column's format and style, unless those need a row or compute the value.
 */
export function readSummaryCell(
  given: unknown,
  total: Accumulator | undefined,
  spec: ColumnSpec | undefined,
  selects: boolean,
): ReadCell {
  const [unwrapped, own] = unwrap(given);
  const [value, attributes] = total ? unwrap(total.result(), own) : [unwrapped, own];
  const inherited = spec && !isComputedByFormat(spec, selects) ? spec : {};
  const callbacks = {
    format: total?.format ?? ofValueAlone(inherited.format),
    style: total?.style ?? ofValueAlone(inherited.style),
  };
  const isQuantity =
    typeof value === 'number' || typeof value === 'bigint' || isInstance(value, Date);
  return readValue(value, attributes, {}, isQuantity ? callbacks : {});
}
