import { execFileSync, spawnSync } from 'node:child_process';
import { Writable } from 'node:stream';
import { grid, printTable } from '@tablewright/grid';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => {
  for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(name, undefined);
});
afterEach(() => vi.unstubAllEnvs());

const rows = [{ text: 'one two three four' }];

function printed(terminal, options) {
  let text = '';
  printTable(rows, { ...options, output: { ...terminal, write: (chunk) => (text += chunk) } });
  return text;
}

test('a terminal gets its width and a bold header', () => {
  expect(printed({ isTTY: true, columns: 14 })).toBe(
    `${grid.render(rows, { maxWidth: 14, theme: 'default' })}\n`,
  );
  expect(printed({ isTTY: true, columns: 14 })).toContain('\x1b[1mtext\x1b[0m');
});

test('a pipe gets neither, unless colour is forced', () => {
  expect(printed({})).toBe(`${grid.render(rows)}\n`);
  expect(printed({}, { color: true })).toContain('\x1b[1m');
  vi.stubEnv('FORCE_COLOR', '1');
  expect(printed({})).toContain('\x1b[1m');
});

test('NO_COLOR is respected', () => {
  vi.stubEnv('NO_COLOR', '1');
  expect(printed({ isTTY: true, columns: 80 })).not.toContain('\x1b');
});

test('a stream is written in whole lines, no faster than the output takes them', async () => {
  const chunks = [];
  let backlog = 0;
  const output = new Writable({
    highWaterMark: 1,
    write(chunk, _, done) {
      chunks.push(`${chunk}`);
      backlog = Math.max(backlog, output.writableLength - chunk.length);
      setImmediate(done);
    },
  });
  const many = Array(2000).fill(['some text']);
  await printTable(many.values(), { output });
  expect(chunks.join('')).toBe(`${grid.render(many)}\n`);
  expect(chunks.filter((chunk) => !chunk.endsWith('\n'))).toEqual([]);
  expect([chunks.length > 5, backlog]).toEqual([true, 0]);
});

const program = (rowsSource) =>
  `import { printTable } from '${new URL('../dist/index.js', import.meta.url)}'; await printTable(${rowsSource});`;

test.each(['Array(200000).fill([1])', '(function* () { for (;;) yield [1]; })()'])(
  'a closed pipe ends %s quietly',
  (source) => {
    const script = 'set -o pipefail; "$0" --input-type=module -e "$1" | head -1';
    const { status, stdout, stderr } = spawnSync(
      'bash',
      ['-c', script, process.execPath, program(source)],
      { encoding: 'utf8' },
    );
    expect([status, stdout[0], stderr]).toEqual([0, '╭', '']);
  },
);

test('the locale changes nothing', () => {
  const run = (LANG) =>
    execFileSync(process.execPath, ['--input-type=module', '-e', program('[["±○", 1234.5]]')], {
      env: { LANG },
      encoding: 'utf8',
    });
  expect([run('zh_CN.UTF-8'), run('de_DE.UTF-8')]).toEqual(
    Array(2).fill(`${grid.render([['±○', 1234.5]])}\n`),
  );
});
