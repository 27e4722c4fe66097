// In Node the built drop-ins draw a plain table without their engine. Their builds for bundlers have
// only the engine, and must give the same bytes and errors.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import BundledTable from '../packages/compat-cli-table3/dist/index.module.js';
import { ordinaryTables, TABLES } from '../packages/compat-cli-table3/test/tables.js';
import { table as bundledTable } from '../packages/compat-table/dist/with-default.module.js';
import { border, cells, predicate, tablesOf } from '../packages/compat-table/test/arbitraries.js';
import { outcomeOf } from './errors.js';
import { linkPackages, root, run, scratchFolder } from './workspace.js';

const requireIn = (name) => createRequire(join(root, 'packages', name, 'package.json'));
const pick = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const mostly = (usual, rare, weight) => fc.oneof({ weight, arbitrary: usual }, rare);
const joined = (piece) => fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));

const word = pick(
  'a',
  'Oak',
  'two words',
  ' ',
  '3.5',
  '東京',
  '👩‍💻',
  '⚠️',
  'e\u0301',
  'ไทย',
  '\u200b',
);
const styled = (inner) =>
  fc
    .tuple(inner, pick([31, 39], [1, 22], [2, 22], ['38;5;208', 39], ['1;44', 0], [32, '']))
    .map(([text, [open, close]]) => `\x1b[${open}m${text}\x1b[${close}m`);
const odd = pick('\n', '\t', '\x1b[1m', '\x1b[39m', '\x1b[2J', '\x1b(B', '\x1b[K', '\u0301');
const text = joined(mostly(fc.oneof(word, word, styled(word), styled(styled(word))), odd, 60));
const value = mostly(text, pick(0, -1.5, 7n, true, null, undefined), 4);

/** Runs both ways on tables of each kind. Most of the ordinary ones must not reach `engine`. */
function expectSameOutcomes({ ordinary, others, inNode, inBundle, engine }) {
  const check = (tables, numRuns) =>
    fc.assert(
      fc.property(tables, (table) => {
        expect(outcomeOf(() => inNode(table))).toEqual(outcomeOf(() => inBundle(table)));
      }),
      { numRuns },
    );
  const runs = Number(process.env.RUNS ?? 1_000);
  check(ordinary, runs);
  expect(engine.mock.calls.length).toBeGreaterThan(0);
  expect(engine.mock.calls.length).toBeLessThan(runs / 2);
  check(fc.oneof(...others), Math.ceil(runs / 4));
}

test('compat-cli-table3 gives the bytes, sizes and errors of its engine, mostly without it', () => {
  const require = requireIn('compat-cli-table3');
  const colors = require('@colors/colors/safe');
  const drawWith = (Table) => (given) => {
    const { options, rows, color } = structuredClone(given);
    colors[color ? 'enable' : 'disable']();
    const table = new Table(options);
    table.push(...rows);
    return [table.toString(), table.options];
  };
  expectSameOutcomes({
    ordinary: ordinaryTables(value),
    others: Object.values(TABLES),
    inNode: drawWith(require('./dist/index.cjs')),
    inBundle: drawWith(BundledTable),
    engine: vi.spyOn(require('./dist/engine.cjs'), 'render'),
  });
});

test('compat-table gives the bytes and errors of its engine, mostly without it', () => {
  const require = requireIn('compat-table');
  const { table } = require('./dist/index.cjs');
  const settings = {
    alignment: mostly(pick('left', 'center', 'right', undefined), pick('justify', 'up'), 20),
    paddingLeft: fc.nat(3),
    paddingRight: fc.nat(3),
    wrapWord: fc.boolean(),
    truncate: mostly(pick(100), pick(5), 20),
  };
  const column = some({ ...settings, width: mostly(pick(30, 31), pick(1, 4), 20) });
  const config = some({
    border,
    columnDefault: column,
    columns: fc.array(column, { maxLength: 3 }),
    singleLine: fc.boolean(),
    drawHorizontalLine: predicate,
  });
  const header = fc.tuple(text, some(settings)).map(([content, own]) => ({ content, ...own }));
  const more = fc.oneof(fc.record({ header }), some({ drawVerticalLine: predicate }));
  expectSameOutcomes({
    ordinary: fc.tuple(
      fc.array(fc.array(value, { maxLength: 4 }), { maxLength: 4 }),
      fc.tuple(config, more).map((parts) => Object.assign({}, ...parts)),
    ),
    others: Object.values(cells).map(tablesOf),
    inNode: (given) => table(...given),
    inBundle: (given) => bundledTable(...given),
    engine: vi.spyOn(require('./dist/engine.cjs'), 'drawTable'),
  });
});

const ROWS = String.raw`[['東京 👩‍💻', '\x1b[1m\x1b[32mup\x1b[39m\x1b[22m', 14.2], ['\x1b[33m⚠️ late\x1b[0m', null, true]]`;
const PROGRAMS = {
  'compat-cli-table3': (more) => `
    const table = new (library.default ?? library)({ head: ['a', 'b', 'c'], colAligns: ['right'], ${more} });
    table.push(...${ROWS});
    table.toString();
    table.toString();`,
  'compat-table': (more) => `library.table(${ROWS}, {
    border: library.getBorderCharacters('norc'),
    header: { content: 'Cities' },
    columns: [{ alignment: 'right', ${more} }],
  });`,
};

describe.concurrent.for(['require', 'await import'])('by %s', (load) => {
  const folder = scratchFolder();
  linkPackages(folder);

  async function furtherFilesLoaded(name, more = '') {
    const program = `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      process.env.FORCE_COLOR = '1';
      const library = ${load}('@tablewright/${name}');
      ${PROGRAMS[name](more)}
      console.log(Object.keys(require.cache).map((file) => file.replace(/.*[\\\\/]/, '')).join());`;
    const output = await run(folder, process.execPath, '--input-type=module', '-e', program);
    return output.trim().replace(load === 'require' ? /^index\.cjs,?/ : '', '');
  }

  test.for([
    ['compat-cli-table3', 'colWidths: [4]'],
    ['compat-table', 'width: 4'],
  ])('%s loads no engine for a plain table, but does with %s', async ([name, narrow]) => {
    expect(await furtherFilesLoaded(name)).toBe('');
    expect(await furtherFilesLoaded(name, narrow)).toBe('engine.cjs,internal.cjs');
  });
});
