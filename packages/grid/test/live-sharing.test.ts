import { describe, test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { openShell } from '../../../test/tmux.js';

const program = new URL('live-scenes.js', import.meta.url);

async function start(words, height = 12) {
  const shell = await openShell(program, 40, height);
  shell.run(`clear; echo before; PROGRAM ${words}`);
  // From here on the command that was typed is out of the way.
  await shell.history().toMatch(/^before$/m);
  return shell;
}

const sinceStart = (text) => text.slice(text.lastIndexOf('before\n') + 7).replace(/ +$/gm, '');
/** Without the blank rows between the cursor and a pinned table. */
const closedUp = (text) => sinceStart(text).replace(/\n+/g, '\n').trimStart();
const numbered = (count, prefix = '') =>
  Array.from({ length: count }, (_, at) => `${prefix}${at + 1}\n`).join('');
const table = (state, width = state.length) => {
  const rule = `+-----+-${'-'.repeat(width)}-+`;
  return `${rule}\n| job | ${state.padEnd(width)} |\n${rule}`;
};

test('every line of a child or a logger stays, above one table', async () => {
  const shell = await start('child');
  const lines = numbered(30, 'child ') + numbered(15, 'logger ') + numbered(15);
  await shell.history(closedUp).toBe(lines + table('waiting'));
  shell.press('Enter');
  await shell.history(sinceStart).toBe(`${lines}\n${table('ok', 7)}\n[exit 0]`);
  await shell.expectRestored();
});

test('in Zellij the table stands under the output, without a scroll region', async () => {
  const shell = await openShell(program, 40, 12);
  shell.run('clear; echo before; ZELLIJ=0 PROGRAM blocked');
  await shell.screen().toBe(`before\n${table('second')}`);
  await shell.expectRestored();
});

test('typed lines stay, above one table', async () => {
  const shell = await start('ticking');
  await shell.screen().toContain('tick');
  for (let n = 1; n <= 15; n++) shell.press(`${n}`, 'Enter');
  await shell.history(closedUp).toBe(numbered(15) + table('tick a'));
});

test.each([
  ['ticking', 'tick a', 'tick a'],
  ['blocked', 'second', 'third '],
])('Ctrl-Z gives the shell the whole screen while %s', async (scene, before, after) => {
  const shell = await start(scene);
  await shell.history(closedUp).toBe(table(before));
  for (const round of [1, 2]) {
    shell.press('C-z');
    await shell.screen().toMatch(/\[exit 148\]$/);
    await shell.expectRestored();
    shell.run('seq 15; fg');
    await shell.history((text) => text.split('\n15\n').length - 1).toBe(round);
    if (scene === 'blocked' && round === 1) shell.press('Enter');
    if (scene === 'ticking' || round === 1) await shell.screen().toContain(table(after));
  }
  await shell
    .history((text) => sinceStart(text).replace(table(after), ''))
    .toMatch(new RegExp(`^([^|]*Stopped[^|]*\n${numbered(15)}){2}[^|]*$`));
});

test('Ctrl-C during a blocking call leaves the latest table above the prompt', async () => {
  const shell = await start('blocked');
  await shell.history(closedUp).toBe(table('second'));
  shell.press('C-c');
  await shell
    .history((text) => closedUp(text).replace('^C\n', ''))
    .toBe(`${table('second')}\n[exit 130]`);
  await shell.expectRestored();
});

test("SIGKILL to the program's whole group leaves the terminal restored", async () => {
  const shell = await start('ticking & read; kill -KILL %1');
  await shell.screen().toContain('tick');
  shell.press('Enter');
  await shell.history((text) => text.match(/\| job \| tick . \|[^|]*\[exit/g)?.length).toBe(1);
  await shell.expectRestored();
});

describe.each(['pinned', 'inline'])('%s', (placement) => {
  test('unfinished lines, tabs and a spinner come out as without the table', async () => {
    const shell = await start(`unfinished ${placement}`);
    await shell
      .history(sinceStart)
      .toBe(`Starting... ok\na       b       cd\nspun\nlast\n${table('ok', 7)}\n[exit 0]`);
  });

  test('a line that was begun before the table was made is kept', async () => {
    const shell = await start(`early ${placement}`);
    await shell.history(sinceStart).toBe(`Starting...\n${table('ok')}\n[exit 0]`);
  });

  test('a line of dots loses none at the edge of the screen', async () => {
    const shell = await start(`dots ${placement}`);
    await shell.history(sinceStart).toBe(`${'.'.repeat(40)}\n.....\n${table('ok')}\n[exit 0]`);
  });

  test('a prompt can be edited', async () => {
    const shell = await start(`prompt ${placement}`);
    await shell.screen().toContain('Name?');
    shell.press('A', 'x', 'x', 'BSpace', 'BSpace', 'a', 'Left', 'd');
    await shell.history(closedUp).toBe(`Name? Ada\n${table('asking')}`);
    shell.press('Enter');
    await shell.history(sinceStart).toBe(`Name? Ada\n${table('Ada', 6)}\n[exit 0]`);
  });
});

test('a tall table shows the rows that changed last', async () => {
  const shell = await start('tall');
  await shell.history(closedUp).toBe(picture`
    +-----+---------+
    | job | state   |
    +-----+---------+
    |   0 | queued  |
    … 18 more lines
    |  19 | ok      |
    |  20 | running |
    … 18 more lines
    |  39 | queued  |
    +-----+---------+
  `);
});

test.each([
  ['runs out', ''],
  ['exits', 'exit'],
  ['exits with output queued', 'backlog'],
  ['exits right after done', 'done'],
])('a slow pipe gets every row when the program %s', async (_, end) => {
  const shell = await start(`long ${end} | (read </dev/tty; grep -c row)`);
  await shell.screen().toContain('ending');
  shell.press('Enter');
  await shell.history(closedUp).toBe('ending\n5000\n[exit 0]');
});

test('the columns stay when the rows run out', async () => {
  const shell = await start('emptied');
  await shell.history(closedUp).toBe(picture`
    +-------+---------+
    | job   | state   |
    +-------+---------+
  `);
});

test('eleven tables raise no warning', async () => {
  const shell = await start('eleven', 16);
  await shell.history(sinceStart).toBe(`${[...'abcdefghijk'].join('\n')}\n[exit 0]`);
});
