import { test } from 'vitest';
import { picture } from '../../../test/picture.js';
import { openShell } from '../../../test/tmux.js';

async function start(placement = '') {
  const shell = await openShell(new URL('live-program.js', import.meta.url), 60, 14);
  shell.run(`clear; PROGRAM ${placement}`);
  await shell.screen().toContain('| queued |');
  return shell;
}

test.each([
  ['pinned', /\n+/g],
  ['inline', /\n/g],
])(
  '%s, it stays under what is logged, follows a resize, and is whole before a crash',
  async (placement, lineBreak) => {
    const shell = await start(placement);
    shell.signal('SIGUSR2');
    await shell.screen().toContain('running');
    shell.tmux('resize-window', '-x', '27');
    await shell
      .history((text) => text.replace(lineBreak, '\n'))
      .toContain(picture`
    to stdout
    to stderr
    +---------------+---------+
    | build the     | running |
    | whole project |         |
    +---------------+---------+
  `);
    shell.tmux('resize-window', '-x', '60');
    await shell.screen().toContain('| build the whole project |');
    shell.signal('SIGUSR2');
    await shell
      .history()
      .toMatch(
        /to stderr\n\+[-+]+\n\| build the whole project \| failed +\|\n\+[-+]+\n[^|]*Error: crash/,
      );
    await shell.expectRestored();
  },
);

test.each([
  ['SIGINT', 130],
  ['SIGKILL', 137],
])('leaves the table and the cursor on %s', async (signal, status) => {
  const shell = await start();
  shell.signal(signal);
  await shell.history().toMatch(new RegExp(`queued.*\\[exit ${status}\\]`, 's'));
  await shell.expectRestored();
});

test("draws afresh under the shell's lines after Ctrl-Z", async () => {
  const shell = await start();
  shell.press('C-z');
  await shell.screen().toContain('Stopped');
  shell.run('fg');
  await shell.history().toMatch(/Stopped.*fg\n.*\n\+[-+]+\n.*queued/s);
});
