/** All the chunks of a stream, joined. */
export async function textOf(chunks) {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

/** Rows as a database cursor would give them. */
export async function* cursor(rows) {
  yield* rows;
}
