// The built packages draw a plain table without their engine, in the bytes that it would give.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { outcomeOf } from './errors.js';
import { root, run } from './workspace.js';

const require = createRequire(import.meta.url);
const folderOf = (name) => join(root, 'packages', name);

const pieces = ['a', 'Oak', 'two words', ' ', '12', '3.5', '$4', '東京', '👩‍💻', 'é', '±', 'ไทย'];
const escapes = ['\x1b[31mred\x1b[39m', '\x1b[1m', '\x1b[0m', '\x1b[2J', '\t', '\n', '\r\n'];
const text = fc
  .array(fc.constantFrom(...pieces, ...pieces, ...escapes), { maxLength: 3 })
  .map((parts) => parts.join(''));
const number = fc.oneof(fc.integer({ min: -999, max: 99_999 }), fc.constantFrom(0.5, 7n, null));
const value = fc.oneof(text, text, number, fc.constantFrom(true, undefined, new Date(0), [1, 2]));
const key = fc.constantFrom('name', 'sizeOnDisk', '名前', 'constructor', 'a.b');
const align = fc.constantFrom('left', 'center', 'right', undefined);
const some = (fields) => fc.record(fields, { requiredKeys: [] });

const array = fc.oneof(fc.array(value, { maxLength: 4 }), fc.tuple(text, number, number));
const record = fc.dictionary(key, fc.oneof(value, number), { maxKeys: 4 });
const rows = fc.oneof(
  ...[array, record, fc.oneof(array, record, value)].map((row) => fc.array(row, { maxLength: 4 })),
);
const settings = some({
  header: fc.oneof(fc.array(text, { maxLength: 4 }), fc.uniqueArray(key), fc.constant(false)),
  columns: fc.oneof(
    fc.array(some({ align, header: text }), { maxLength: 3 }),
    fc.array(fc.oneof(key, fc.record({ key, align, header: text })), { maxLength: 3 }),
  ),
  align,
});
const input = fc.oneof(
  rows,
  fc.tuple(rows, settings).map(([rows, more]) => ({ rows, ...more })),
);

const textOptions = {
  color: fc.boolean(),
  ambiguousWidth: fc.constantFrom(1, 2),
  tabSize: fc.constantFrom(2, 4),
};
const renderers = [
  {
    name: 'grid',
    options: {
      ...textOptions,
      border: fc.constantFrom('rounded', 'single', 'double', 'heavy', 'ascii', 'minimal', 'none'),
      theme: fc.constantFrom('plain', 'default', 'muted', 'ocean', 'forest', 'sunset'),
      maxWidth: fc.integer({ min: 10, max: 100 }),
      tooWide: fc.constantFrom('auto', 'continue', 'hide', 'squeeze'),
    },
  },
  {
    name: 'tiny',
    options: {
      ...textOptions,
      style: fc.constantFrom('classic', 'boxrule', 'norule'),
      separateRows: fc.boolean(),
      topAndTail: fc.boolean(),
      compact: fc.boolean(),
      indent: fc.constantFrom(2, '> '),
    },
  },
  { name: 'sprintf-fast', exportName: 'sprintfFast', options: { separateRows: fc.boolean() } },
  { name: 'yeti-docker-style', exportName: 'yeti', options: textOptions },
  { name: 'csv', options: { alwaysQuote: fc.boolean(), bom: fc.boolean() } },
  { name: 'json', options: { lines: fc.boolean(), formatted: fc.boolean() } },
  { name: 'markdown', options: { compact: fc.boolean(), alignNumbers: fc.boolean() } },
  { name: 'html', options: { standalone: fc.boolean(), rowHeaders: fc.boolean() } },
  { name: 'latex', options: { standalone: fc.boolean() } },
];

describe.each(renderers)('$name', ({ name, exportName = name, options }) => {
  const renderer = require(folderOf(name))[exportName];
  const file = join(folderOf(name), 'dist/engine.cjs');
  // The package's own engine is caught as it is made, and the calls that reach it are counted.
  const [maker, make] = Object.entries(require(file)).find(([key]) => /Engine|Renderer/.test(key));
  const engine = {};
  const render = vi.fn((...given) => engine.render(...given));
  require.cache[file].exports = {
    [maker](...given) {
      Object.assign(engine, make(...given));
      return { render };
    },
  };
  renderer.render([], { strict: true });

  test('gives the bytes and errors of its engine, and mostly without it', () => {
    let runs = 0;
    fc.assert(
      fc.property(input, some({ ...options, nullText: fc.constant('-') }), (table, given) => {
        runs++;
        expect(outcomeOf(() => renderer.render(table, given))).toEqual(
          outcomeOf(() => engine.render(table, given)),
        );
      }),
      { numRuns: Number(process.env.RUNS ?? 1_500) },
    );
    expect(render.mock.calls.length).toBeGreaterThan(1);
    expect(render.mock.calls.length).toBeLessThan(runs / 2);
  });

  test.each([
    [[], { colour: false }],
    [[], null],
    [{ rows: [], hedaer: [] }, {}],
    [{ rows: [], columns: [{ align: 'middle' }] }, {}],
    [{ rows: [{ a: 1 }], columns: ['b'] }, { strict: true }],
    [5, {}],
  ])('refuses %j with %j as its engine does', (table, given) => {
    const outcome = outcomeOf(() => renderer.render(table, given));
    expect(outcome).toHaveProperty('code');
    expect(outcome).toEqual(outcomeOf(() => engine.render(table, given)));
  });
});

const ROWS = `[{ city: '東京 👩‍💻', state: '\\x1b[32mup\\x1b[39m', people: 14.2 }]`;

describe.each(['require', 'await import'])('by %s', (load) => {
  async function furtherFilesLoaded(name, call) {
    const entry = join(folderOf(name), 'dist', load === 'require' ? 'index.cjs' : 'index.node.js');
    const program = `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const library = ${load}(${JSON.stringify(load === 'require' ? entry : `file://${entry}`)});
      ${call};
      console.log(Object.keys(require.cache).map((file) => file.replace(/.*[\\\\/]/, '')).join());`;
    const output = await run(root, process.execPath, '--input-type=module', '-e', program);
    return output
      .split('\n')
      .at(-2)
      .replace(/^index\.cjs,?/, '');
  }

  test.each([
    ['grid', `printTable(${ROWS}, { color: true, maxWidth: 80, theme: 'ocean' })`],
    ['tiny', `tiny.render(${ROWS})`],
    ['tiny', `generateTable({ rows: [['a'], [1]], headerRow: true })`],
    ['sprintf-fast', `sprintfFast.render(${ROWS})`],
    ['sprintf-fast', `table({ rows: [['a'], [1]] })`],
    ['yeti-docker-style', `yeti.render(${ROWS})`],
    ['yeti-docker-style', `renderTable(${ROWS}, [['people', Math.round]])`],
    ...['csv', 'json', 'markdown', 'html', 'latex'].map((name) => [
      name,
      `${name}.render(${ROWS})`,
    ]),
  ])('%s loads no engine for %s', async (name, call) => {
    expect(await furtherFilesLoaded(name, `library.${call}`)).toBe('');
  });

  test('a table that must wrap loads the engine, and one file of core', async () => {
    const call = `library.printTable(${ROWS}, { maxWidth: 20 })`;
    expect(await furtherFilesLoaded('grid', call)).toBe('engine.cjs,internal.cjs');
  });
});
