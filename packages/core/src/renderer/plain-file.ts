import type { ColumnModel, Section, TableModel } from '../model/model.js';
import { withinStringLimit } from '../plain/chunks.js';
import type { PlainSection, PlainTable } from '../plain/table.js';
import { withPlainPath } from './plain-path.js';
import type { Renderer, WriterDefinition } from './renderer.js';
import { joinChunks, writeTable } from './writer.js';

/**
 * A file format that writes plain tables without loading the engine. `define` makes the engine, and
 * comes from the package's lazy part. A bundle holds the engine anyway, and so has only that.
 */
export function withPlainFiles<Options extends object>(
  define: (definition: WriterDefinition<Options>) => Renderer<Options>,
  definition: WriterDefinition<Options>,
): Renderer<Options> {
  if (import.meta.isBundle) return define(definition);
  function write(plain: PlainTable, options: Options & { dataOnly?: boolean }): string | undefined {
    if (options.dataOnly) return undefined;
    const table = asModel(plain);
    return withinStringLimit(() => joinChunks(writeTable(definition.open(table, options), table)));
  }
  return withPlainPath(definition, write, () => define(definition));
}

function asModel({ columns, header, body, footer }: PlainTable): TableModel {
  const filled = (row: readonly string[]) =>
    row.length < columns.length ? columns.map((_, at) => row[at] ?? '') : row;
  const asSection = ({ kind, texts, values }: PlainSection): Section => ({
    kind,
    offset: 0,
    texts: texts.map(filled),
    values,
    details: new Map(),
  });
  return {
    columns: columns as readonly ColumnModel[],
    header: asSection(header),
    body: asSection(body),
    footer: asSection(footer),
    bodyIs: 'whole',
  };
}
