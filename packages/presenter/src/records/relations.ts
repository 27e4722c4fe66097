/** Every way to say each of the six relations. */
const spellings = {
  '=': ['=', '==', 'eq', 'equals', 'is', 'is equal to', 'is a member of', 'is part of'],
  '!=': [
    '!=',
    '! =',
    '!==',
    '! ==',
    '<>',
    'ne',
    'not',
    'not equals',
    'not equal to',
    'does not equal',
    'is not',
    'is not equal to',
    'is not a member of',
    'is not part of',
    'is less than or greater than',
    'is less than or more than',
    'is greater than or less than',
    'is more than or less than',
  ],
  '<': ['<', 'lt', 'before', 'is less than', 'is fewer than'],
  '>': ['>', 'gt', 'after', 'is more than', 'is greater than'],
  '<=': [
    '<=',
    'le',
    'on or before',
    'before or on',
    'is less than or equal to',
    'is fewer than or equal to',
  ],
  '>=': [
    '>=',
    'ge',
    'on or after',
    'after or on',
    'is more than or equal to',
    'is greater than or equal to',
  ],
} as const;

export type Operator = keyof typeof spellings;

/** How a value must stand to the choices: `=`, `!=`, `<`, `>`, `<=` or `>=`, or the same in words. */
export type Relation = (typeof spellings)[Operator][number];

export function operatorOf(relation: unknown): Operator | undefined {
  return (Object.keys(spellings) as Operator[]).find((operator) =>
    spellings[operator].some((spelling) => spelling === relation),
  );
}
