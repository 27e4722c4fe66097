import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { shell } from './built.js';
import { file, folder, prints } from './run.js';

// Plugins here import the built core, which is another copy than the one inside the command.
mkdirSync(join(folder, 'node_modules/@tablewright'), { recursive: true });
mkdirSync(join(folder, 'node_modules/style-stars'));
symlinkSync(
  fileURLToPath(new URL('../../core', import.meta.url)),
  join(folder, 'node_modules/@tablewright/core'),
);

const style = (features) => `
  import { defineBorder, defineRenderer, drawFrame } from '@tablewright/core';
  const border = defineBorder({ top: '*****', headerRule: '*****', body: '* * *', bottom: '*****' });
  export default defineRenderer({
    name: 'stars',
    features: { canHalignIndividualColumn: true, ${features} },
    open: (table) => drawFrame(table, { border }),
  });`;

file('package.json', '{ "type": "module" }');
file('style.js', style(''));
file('liar.js', style('canFit: true'));
file('node_modules/style-stars/main.js', style(''));
file(
  'node_modules/style-stars/package.json',
  JSON.stringify({ name: 'style-stars', type: 'module', exports: { import: './main.js' } }),
);
file('stock.csv', 'item,count\nnut,5\n');

test.each(['./style.js', 'style.js', 'style-stars', './node_modules/style-stars'])(
  '--plugin %s draws the table',
  (plugin) => {
    expect(shell(`tablewright stock.csv --plugin ${plugin}`)).toEqual(
      prints(picture`
      ****************
      * item * count *
      ****************
      * nut  *     5 *
      ****************
    `),
    );
  },
);

test('a renderer written by hand will do, as CommonJS too', () => {
  const methods =
    'render: ({ rows }) => rows.join(), async *stream(table) { yield this.render(table); }';
  file('plain.cjs', `module.exports = { name: 'plain', features: {}, ${methods} };`);
  expect(shell('tablewright stock.csv --plugin ./plain.cjs')).toEqual(prints('nut,5'));
});

test('a plugin joins the list and the comparison', () => {
  expect(
    JSON.parse(shell('tablewright renderers --json --plugin ./style.js').out).at(-1).name,
  ).toBe('stars');
  expect(shell('tablewright compare stock.csv --plugin ./style.js').out).toContain(
    'stars gives up nothing\n****',
  );
});

test("an error from a plugin's own copy of core is one line", () => {
  expect(shell('tablewright stock.csv --plugin ./style.js -O strict=3')).toEqual({
    status: 2,
    out: '',
    err: 'tablewright: stars: "strict" must be true or false, not 3.\n',
  });
});

test.each([
  ['absent.js', undefined, 'Cannot find the plugin ./absent.js'],
  ['empty.js', 'export default 5;', 'exports no renderer'],
  ['broken.js', 'export default {', 'Cannot load the plugin ./broken.js: SyntaxError'],
  ['needy.js', "import 'not-installed';", 'it needs not-installed'],
])('%s is refused in one line', (name, source, message) => {
  if (source) file(name, source);
  const { status, err } = shell(`tablewright stock.csv --plugin ./${name}`);
  expect(status).toBeGreaterThan(0);
  expect(err.split('\n')).toEqual([expect.stringContaining(message), '']);
});

test('check passes an honest renderer', () => {
  expect(shell('tablewright check ./style.js')).toEqual({
    status: 0,
    out: expect.stringMatching(/^stars passes all/),
    err: '',
  });
});

test('check shows a false claim with both pictures', () => {
  const { status, out } = shell('tablewright check ./liar.js');
  expect(status).toBe(1);
  expect(out).toMatch(/✗ canFit: .*Expected.*Actual.*stars fails/s);
});

test("check uses a plugin's reader", () => {
  file('read.js', `${style('')}\nexport function read() { throw new Error('unreadable'); }`);
  expect(shell('tablewright check ./read.js').out).toContain('unreadable');
});
