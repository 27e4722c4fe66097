// A table that is written in code may come from a link, so it is parsed and never run.
import {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  type Table,
  total,
} from '@tablewright/core';
import { type AnyNode, type Expression, parse } from 'acorn';

const HELPERS = {
  barFormat,
  bytesFormat,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  total,
};

/** Whether a text begins as an object with a bare key, which JSON never does. */
export const isTableCode = (text: string): boolean => /^\s*\{\s*[a-z]/i.test(text);

/** The table that an expression of literals and helpers stands for, and the helpers that it calls. */
export function readTableCode(text: string): { table: Table; helpers: string[] } {
  const helpers = new Set<string>();

  function refuse(node: AnyNode): never {
    const known = Object.keys(HELPERS).join(', ');
    throw new Error(
      `Line ${node.loc!.start.line}: this page runs no code. Use literals, and ${known}.`,
    );
  }

  function entryOf(node: AnyNode): [string, unknown] {
    if (node.type !== 'Property' || node.computed) refuse(node);
    const { key, value } = node;
    return [key.type === 'Identifier' ? key.name : String(evaluate(key)), evaluate(value)];
  }

  function evaluate(node: AnyNode): unknown {
    if (node.type === 'Literal' && !node.regex) return node.value;
    if (node.type === 'ArrayExpression') return node.elements.map((item) => item && evaluate(item));
    if (node.type === 'ObjectExpression') return Object.fromEntries(node.properties.map(entryOf));
    if (node.type === 'UnaryExpression' && node.operator === '-')
      return -(evaluate(node.argument) as number);
    if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') refuse(node);
    const { name } = node.callee;
    if (!Object.hasOwn(HELPERS, name)) refuse(node);
    helpers.add(name);
    return Reflect.apply(
      HELPERS[name as keyof typeof HELPERS],
      undefined,
      node.arguments.map(evaluate),
    );
  }

  // Parsed as the copied code has it, so that nothing can follow the table there.
  const [statement, further] = parse(`const table = ${text}`, {
    ecmaVersion: 2023,
    locations: true,
  }).body;
  const [declaration, other] =
    statement?.type === 'VariableDeclaration' ? statement.declarations : [];
  if (further ?? other) refuse((further ?? other)!);
  const table = evaluate(declaration!.init as Expression) as Table;
  if (!Array.isArray(table.rows))
    throw new Error('A table that is written in code needs a list of "rows".');
  return { table, helpers: [...helpers] };
}
