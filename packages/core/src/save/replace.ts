import { rmSync, type Stats } from 'node:fs';
import { type FileHandle, open, realpath, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Attempt, ignoring } from './system-errors.js';

/** Has `fill` write a temporary file, which then takes the place of the `old` one. */
export async function replaceFile(
  path: string,
  old: Stats | undefined,
  attempt: Attempt,
  fill: (file: FileHandle) => Promise<void>,
): Promise<void> {
  // Loaded only now, since that takes milliseconds.
  const { randomUUID } = process.getBuiltinModule('node:crypto');
  const temporary = join(await attempt(realpath(dirname(path))), `.${randomUUID()}.tmp`);
  // Listed before it exists, since the process may exit as soon as it does.
  if (unfinished.add(temporary).size === 1) process.on('exit', removeUnfinished);
  let file: FileHandle | undefined;
  try {
    file = await attempt(open(temporary, 'wx', old ? 0o600 : 0o666));
    await fill(file);
    if (old) await attempt(copyPermissions(old, file));
    await attempt(file.sync());
    await attempt(file.close());
    await attempt(rename(temporary, path));
  } catch (error) {
    await file?.close().catch(() => {});
    if (file) rmSync(temporary, { force: true });
    throw error;
  } finally {
    unfinished.delete(temporary);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  }
}

/** Only root may give a file away, but any member of a group may give it that group. */
async function copyPermissions({ uid, gid, mode }: Stats, file: FileHandle): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => {});
  const keptGroup = (await file.stat()).gid === gid;
  // Another group gets only what everyone had.
  const safeMode = keptGroup ? mode : (mode & 0o707) | ((mode & 0o007) << 3);
  // Some disks keep no modes.
  await file.chmod(safeMode).catch(ignoring('EPERM', 'ENOTSUP'));
}

/** One listener serves all the writes that are under way when the process exits. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}
