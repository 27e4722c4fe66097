import { showControls } from '@tablewright/core';

/** Tells the user of a guess or an oddity that does not stop the work. */
export type Notify = (message: string) => void;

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

/** A message as one line that is safe to print, whatever it quotes. */
export const toLine = (message: string): string =>
  `tablewright: ${showControls(message).replace(/[\r\n]+/g, ' ')}\n`;
