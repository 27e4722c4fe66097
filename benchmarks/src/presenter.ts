import { generateRows } from '@tablewright/conformance';
import { Presenter } from '@tablewright/presenter';

interface PresenterResult {
  name: string;
  records: number;
  milliseconds: number;
}

type Stock = readonly [id: number, name: string, count: number];

const SIZES = [10_000, 100_000];
const RUNS = 5;
/** A prime, so that multiples of it visit every id below a size once, out of order. */
const STRIDE = 7_919;

function stockOf(size: number, firstId: number): Stock[] {
  return generateRows({ kind: 'ascii', rows: size, columns: 3, seed: firstId }).map(
    ([name, , count], at) => [firstId + ((at * STRIDE) % size), name!, Number(count)],
  );
}

const presenterOf = (records: readonly Stock[], countName: 'count' | 'sold') =>
  new Presenter({
    fields: [
      { name: 'id', type: 'number' },
      { name: 'name' },
      { name: countName, type: 'number', direction: 'down' },
    ],
    index: 'id',
    records,
  });

/** The same order as the presenter's, written by hand. */
function compareStock(first: Stock, second: Stock): number {
  const [a, b] = [first[1].toLowerCase(), second[1].toLowerCase()];
  return a < b ? -1 : a > b ? 1 : second[2] - first[2] || first[0] - second[0];
}

/** The median time of a task. Each run is prepared afresh, so none gains from the one before. */
function medianOf(prepare: () => () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const task = prepare();
    const start = performance.now();
    task();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1]!;
}

/** Sorts by two fields and the key, and joins two sources that share half their keys. */
export function benchmarkPresenter(): PresenterResult[] {
  return SIZES.flatMap((records) => {
    const [left, right] = [stockOf(records, 0), stockOf(records, records / 2)];
    const joining = (join: 'intersect' | 'union') => () => {
      const [stock, sales] = [presenterOf(left, 'count'), presenterOf(right, 'sold')];
      return () => stock[join](sales);
    };
    const tasks = {
      'Array sort': () => () => left.toSorted(compareStock),
      sort: () => {
        const stock = presenterOf(left, 'count');
        return () => stock.sort('name', 'count');
      },
      intersect: joining('intersect'),
      union: joining('union'),
    };
    return Object.entries(tasks).map(([name, prepare]) => ({
      name,
      records,
      milliseconds: medianOf(prepare),
    }));
  });
}
