// The drop-ins run wherever their originals do. Set NODE_18 to the path of that Node.
import { describe, expect, test } from 'vitest';
import { linkPackages, run, scratchFolder, writeFiles } from './workspace.js';

const { NODE_18 } = process.env;

const LOAD = {
  cjs: `const Table = require('@tablewright/compat-cli-table3');
    const { table, createStream, getBorderCharacters } = require('@tablewright/compat-table');`,
  mjs: `import Table from '@tablewright/compat-cli-table3';
    import { table, createStream, getBorderCharacters } from '@tablewright/compat-table';`,
};

const PROGRAM = `
  const rows = [['\\x1b[31m東京\\x1b[39m', '👩‍💻 one two three'], ['a\\nb', 14.2]];
  const many = Array.from({ length: 30_000 }, (_, at) => [at, 'é', 'x']);
  const draw = (options, ...pushed) => String(Object.assign(new Table(options), pushed.flat()));
  console.log(draw({ head: ['a', 'b'] }, rows));
  console.log(draw({ colWidths: [6, 9], wordWrap: true }, rows, [[{ colSpan: 2, content: 'wide' }]]));
  console.log(draw({}, many).length, table(many).length);
  console.log(table(rows, { border: getBorderCharacters('norc') }));
  console.log(table(rows, {
    columns: [{ truncate: 3 }, { width: 6, wrapWord: true }],
    spanningCells: [{ col: 0, row: 0, rowSpan: 2 }],
  }));
  createStream({ columnCount: 2, columnDefault: { width: 5 } }).write(rows[0]);
  try { table([['a'], ['b', 'c']]); } catch (error) { console.log(error.message); }`;

describe.skipIf(!NODE_18)('on Node 18', () => {
  const folder = scratchFolder();
  linkPackages(folder);

  test.each(['cjs', 'mjs'])('both drop-ins draw as they do here, in a .%s file', async (ending) => {
    const file = `draw.${ending}`;
    writeFiles(folder, { [file]: LOAD[ending] + PROGRAM });
    expect(await run(folder, NODE_18, '--version')).toMatch(/^v18\./);
    expect(await run(folder, NODE_18, file)).toBe(await run(folder, process.execPath, file));
  });
});
