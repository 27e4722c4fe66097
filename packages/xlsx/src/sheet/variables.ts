import { formatValue } from '@tablewright/core';

export type Variables = Readonly<Record<string, unknown>>;

/**
 * Replaces each `@name` with its value, or with nothing if it has none, and `\@` with `@`. An
 * unknown name in the middle of a word stays, as it is part of an e-mail address.
 */
export function fillIn(text: string, variables: Variables): string {
  return text.replace(/\\@|@(\w+)/g, (whole, name: string | undefined, at: number) => {
    if (name === undefined) return '@';
    if (Object.hasOwn(variables, name)) return formatValue(variables[name]);
    return /[\p{L}\d]/u.test(text[at - 1] ?? '') ? whole : '';
  });
}

/** Like `fillIn`, but a text that is one variable gives its value, so that a date stays a date. */
export function valueIn(text: string, variables: Variables): unknown {
  const name = /^@(\w+)$/.exec(text)?.[1];
  return name && Object.hasOwn(variables, name) ? variables[name] : fillIn(text, variables);
}
