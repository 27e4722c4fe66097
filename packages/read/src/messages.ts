/** Tells the user of a guess or an oddity that does not stop the work, and what option settles it. */
export type Notify = (message: string, option?: string) => void;

/** How reading speaks to its user, who may be a program or a person at the command line. */
export interface Reporter {
  readonly notify: Notify;
  /** An option as that user would write it, perhaps with a value. */
  readonly option: (name: string, value?: string | number | boolean | readonly number[]) => string;
}

/** The reporter for one input. */
export interface Origin extends Reporter {
  /** What messages call the input. */
  readonly name: string;
}

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 20;

export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return `"${short.replaceAll('\t', '\\t')}"`;
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, LONGEST_LIST).map(quoted).join(', ');
  return names.length > LONGEST_LIST ? `${shown} and ${names.length - LONGEST_LIST} more` : shown;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** What messages call a column. */
export const labelOf = (names: readonly string[], column: number): string =>
  names[column] ? quoted(names[column]) : `${column + 1}`;
