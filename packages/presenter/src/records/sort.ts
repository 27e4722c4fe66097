import { checkOptions, rule } from '@tablewright/core';
import { type Direction, directionRule, positionOf, type SettledField } from './fields.js';
import type { Row, Store } from './store.js';
import { rankOf } from './values.js';

/** A field to sort by, in its own direction or in the one given. */
export type SortField<Name extends string = string> =
  Name | { readonly name: Name; readonly direction?: Direction };

interface Criterion extends Pick<SettledField, 'type' | 'direction'> {
  readonly position: number;
}

/** Each value is ranked once, and not in every comparison. */
function sortRows(rows: readonly Row[], criteria: readonly Criterion[]): Row[] {
  const ranks = criteria.map(({ position, type }) =>
    rows.map((row) => rankOf(row[position]!, type)),
  );
  const signs = criteria.map(({ direction }) => (direction === 'up' ? 1 : -1));
  const order = rows.map((_, at) => at);
  order.sort((first, second) => {
    for (let turn = 0; turn < ranks.length; turn++) {
      const a = ranks[turn]![first]!;
      const b = ranks[turn]![second]!;
      if (a !== b) return a < b ? -signs[turn]! : signs[turn]!;
    }
    return 0;
  });
  return order.map((at) => rows[at]!);
}

/** Sorted by key as text, so that 120 comes before 17. */
export function inKeyOrder(rows: readonly Row[], index: number): Row[] {
  return sortRows(rows, [{ position: index, type: 'exact', direction: 'up' }]);
}

/** Sorted by each field in turn, and last by the index. */
export function sortStore(store: Store, by: readonly SortField[]): Store {
  const criteria = [...by, store.indexField.name].map((given) => {
    const choice = typeof given === 'string' ? { name: given } : given;
    checkOptions('sort', choice, { name: rule.string, direction: directionRule });
    const position = positionOf(store.fields, choice.name, 'sort');
    const { type, direction } = store.fields[position]!;
    return { position, type, direction: choice.direction ?? direction };
  });
  return store.withRows(sortRows(store.rows, criteria));
}
