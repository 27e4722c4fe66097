import { uniqueNames } from '@tablewright/core/internal';
import { json } from '@tablewright/json';
import { type Quantity, TypedValues, type ValueMakers } from '@tablewright/read/internal';
import type { Job } from '../job.js';
import { eachRow } from './rows.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** A value that the renderer writes as it stands. */
const verbatim = (text: string) => ({ rawJSON: text, toString: () => text });

/** A number with the digits that it was typed with, less any thousands marks. */
function exactNumber({ value, digits, unit, hasExponent }: Quantity, text: string): unknown {
  if (String(value) === text) return value;
  if (unit) return text;
  if (hasExponent) return JSON_NUMBER.test(text) ? verbatim(text) : text;
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const number = sign + digits.replace(/^\./, '0.');
  return JSON_NUMBER.test(number) ? verbatim(number) : text;
}

export const jsonValues: ValueMakers = { number: exactNumber, json: verbatim };

/** The table as JSON, with numbers and booleans wherever those lose nothing. */
export async function streamJson(
  { dataset, conventions, isLive, source }: Job,
  title: string | undefined,
  given: object,
): Promise<AsyncIterable<string>> {
  const types = new TypedValues();
  // Where the input has strings of its own, as JSON has, escape sequences are part of the data.
  let keepEscapes = false;
  for await (const batch of dataset.read()) {
    types.add(batch);
    keepEscapes ||= Boolean(batch[0]?.literals);
    if (isLive && batch.length > 0) break;
  }
  const convert = types.converter(dataset.names, conventions, jsonValues);
  const options = { keepEscapes, ...given };
  source.stopKeeping();
  if (!isLive || !dataset.hasHeader) {
    const header = dataset.hasHeader && [...dataset.names];
    const columns = dataset.names.map(() => ({}));
    return json.stream({ title, header, columns, rows: eachRow(dataset.read(), convert) }, options);
  }

  // Records can gain a field, as rows that are still arriving may.
  let keys: string[] = [];
  const rows = eachRow(dataset.read(), (row) => {
    if (keys.length < row.length) keys = uniqueNames(dataset.names);
    return Object.fromEntries(convert(row).map((value, at) => [keys[at], value]));
  });
  return json.stream({ title, rows }, options);
}
