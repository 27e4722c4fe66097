import type { TableSettings } from '../input/table.js';
import { isObject } from '../options.js';
import { DataRecords, dataPlan } from '../reading/data-records.js';
import { createRenderer } from './define.js';
import type { CommonOptions, Renderer, WriterDefinition } from './renderer.js';
import type { TableWriter } from './writer.js';

interface DataOnlyOptions {
  dataOnly?: boolean;
}

/** `defineRenderer` for a file format that has no spans, and that has the option `dataOnly`. */
export function defineFileRenderer<Options extends DataOnlyOptions>(
  definition: WriterDefinition<Options>,
): Renderer<Options> {
  const usual = createRenderer(definition);

  function forData(settings: TableSettings): Renderer<Options> {
    const open: typeof definition.open = (table, options: Options & CommonOptions) => {
      const records = new DataRecords(table, settings, options.nullText);
      return writingData(definition.open(records.table, options), records);
    };
    // No feature is lacking, since none is shown.
    return createRenderer({ ...definition, open }, { supports: () => true, dataPlan });
  }

  function choose<Input>(input: Input, options: DataOnlyOptions | undefined) {
    if (options?.dataOnly !== true) return [usual, input] as const;
    if (!isObject(input) || typeof input.rows !== 'object') return [forData({}), input] as const;
    const { footer, groupFooter, rowStyle, ...table } = input;
    return [forData(table), table as Input] as const;
  }

  return {
    ...usual,
    render(input, options) {
      const [renderer, table] = choose(input, options);
      return renderer.render(table, options);
    },
    stream(input, options) {
      const [renderer, table] = choose(input, options);
      return renderer.stream(table, options);
    },
  };
}

function writingData(writer: TableWriter, records: DataRecords): TableWriter {
  return {
    head: writer.head,
    row: (section, index) =>
      section.details.get(index)?.role ? '' : writer.row(records.of(section), index),
    foot: () => writer.foot(records.table.footer),
    addColumns:
      writer.addColumns &&
      ((columns) => {
        records.addColumns(columns.length);
        writer.addColumns!(columns);
      }),
  };
}
