import type { Dataset, TextRow } from '../input/dataset.js';
import type { TableFlags } from '../usage/table-flags.js';
import type { Conventions } from '../values/column-type.js';
import { columnsNamed, findColumn, labelOf, splitNames, withNames } from './names.js';
import { readSortKeys, sortRows } from './sort.js';
import { inferTypes, type Reach } from './types.js';
import { needsType, readCondition, testFor } from './where.js';

const BATCH_ROWS = 1_000;

function readQuery({ columns, where = [], sort = [] }: TableFlags, names: readonly string[]) {
  const isColumn = (name: string) => columnsNamed(names, name).length > 0;
  return {
    shown: columns
      ?.flatMap((list) => splitNames(list, isColumn))
      .flatMap((name) =>
        isColumn(name) ? columnsNamed(names, name) : findColumn(names, name, '--columns'),
      ),
    conditions: where.map((text) => readCondition(text, names)),
    keys: sort.flatMap((list) => readSortKeys(list, names)),
  };
}

/** The rows that pass `--where`, sorted, cut to `--limit` and narrowed to `--columns`. */
export async function runQuery(
  dataset: Dataset,
  flags: TableFlags,
  conventions: Conventions,
  reach: Reach,
): Promise<Dataset> {
  const { limit = Infinity } = flags;
  const query =
    (flags.columns ?? flags.where ?? flags.sort) &&
    (await withNames(
      dataset,
      (names) => readQuery(flags, names),
      reach !== 'first-batch' && Boolean(dataset.gainsNames),
    ));
  if (!query && limit === Infinity) return dataset;

  const { shown, conditions = [], keys = [] } = query ?? {};
  const typed = [...conditions.filter(needsType), ...keys].map(({ column }) => column);
  const typeOf = await inferTypes(dataset, typed, conventions, reach);
  const tests = conditions.map((condition) => {
    const type = needsType(condition) ? typeOf(condition.column) : { kind: 'text' as const };
    return testFor(condition, type, labelOf(dataset.names, condition.column));
  });

  async function* matching() {
    for await (const rows of dataset.read()) {
      yield rows.filter((row) => tests.every((test) => test(row)));
    }
  }
  const sorted = keys.length > 0 && sortRows(await allRows(matching()), keys, typeOf);

  return {
    get names() {
      return shown?.map((column) => dataset.names[column]!) ?? dataset.names;
    },
    get hasHeader() {
      return dataset.hasHeader;
    },
    likelyDecimalMark: dataset.likelyDecimalMark,
    async *read() {
      let left = limit;
      for await (const batch of sorted ? inBatches(sorted) : matching()) {
        const rows = batch.slice(0, left);
        yield shown ? rows.map((row) => shown.map((column) => row[column] ?? '')) : rows;
        left -= rows.length;
        if (left === 0) return;
      }
    },
  };
}

export async function allRows(batches: AsyncIterable<TextRow[]>): Promise<TextRow[]> {
  const rows: TextRow[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  return rows;
}

async function* inBatches(rows: readonly TextRow[]): AsyncGenerator<TextRow[]> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    yield rows.slice(at, at + BATCH_ROWS);
    // Lets keys and signals through between batches.
    await new Promise(setImmediate);
  }
}
