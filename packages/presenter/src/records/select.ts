import { TableError } from '@tablewright/core';
import { positionOf, type SettledField } from './fields.js';
import { operatorOf, type Relation } from './relations.js';
import type { Store } from './store.js';
import { checkValue, identityOf, rankOf, type Value } from './values.js';

const orderings = {
  '<': (value: Value, limit: Value) => value < limit,
  '>': (value: Value, limit: Value) => value > limit,
  '<=': (value: Value, limit: Value) => value <= limit,
  '>=': (value: Value, limit: Value) => value >= limit,
};

/** The records whose field stands in the relation to the choices. */
export function selectStore(
  store: Store,
  name: string,
  relation: Relation,
  choices: Value | readonly Value[],
): Store {
  const position = positionOf(store.fields, name, 'select');
  const field = store.fields[position]!;
  const checked = [choices].flat().map((choice) => checkValue(choice, field, () => 'select'));
  const matches = testFor(field, relation, checked);
  return store.withRows(store.rows.filter((row) => matches(row[position]!)));
}

function testFor(field: SettledField, relation: Relation, choices: readonly Value[]) {
  const operator = operatorOf(relation);
  if (!operator) {
    const message = `select: unknown relation "${String(relation)}". Use =, !=, <, >, <= or >=.`;
    throw new TableError('INVALID_OPTION', message);
  }
  if (operator === '=' || operator === '!=') {
    const chosen = new Set(choices.map((choice) => identityOf(choice, field)));
    return (value: Value) => chosen.has(identityOf(value, field)) === (operator === '=');
  }
  if (choices.length !== 1) {
    const message = `select: "${relation}" takes one value, not ${choices.length}. For a range, select twice.`;
    throw new TableError('INVALID_OPTION', message);
  }
  // Unlike sorting, selecting minds case in every text field.
  const type = field.type === 'number' ? 'number' : 'exact';
  const limit = rankOf(choices[0]!, type);
  return (value: Value) => orderings[operator](rankOf(value, type), limit);
}
