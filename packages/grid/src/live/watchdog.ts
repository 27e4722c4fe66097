import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';

/** Its input ends when the program does, and the last line of that is what to write. */
const AT_DEATH = 'text=$(command -p tail -n 1); printf %s "$text"';

/** Ctrl-Z reaches every process in the program's group. The trap cuts `read` short, so it is begun again. */
const AT_SUSPEND = `
  trap '' INT QUIT TTOU
  trap 'printf %s "$1"; trapped=1' TSTP
  while trapped=; read -r line; [ "$trapped" ]; do :; done`;

export interface Watchdog {
  /** Sets what is written if the program dies. The text has no newline. */
  writeAtDeath(text: string): void;
  stop(): void;
}

/**
 * Has a terminal written to when the program is killed or suspended. Signal handlers cannot do that:
 * there is none for SIGKILL, and having one makes a program deaf to Ctrl-C and Ctrl-Z while it blocks.
 * Gives nothing where there is no shell, or no permission to run it.
 */
export function startWatchdog(fd: number, atSuspend: string): Watchdog | undefined {
  // Deno would stop to ask the user.
  if (globalThis.process?.platform === 'win32' || 'Deno' in globalThis) return undefined;
  // The first has a process group of its own, to outlive a signal to the program's whole group.
  const atDeath = startShell(fd, [AT_DEATH], true);
  if (!atDeath) return undefined;
  const shells = [atDeath, startShell(fd, [AT_SUSPEND, 'sh', atSuspend], false)];
  return {
    writeAtDeath: (text) => void atDeath.stdin!.write(`${text}\n`),
    stop() {
      for (const shell of shells) {
        shell?.kill('SIGKILL');
        shell?.stdin?.destroy();
      }
    },
  };
}

function startShell(fd: number, words: string[], detached: boolean): ChildProcess | undefined {
  const ignore = () => {};
  try {
    const shell = process
      .getBuiltinModule('node:child_process')
      .spawn('/bin/sh', ['-c', ...words], {
        stdio: ['pipe', fd, 'ignore'],
        cwd: '/',
        env: {},
        detached,
      })
      .on('error', ignore);
    if (shell.pid === undefined) return undefined;
    shell.unref();
    (shell.stdin as Socket).on('error', ignore).unref?.();
    return shell;
  } catch {
    return undefined;
  }
}
