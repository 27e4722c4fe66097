import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { folder } from './run.js';

export const bin = fileURLToPath(new URL('../bin/tablewright.js', import.meta.url));

/** Defines `tablewright` for a shell, as the built command. */
export const prelude = `tablewright() { '${process.execPath}' '${bin}' "$@"; }`;

/** Runs a shell script in the test's folder. */
export function shell(script) {
  const { status, stdout, stderr } = spawnSync('bash', ['-c', `${prelude}\n${script}`], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 50_000,
  });
  return { status, out: stdout, err: stderr };
}
