import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

const PATIENCE = { timeout: 30_000, interval: 40 };
const FLAGS = '#{alternate_on} #{cursor_flag} #{wrap_flag} #{mouse_any_flag}';

/** A shell in a tmux server of its own, which ends with the test. `PROGRAM` in a command runs `program`. */
export async function openShell(program, width = 60, height = 6) {
  const folder = mkdtempSync(join(tmpdir(), 'pager-'));
  const env = { PATH: process.env.PATH, LANG: 'C.UTF-8', PS1: '$ ', HISTFILE: '' };
  const cwd = fileURLToPath(new URL('.', program));
  const tmux = (...words) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...words], {
      cwd,
      env,
      encoding: 'utf8',
    });
  const ask = (format) => tmux('display-message', '-p', format).trim();
  const capture = (...flags) => tmux('capture-pane', '-p', ...flags).trimEnd();

  tmux('new-session', '-d', '-x', `${width}`, '-y', `${height}`, 'bash', '--norc', '--noediting');
  onTestFinished(() => {
    tmux('kill-server');
    rmSync(folder, { recursive: true });
  });
  await expect.poll(capture, PATIENCE).toBe('$');
  const settings = () =>
    execFileSync('sh', ['-c', `stty -g < ${ask('#{pane_tty}')}`], { encoding: 'utf8' });
  const original = settings();

  return {
    folder,
    tmux,
    press: (...keys) => tmux('send-keys', ...keys),
    type: (text) => tmux('send-keys', '-l', text),
    /** Types a command. What it ends with is printed by the shell's next prompt. */
    run(command) {
      this.type(
        `PS1='[exit $?] '; ${command.replace('PROGRAM', `${process.execPath} ${basename(program.pathname)}`)}`,
      );
      this.press('Enter');
    },
    signal(name) {
      const printed = capture('-J', '-S', '-') + capture('-a', '-q', '-J');
      process.kill(Number(/pid (\d+)/.exec(printed)[1]), name);
    },
    /** These wait until the expectation on them is met. */
    screen: () => expect.poll(() => capture(), PATIENCE),
    styledScreen: () => expect.poll(() => capture('-e'), PATIENCE),
    history: (tidy = (text) => text) => expect.poll(() => tidy(capture('-J', '-S', '-')), PATIENCE),
    format: (format) => expect.poll(() => ask(format), PATIENCE),
    /** The normal screen, a cursor, wrapping, no mouse reports or scroll region, and the line settings of before. */
    async expectRestored() {
      await this.format(FLAGS).toBe('0 1 1 0');
      await this.format('#{scroll_region_upper} #{e|-:#{pane_height},#{scroll_region_lower}}').toBe(
        '0 1',
      );
      await expect.poll(settings, PATIENCE).toBe(original);
    },
  };
}
