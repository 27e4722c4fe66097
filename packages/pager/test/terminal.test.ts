import { test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { openShell } from '../../../test/tmux.js';

const PROGRAM = new URL('program.js', import.meta.url);

async function start(command, ready = '30 rows') {
  const shell = await openShell(PROGRAM);
  shell.run(command);
  await shell.screen().toContain(ready);
  return shell;
}

const WITH_MOUSE = `'{"mouse":true}'`;

test('pages, opens a row, searches, and restores the terminal on quit', async () => {
  const shell = await start('PROGRAM cities');
  await shell.format('#{alternate_on} #{cursor_flag} #{mouse_any_flag}').toBe('1 0 0');
  shell.press('PageDown', 'Down');
  await shell.screen().toBe(picture`
    id  city     note
     5  City 5   a remark that is rather long
     6  City 6   a remark that is rather long
     7  City 7   a remark that is rather long
     8  City 8   a remark that is rather long
    row 6/30  column 1/3                          ? help  q quit
  `);
  await shell.styledScreen().toContain('\x1b[7m 6  City 6');
  shell.press('Enter');
  await shell.screen().toMatch(/^ Close with ENTER\n {3}id : 6\n/);
  shell.press('Enter', '/', 'y', 'Space', '2', '7', 'Enter');
  await shell.screen().toContain('row 27/30');
  shell.press('q');
  await shell.history().toMatch(/pid \d+\nresolved\n\[exit 0\]$/);
  await shell.expectRestored();
});

test('takes a paste as text, and copies a cell', async () => {
  const shell = await start('PROGRAM cities');
  shell.tmux('set-option', '-g', 'set-clipboard', 'on');
  shell.tmux('set-buffer', 'City\n27\n');
  shell.press('/');
  shell.tmux('paste-buffer', '-p');
  await shell.screen().toMatch(/\n\/City 27$/);
  shell.press('Enter', 'y');
  await shell.screen().toContain('Sent the cell');
  await shell.format('#{buffer_sample}').toBe('City 27');
});

test('shows the progress of a long sort, which Ctrl-C cancels', async () => {
  const shell = await start('PROGRAM slowToSort', '100,000 rows');
  shell.press('s');
  await shell.screen().toMatch(/Sorting \d+% {2}Esc cancels$/);
  shell.press('C-c');
  await shell.screen().toMatch(/\nCancelled$/);
});

test('restores the terminal on Ctrl-C', async () => {
  const shell = await start(`PROGRAM cities ${WITH_MOUSE}`);
  shell.press('C-c');
  await shell.history().toContain('[exit 130]');
  await shell.expectRestored();
});

test.each([
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('restores the terminal on %s, which still ends the process', async (signal, status) => {
  const shell = await start(`PROGRAM cities ${WITH_MOUSE}`);
  shell.signal(signal);
  await shell.history().toContain(`[exit ${status}]`);
  await shell.expectRestored();
});

test.each(['SIGINT', 'SIGTERM'])('leaves %s to a program that handles it', async (signal) => {
  const shell = await start('PROGRAM handling');
  if (signal === 'SIGINT') shell.press('C-c');
  else shell.signal(signal);
  await shell.history().toContain(`got ${signal}\nresolved\n[exit 0]`);
  await shell.expectRestored();
});

test('restores the terminal and rejects when the source throws', async () => {
  const shell = await start(`PROGRAM failing ${WITH_MOUSE}`, '30+ rows');
  shell.signal('SIGUSR2');
  await shell.history().toContain('rejected: lost the database\n[exit 0]');
  await shell.expectRestored();
});

test('restores the terminal before an uncaught error is printed', async () => {
  const shell = await start('PROGRAM crashing');
  shell.signal('SIGUSR2');
  await shell.history().toMatch(/Error: unrelated crash.*\[exit 1\]/s);
  await shell.expectRestored();
});

test('gives the terminal back on Ctrl-Z, and takes it again', async () => {
  const shell = await start('PROGRAM cities');
  shell.press('End', 'C-z');
  await shell.history().toContain('Stopped');
  await shell.expectRestored();
  shell.run('fg');
  await shell.screen().toContain('row 30/30');
  shell.press('Up');
  await shell.screen().toContain('row 29/30');
});

test('follows a resize at once', async () => {
  const shell = await start('PROGRAM cities');
  shell.tmux('resize-window', '-x', '26', '-y', '4');
  await shell.screen().toBe(picture`
    id  city     note
     1  City 1   a remark tha…
     2  City 2   a remark tha…
    30 rows  column 1/3
  `);
});

test('takes clicks and the wheel', async () => {
  const shell = await start(`PROGRAM cities ${WITH_MOUSE}`);
  await shell.format('#{mouse_standard_flag} #{mouse_sgr_flag}').toBe('1 1');
  shell.type('\x1b[<0;6;4M\x1b[<0;6;4m');
  await shell.screen().toContain('row 3/30  column 2/3');
  shell.type('\x1b[<65;6;4M');
  await shell.screen().toContain('row 6/30');
  shell.type('\x1b[<0;1;1M\x1b[<0;1;1M');
  await shell.screen().toContain('row 25/30  column 1/3  ↓ id');
});

test('shows piped rows as they come, with keys from the terminal', async () => {
  const shell = await openShell(PROGRAM);
  const gate = `${shell.folder}/gate`;
  const writer = `printf 'a,b\\n1,2\\n'; until [ -e ${gate} ]; do sleep 0.05; done; echo 3,4,5`;
  shell.run(`(${writer}) | PROGRAM piped`);
  await shell.screen().toMatch(/^a {2}b\n1 {2}2\n+1\+ rows/);
  shell.press('Down');
  await shell.screen().toContain('row 1/1+');
  shell.tmux('run-shell', `touch ${gate}`);
  await shell.screen().toMatch(/3 {2}4 {2}5\n+row 1\/2 /);
  shell.press('q');
  await shell.history().toContain('resolved\n[exit 0]');
  await shell.expectRestored();
});

test('answers keys while an endless synchronous source is read, and releases it', async () => {
  const shell = await start(`PROGRAM endless '{"maxRows":0}'`, '+ rows');
  shell.press('Down', 'Down');
  await shell.screen().toMatch(/row 2\/[\d,]+\+/);
  shell.press('q');
  await shell.history().toContain('released\nresolved\n[exit 0]');
});

test('lines up wide characters', async () => {
  const shell = await start('PROGRAM unicode', '3 rows');
  await shell.screen().toContain(picture`
    name      n
    東京都    1
    서울     22
    ok ✅   333
  `);
});

test('just prints into a pipe', async () => {
  const shell = await start('PROGRAM cities | cat', '[exit 0]');
  await shell.history().toContain('30  City 30  a remark that is rather long\nresolved');
});
