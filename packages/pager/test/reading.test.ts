import { Readable } from 'node:stream';
import * as exported from '@tablewright/pager';
import { cell, pageTable, row } from '@tablewright/pager';
import { describe, expect, test, vi } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { picture } from '../../../test/picture.js';
import { cursor } from '../../../test/streams.js';
import { numbered, planets, view, viewerOf } from './viewer.js';

async function printed(input, options) {
  let text = '';
  const write = (chunk) => {
    text += chunk;
  };
  await pageTable(input, { output: { write }, color: false, ...options });
  return text;
}

const file = (strings) => `${picture(strings)}\n`;

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('pageTable'));
});

describe('without a terminal', () => {
  const arrays = [Object.keys(planets[0]), ...planets.map(Object.values)];

  test.each([
    ['records', () => planets],
    ['arrays under their names', () => arrays],
    ['an iterable', () => arrays.values()],
    ['an async iterable', () => cursor(planets)],
    ['a table', () => ({ header: arrays[0], rows: cursor(arrays.slice(1)) })],
  ])('prints %s', async (_, input) => {
    expect(await printed(input())).toBe(file`
      name     moons  kind
      Earth        1  rock
      Jupiter     95  gas
      Mars         2  rock
    `);
  });

  test('prints every part of a table', async () => {
    const table = {
      title: 'Title',
      header: [
        ['a', 'b'],
        ['one', 'two'],
      ],
      columns: [{ align: 'center' }, { maxWidth: 4 }],
      rows: [['x', 'cut here'], row([cell('y', { align: 'right' }), 'z'])],
      footer: ['end'],
      caption: 'Caption',
    };
    expect(await printed(table)).toBe(file`
      Title
      a one  b t…
        x    cut…
          y  z
       end
      Caption
    `);
  });

  test('prints nothing for no table, and the names alone for no rows', async () => {
    expect([await printed([]), await printed([['a', 'b']])]).toEqual(['', 'a  b\n']);
  });

  test('addHeader numbers the columns, and keeps the first row as data', async () => {
    expect(await printed([['a', 1]], { addHeader: true })).toBe('1_col  2_col\na          1\n');
  });
});

describe('cells', () => {
  const shown = async (value, options) =>
    (await printed({ rows: [[value]] }, options)).slice(0, -1);

  test.each([
    ['  a \t b\r\nc\u00a0\u0085', 'a b c'],
    ['a\x1b[2Jb\x07', 'ab'],
    ['a\u202e\u200b\ud800b \x00 c', 'ab c'],
    ['\x1b[31mred\x1b[0m', 'red'],
    ['👩‍💻 🏴󠁧󠁢󠁷󠁬󠁳󠁿', '👩‍💻 🏴󠁧󠁢󠁷󠁬󠁳󠁿'],
    [['a', { k: 'v' }], '["a", {k: "v"}]'],
  ])('%j reads %j', async (value, text) => {
    expect(await shown(value)).toBe(text);
  });

  test('keep their colours when asked, closed at the edge', async () => {
    expect(await shown('\x1b[31mred', { color: true })).toBe('\x1b[31mred\x1b[0m');
    const green = cell('go', { style: { color: 'green' } });
    expect(await shown(green, { color: true })).toBe('\x1b[32mgo\x1b[0m');
  });

  test('the binary filter looks at the first 100 characters', async () => {
    const filter = { binaryFilter: true };
    expect(await shown(`${'x'.repeat(99)}\x01`, filter)).toBe('BNRY');
    expect(await shown(`${'x'.repeat(100)}\x01`, filter)).toBe('x'.repeat(100));
    expect(await shown('a\t\r\n\x1b[1mb', filter)).toBe('a b');
    expect(await shown('\x0b', { ...filter, binaryString: '<bin>' })).toBe('<bin>');
  });

  test('numbers, blanks and undef go right, and one word sends the column left', async () => {
    const rows = [
      ['value', 'mixed'],
      ['+1.5', 1],
      ['', 'x'],
      [null, 22],
      ['2e3', 3],
    ];
    expect(await printed(rows, { undef: '-' })).toBe(file`
      value  mixed
       +1.5  1
             x
          -  22
        2e3  3
    `);
  });

  test("the caller's data is left as it was", async () => {
    const rows = Object.freeze([['a'], [' b  c '], [null]].map(Object.freeze));
    expect(await printed(rows, { undef: '-', maxRows: 5 })).toBe('a\nb c\n-\n');
  });
});

describe('a long source', () => {
  test('is cut at 50,000 rows, and released', async () => {
    const released = vi.fn();
    function* endless() {
      try {
        for (let n = 1; ; n++) yield { n };
      } finally {
        released();
      }
    }
    const text = await printed({ rows: endless(), footer: ['total'] });
    expect(text.split('\n').slice(-3)).toEqual(['50000', 'REACHED LIMIT "MAX_ROWS": 50,000', '']);
    expect(released).toHaveBeenCalledOnce();
  });

  test.each([0, null])('is whole with maxRows: %s', async (maxRows) => {
    expect((await view(numbered(50_001), { maxRows })).status).toContain('50,001 rows');
  });

  test('that is a Node stream is destroyed', async () => {
    const stream = new Readable({ objectMode: true, read() {} });
    for (const record of numbered(200)) stream.push(record);
    await printed(stream, { maxRows: 2 });
    expect(stream.destroyed).toBe(true);
  });

  test('may bring new columns late', async () => {
    const records = await view([...numbered(999), { n: 0, late: 'key' }]);
    expect(records.page).toMatch(/^ {2}n {2}late ◀\n {2}1\n/);
    expect(records.press('end').page).toContain('0  key');
    const arrays = await view([...numbered(999).map(Object.values), [0, 'cell']]);
    expect(arrays.press('end').page).toContain('0  cell');
  });

  async function statusesOf(input, options) {
    const viewer = viewerOf(input, { width: 100, ...options });
    const statuses = [viewer.status];
    await viewer.read(() => statuses.push(viewer.status));
    return { during: statuses.join('\n'), after: viewer.status };
  }

  test('shows a bar that fills and disappears, above the threshold only', async () => {
    const { during, after } = await statusesOf(numbered(2000), { progressBar: 2000 });
    expect(during).toMatch(/^Computing: \.\.\..*\[= +\].*\[={20}\]/s);
    expect(after).not.toContain('Computing');
    expect((await statusesOf(numbered(2000), { progressBar: 2001 })).during).not.toContain('[');
    expect((await statusesOf(numbered(2000), { progressBar: null })).during).not.toContain('Comp');
    expect((await statusesOf(cursor(numbered(2000)), { progressBar: 9 })).during).toContain('[===');
  });

  test('stays in order while more rows come', async () => {
    const rows = numbered(3000).map(({ n }) => ({ key: (n * 7919) % 100, n }));
    const viewer = viewerOf(rows);
    await viewer.read(() => (viewer.state.rows.sorts[0] ? viewer.page : viewer.press('s')));
    const sorted = rows.map((_, at) => rows[viewer.state.rows.rowAt(at)]);
    expect(sorted).toEqual(rows.toSorted((a, b) => a.key - b.key));
  });

  test('has only the rows on screen drawn', async () => {
    const viewer = await view(numbered(5000));
    const text = vi.spyOn(viewer.scene.sheet, 'text');
    expect(viewer.press('pagedown').page).toContain('4 ◀');
    expect([...new Set(text.mock.calls.map(([at]) => at))]).toEqual([3, 4, 5]);
  });
});

test.each([
  ['a,b', {}, 'INVALID_INPUT', 'Expected an iterable of rows'],
  [null, {}, 'INVALID_INPUT', 'not null'],
  [{ rows: 'x' }, {}, 'INVALID_INPUT', 'not "x"'],
  [[], { tab_width: 1 }, 'UNKNOWN_OPTION', '"tab_width"'],
  [[], { mouse: 5 }, 'INVALID_OPTION', '"mouse"'],
  [[], { maxRows: -1 }, 'INVALID_OPTION', '"maxRows"'],
  [[], { sortKeys: ['number'] }, 'INVALID_OPTION', '"sortKeys"'],
])('refuses %j with %j', async (input, options, code, message) => {
  await expect(printed(input, options)).rejects.toThrow(tableError(code, message));
});
