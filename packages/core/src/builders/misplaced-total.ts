import { TableError } from '../error.js';
import type { Accumulator, BodyPlace, TotalledRows } from '../input/attributes.js';
import { isGroupRow } from '../reading/groups.js';

/** What a total computes and how it is shown. Two that agree in this give the same text. */
type Recipe = readonly [kind: unknown, ...options: unknown[]];

/** For each body that is being read, the recipes of its totals by row and column. */
const recipesIn = new WeakMap<TotalledRows, Map<string, Recipe>>();

/** Makes a total refuse a place in the body where it would be wrong without looking so. */
export function checkingPlace(accumulator: Accumulator, recipe: Recipe): Accumulator {
  const { end } = accumulator;
  accumulator.end = (place) => {
    end?.();
    if (!place || isGroupRow(place.body.rows[place.index])) return;
    if (isGroupRow(place.body.rows[0]))
      throw new TableError(
        'INVALID_INPUT',
        'With "groupBy", put total() in "footer" or "groupFooter".',
      );
    if (repeatsLastSubtotal(place, recipe, accumulator))
      throw new TableError(
        'INVALID_INPUT',
        `Row ${place.index + 1}: this total() would only repeat the subtotal above it. For subtotals within subtotals give "groupBy" a list, and for a total of all rows use "footer".`,
      );
  };
  return accumulator;
}

/** A total covers only the run of rows above it, but after several subtotals it was meant to add them up. */
function repeatsLastSubtotal(
  { body, index, column }: BodyPlace,
  recipe: Recipe,
  accumulator: Accumulator,
): boolean {
  const recipes = recipesIn.get(body) ?? new Map<string, Recipe>();
  recipesIn.set(body, recipes.set(`${index} ${column}`, recipe));
  const isSubtotal = (row: number) => body.details.get(row)?.role === 'subtotal';
  const isRepeated = (row: number) =>
    recipes.get(`${row} ${column}`)?.every((part, at) => part === recipe[at]) ??
    // The program worked this subtotal out itself.
    (recipe[0] === 'sum' && body.values[row]![column] === accumulator.result());

  let row = index - 1;
  let repeats = false;
  for (; isSubtotal(row); row--) repeats ||= isRepeated(row);
  while (repeats && row >= 0) if (isSubtotal(row--)) return true;
  return false;
}
