import { cell, defineBorder, defineRenderer, drawFrame, total } from '@tablewright/core';
import { afterEach, expect, test, vi } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf } from '../../../test/streams.js';

const border = defineBorder({ body: '| | |', footerRule: '+-+-+' });
const bars = defineRenderer({
  name: 'bars',
  features: { canRowspan: true, canFooter: true, canStream: true },
  open: (table) => drawFrame(table, { border }),
});

afterEach(() => vi.useRealTimers());

test('a late cell wraps, a number has room to grow, and totals count every row', async () => {
  const rows = cursor([
    ['ab', 1],
    ['abcd', 20000],
  ]);
  expect(
    await textOf(bars.stream({ rows, footer: ['', total('sum')] }, { sample: 1 })),
  ).toBe(picture`
    | ab | 1     |
    | ab | 20000 |
    | cd |       |
    +----+-------+
    |    | 20001 |
  `);
});

test('a column that is empty in the sample keeps room', async () => {
  expect(
    await textOf(bars.stream(cursor([[''], ['Connection refused']]), { sample: 1 })),
  ).toContain('| Connection refused   |');
});

test('stand-in rows set the widths and are neither printed nor counted', async () => {
  const table = { rows: cursor([[1], [2]]), footer: [total('sum')] };
  expect(await textOf(bars.stream(table, { sample: [[500]] }))).toBe(
    '| 1   |\n| 2   |\n+-----+\n| 3   |',
  );
});

test('a row span is never cut by the end of a batch', async () => {
  const rows = [[cell('a\nb\nc', { rowSpan: 3 }), 'xx'], ['yy'], ['zz'], ['dd', 'ee']];
  expect(await textOf(bars.stream(cursor(rows), { sample: 1 }))).toBe(bars.render(rows));
});

test('an endless source is read only as far as the output is, and then closed', async () => {
  let [read, closed] = [0, false];
  async function* endless() {
    try {
      for (;;) yield [read++];
    } finally {
      closed = true;
    }
  }
  let chunks = 0;
  for await (const _ of bars.stream(endless())) if (++chunks === 3) break;
  expect(read).toBeLessThan(1000);
  expect(closed).toBe(true);
});

test('rows from a slow source come out without waiting for more', async () => {
  vi.useFakeTimers();
  async function* slow() {
    for (const text of ['aa', 'bb', 'cc']) {
      yield [text];
      await new Promise((resolve) => setTimeout(resolve, 10_000));
    }
  }
  let text = '';
  const reading = (async () => {
    for await (const chunk of bars.stream(slow())) text += chunk;
  })();
  await vi.advanceTimersByTimeAsync(1000);
  expect(text).toBe('| aa |');
  await vi.advanceTimersByTimeAsync(10_000);
  expect(text).toBe('| aa |\n| bb |');
  await vi.runAllTimersAsync();
  await reading;
  expect(text).toBe('| aa |\n| bb |\n| cc |');
});

test('the rows before a failure are written, and then it is thrown', async () => {
  async function* failing() {
    yield ['aa'];
    throw new Error('connection lost');
  }
  const chunks = bars.stream(failing());
  expect((await chunks.next()).value).toBe('| aa |');
  await expect(chunks.next()).rejects.toThrow('connection lost');
});

test.each([
  [[{ a: 1 }, { a: 2 }, { a: 3, b: 4 }], 'Row 3 of the stream has the new key "b"'],
  [[[1], [2, 3]], 'Row 2 of the stream has more than 1 cells'],
])('a late column is an error, not a loss: %#', async (rows, message) => {
  await expect(textOf(bars.stream(cursor(rows), { sample: 1 }))).rejects.toThrow(
    tableError('LATE_COLUMN', message),
  );
});

test('a writer that can take late columns is told of them', async () => {
  let added = '';
  const growing = defineRenderer({
    name: 'growing',
    open: () => ({
      head: '',
      row: ({ texts }, index) => `${texts[index]};`,
      foot: () => added,
      addColumns: (columns) => (added += columns.map(({ key }) => key)),
    }),
  });
  expect(await textOf(growing.stream(cursor([{ a: 1 }, { b: 2 }]), { sample: 1 }))).toBe('1;,2;b');
});

test('strict holds for late rows too', async () => {
  const chunks = bars.stream(cursor([['a'], ['漢']]), { sample: 1, strict: true });
  await expect(textOf(chunks)).rejects.toThrow(tableError('UNSUPPORTED_FEATURE', 'Wide'));
});

test('a renderer of whole tables gathers the rows', async () => {
  const counter = defineRenderer({ name: 'counter', render: ({ body }) => `${body.texts.length}` });
  expect(await textOf(counter.stream(cursor(Array(500).fill(['a']))))).toBe('500');
});

test('a table too large for a string can be streamed', async () => {
  const rows = [['x'.repeat(100_000)], ...Array(6000).fill(['y'])];
  expect(() => bars.render(rows)).toThrow(tableError('OUTPUT_TOO_LARGE', 'stream'));
  let length = 0;
  for await (const chunk of bars.stream(rows)) length += chunk.length;
  expect(length).toBe(6001 * 100_005 - 1);
});

test('a renderer that does not declare canStream sees the whole table, unless given a sample', async () => {
  const open = ({ body, bodyIs }) => ({
    head: `${body.texts.length} ${bodyIs}`,
    row: () => '',
    foot: () => '',
  });
  const renderer = defineRenderer({ name: 'counting', open });
  const rows = () => Array(500).fill(['a']).values();
  expect(await textOf(renderer.stream(rows()))).toBe('500 whole');
  expect(await textOf(renderer.stream(rows(), { sample: 2 }))).toBe('2 first-rows');
});
