import type { ColumnSpec } from './columns.js';
import { CELL, type Style } from './input.js';
import { styleRule } from './rules.js';
import { describeValue, formatValue } from './value.js';

/** What a callback gave as a style, where anything falsy means none. */
export function styleFrom(result: unknown): Style | undefined {
  if (!result) return undefined;
  if (styleRule.test(result)) return result;
  throw new TypeError(`A style must be ${styleRule.expects}, not ${describeValue(result)}.`);
}

/** What a column's callbacks make of a value: what to show, in a cell if it gains attributes. */
export function applyColumn(spec: ColumnSpec, value: unknown, row: unknown): unknown {
  const shown = spec.format ? spec.format(value, row) : value;
  const style = typeof spec.style === 'function' ? styleFrom(spec.style(value, row)) : undefined;
  const link = spec.link && formatValue(spec.link(value, row) || '');
  return style || link ? { [CELL]: link ? { style, link } : { style }, value: shown } : shown;
}
