// What every terminal renderer makes of text from other programs, and of values from other realms.
import { runInNewContext } from 'node:vm';
import { dateFormat, total, wrap } from '@tablewright/core';
import { grid, printTable } from '@tablewright/grid';
import { json } from '@tablewright/json';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tableError } from './errors.js';
import { findRenderers } from './workspace.js';

// term-table shows escapes on purpose, and sprintf-fast declares that it passes them all.
const renderers = (await findRenderers()).filter(
  ({ name, renderer }) => renderer.extensions.length === 0 && !/term-table|sprintf/.test(name),
);
const link = (url, text) => `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;

describe.each(renderers)('$name', ({ renderer }) => {
  const drawn = (text) => renderer.render([{ a: text }]);

  test('takes the reset that tput writes', () => {
    expect(drawn('\x1b[32mok\x1b(B\x1b[m')).toBe(drawn('\x1b[32mok\x1b[m'));
  });

  test.each(['javascript:alert(1)', ' JavaScript:x', 'data:text/html,x'])(
    'shows only the text of a link to %j',
    (url) => expect(drawn(link(url, 'here'))).toBe(drawn('here')),
  );
});

test('a link to a script ends the link before it, and spares the next', () => {
  const text = `\x1b]8;;https://a.example\x07a${link('vbscript:x', 'b')}${link('file:///c', 'c')}`;
  expect(wrap(text, 9)).toEqual([
    `\x1b]8;;https://a.example\x07a\x1b]8;;\x1b\\b${link('file:///c', 'c')}`,
  ]);
});

test('dates, Maps and Sets of another realm are read like our own', () => {
  const source = `[new Date(0), new Map([['a', 1]]), new Set([2])]`;
  const outputs = ([date, map, set]) => [
    grid.render([[date, map, set]]),
    grid.render(map),
    grid.render(set),
    grid.render([date]),
    grid.render({ rows: [[date]], columns: [{ format: dateFormat() }], footer: [total('max')] }),
    json.render([{ date, map, set }]),
  ];
  expect(outputs(runInNewContext(source))).toEqual(
    outputs([new Date(0), new Map([['a', 1]]), new Set([2])]),
  );
});

test('a colour that only another format knows is an error where it is drawn, or under strict', () => {
  const table = { rows: [['a']], style: { color: 'rebeccapurple' } };
  const error = tableError('INVALID_OPTION', 'rebeccapurple');
  expect(grid.render(table, { color: false })).toBe(grid.render([['a']]));
  expect(() => grid.render(table)).toThrow(error);
  expect(() => grid.render(table, { color: false, strict: true })).toThrow(error);
});

test('under strict, rows by another name are an error, while other objects are still data', () => {
  const options = { strict: true, border: 'none' };
  for (const table of [{ row: [[1]] }, { title: 'T', data: [{ a: 1 }] }])
    expect(() => grid.render(table, options)).toThrow(
      tableError('UNKNOWN_OPTION', 'unknown option'),
    );
  expect(grid.render({ ports: [80, 443] }, options)).toBe('ports   80   443');
});

test('printTable leaves the environment alone where Deno does not allow it', () => {
  const { env } = process;
  vi.stubGlobal('Deno', { noColor: true, permissions: { querySync: () => ({ state: 'prompt' }) } });
  onTestFinished(() => vi.unstubAllGlobals());
  const write = vi.fn();
  process.env = new Proxy({}, { get: () => expect.unreachable() });
  try {
    printTable([{ a: 1 }], { output: { write, isTTY: true }, border: 'none' });
  } finally {
    process.env = env;
  }
  expect(write).toHaveBeenCalledWith('a\n1\n');
});
