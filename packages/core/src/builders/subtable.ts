import { checkLimit } from '../check-limit.js';
import type { Cell } from '../input/attributes.js';
import type { Collection, TableInput } from '../input/table.js';
import type { TableModel } from '../model/model.js';
import { CELL } from '../plain/brands.js';
import type { GivenAttributes } from '../reading/cell.js';
import type { ModelOptions } from '../reading/options.js';
import { buildModel } from '../reading/table.js';
import { carriedReader } from './carried-reader.js';

const MAX_DEPTH = 8;
const MAX_CELLS = 2_000_000;
/** About what a model holds apart from its cells. */
const MODEL_BYTES = 4_000;

/** A table to stand in a cell of another. A renderer that cannot nest tables shows its rows as text. */
export function subtable<Data extends object>(
  table: TableInput<Data> | Collection | null | undefined,
): Cell {
  if (table == null) return { [CELL]: {}, value: table, ...carriedReader };
  const readSubtable: GivenAttributes['readSubtable'] = (options: ModelOptions) => {
    const depth = (options.depth ?? 0) + 1;
    checkLimit('The depth of tables within tables', depth, MAX_DEPTH);
    // One table may stand in many cells at each level, so a small input can ask for billions.
    const nested = options.nested ?? { cells: 0 };
    const model = buildModel(table, { ...options, toHeader: undefined, depth, nested });
    nested.cells += (model.body.texts.length + 1) * (model.columns.length + 1);
    checkLimit('The number of cells within one cell', nested.cells, MAX_CELLS);
    const hasLines =
      options.supports('canNest') || options.supports('canAlignCellContainingNewline');
    const text = toPlainLines(model).join(hasLines ? '\n' : '; ');
    options.guard?.(MODEL_BYTES + 2 * text.length);
    return { model, text };
  };
  const attributes: GivenAttributes = { readSubtable, isSubtable: true };
  return { [CELL]: attributes, value: table, ...carriedReader };
}

/** Each row as `name: text, name: text`, which needs no fixed-width font to be read. */
function toPlainLines({ title, caption, columns, header, body, footer }: TableModel): string[] {
  const names = columns.map((_, at) =>
    header.texts
      .map((texts) => texts[at])
      .filter(Boolean)
      .join(' '),
  );
  const field = (text: string, at: number) => {
    const shown = text.includes('\n') ? `(${text.replaceAll('\n', '; ')})` : text;
    return text && names[at] ? `${names[at]}: ${shown}` : shown;
  };
  const shown = new Set<number>();
  const lines = [body, footer].flatMap(({ texts, details }) =>
    texts.map((row, index) => {
      const { role, cells } = details.get(index) ?? {};
      if (role === 'heading') return joined(row);
      for (const [at, text] of row.entries()) if (text) shown.add(at);
      return (cells?.[0]?.guides?.[0] ?? '') + joined(row.map(field));
    }),
  );
  // A name with nothing under it would otherwise be lost.
  const unused = names.map((name, at) => (name && !shown.has(at) ? `${name}:` : ''));
  return [title ?? '', ...lines, joined(unused), caption ?? ''].filter(Boolean);
}

const joined = (fields: readonly string[]) => fields.filter(Boolean).join(', ');
