import { isCell } from './brands.js';
import { mergeStyles } from './cells.js';
import type { ColumnSpec } from './columns.js';
import { CELL, type CellAttributes, type Style } from './input.js';
import { styleRule } from './rules.js';
import { describeValue, formatValue } from './value.js';

/** What a callback gave as a style, where anything falsy means none. */
export function styleFrom(result: unknown): Style | undefined {
  if (!result) return undefined;
  if (styleRule.test(result)) return result;
  throw new TypeError(`A style must be ${styleRule.expects}, not ${describeValue(result)}.`);
}

export interface ReadCell {
  readonly value: unknown;
  readonly text: string;
  readonly attributes: CellAttributes | undefined;
}

/** Takes a value out of any `cell()`s around it. Their attributes go under those already known. */
function unwrap(given: unknown, known?: CellAttributes): [unknown, CellAttributes | undefined] {
  if (!isCell(given)) return [given, known];
  return unwrap(given.value, {
    ...given[CELL],
    ...known,
    style: mergeStyles(given[CELL].style, known?.style),
  });
}

/**
 * Reads one cell through its column's callbacks. One that spans columns belongs to none of them.
 * Where columns are chosen by key, one without a key gets its value from `format`.
 */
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

  const style = typeof spec.style === 'function' ? styleFrom(spec.style(value, row)) : undefined;
  const link = formatValue(spec.link?.(value, row) || '');
  const formatted = spec.format && own?.text === undefined ? spec.format(value, row) : value;
  const [shown, attributes] = unwrap(
    style || link ? { [CELL]: link ? { style, link } : { style }, value: formatted } : formatted,
    own,
  );
  const computed = selects && spec.key === undefined;
  return {
    value: computed ? (value ?? shown) : value,
    text: attributes?.text ?? formatValue(shown, nullText),
    attributes,
  };
}
