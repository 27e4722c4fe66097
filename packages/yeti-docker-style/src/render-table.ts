import { checkOptions, is, printNow, type TextOutput } from '@tablewright/core';
import { drawPlain, readRows } from '@tablewright/core/internal';
import { design, toHeader } from './look.js';
import { type ColumnSpec, type InlineSpecs, readSpec } from './spec.js';
import { textsOf } from './texts.js';

const argumentValidators = { items: is.list, spec: is.list, out: is.output };

/** The function of Perl's Text::Yeti::Table. It returns the text, and writes it to `out` if given. */
export function renderTable<Item extends object, const Keys extends readonly unknown[]>(
  items: readonly Item[],
  spec: InlineSpecs<NoInfer<Item>, Keys>,
  out?: TextOutput,
): string;
export function renderTable<Item extends object>(
  items: readonly Item[],
  spec: readonly ColumnSpec<NoInfer<Item>>[],
  out?: TextOutput,
): string;
export function renderTable(
  items: readonly object[],
  spec: readonly unknown[],
  out?: TextOutput,
): string {
  checkOptions(
    'renderTable',
    { items: items ?? null, spec: spec ?? null, out },
    argumentValidators,
  );
  const specs = spec.map(readSpec);
  if (specs.length === 0) return '';
  const texts = textsOf(items, specs);

  const isShown = specs.map(({ x }, at) => !x?.(texts.map((row) => row[at] ?? '')));
  if (!isShown.includes(true)) return '';
  const shown = (row: readonly string[]) =>
    isShown.includes(false) ? row.filter((_, at) => isShown[at]) : row;
  const header = shown(specs.map(({ k, h }) => h ?? toHeader(k)));
  const table = readRows([header], texts.map(shown), () => 'left');
  const text = `${drawPlain(table, design)}\n`;
  if (out) printNow(out, text);
  return text;
}
