import { randomUUID } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, type FileHandle, open, readlink, realpath, rename, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatValue, TableError } from '@tablewright/core';
import { codeOf, writeFailed } from './io-error.js';

type Chunk = string | Uint8Array;

/** Text or bytes, whole or in pieces. */
export type Chunks = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Awaits a step of the file system. Failures of the chunks' source are not passed through it. */
type Attempt = <Result>(step: Promise<Result>) => Promise<Result>;

/** These name something already open, which may be a file that the shell is appending to. */
const DESCRIPTOR = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/[^/]+\/fd\/\d+)$/;

const isChunk = (value: unknown) => typeof value === 'string' || value instanceof Uint8Array;

/**
 * Writes a file completely or not at all: if anything fails, a file that was there is unchanged.
 * It keeps its permissions, and a symbolic link is followed. A device or pipe is written directly.
 */
export async function saveFile(path: string | URL, chunks: Chunks): Promise<void> {
  const name = pathOf(path);
  const attempt: Attempt = (step) =>
    step.catch((cause) => Promise.reject(writeFailed(`"${name}"`, cause)));
  const existing = await attempt(stat(name).catch(unless('ENOENT')));

  if (DESCRIPTOR.test(resolve(name)) || (existing && !existing.isFile())) {
    const device = await attempt(open(name, 'a'));
    await pour(chunks, device, attempt).finally(() => attempt(device.close()));
  } else {
    // Renaming needs no leave to write the file itself, and would replace a read-only one.
    if (existing) await attempt(access(name, constants.W_OK));
    await replace(await attempt(followLinks(name)), existing, chunks, attempt);
  }
}

/** The path of a file that is given by path or by `file:` URL. */
export function pathOf(file: string | URL): string {
  if (file instanceof URL && file.protocol === 'file:') return fileURLToPath(file);
  if (typeof file === 'string' && file !== '') return file;
  throw new TableError(
    'INVALID_OPTION',
    `Expected the path of a file, not "${formatValue(file)}".`,
  );
}

async function replace(path: string, old: Stats | undefined, chunks: Chunks, attempt: Attempt) {
  const draft = join(await attempt(realpath(dirname(path))), `.${randomUUID()}.tmp`);
  const file = await attempt(open(draft, 'wx', old ? 0o600 : 0o666));
  const discard = () => rmSync(draft, { force: true });
  unfinished.add(discard);
  if (unfinished.size === 1) process.on('exit', discardUnfinished);
  try {
    await pour(chunks, file, attempt);
    if (old) {
      // Only a privileged process may give a file away, and some disks keep no owners or modes.
      await file.chown(old.uid, old.gid).catch(() => {});
      await attempt(file.chmod(old.mode).catch(unless('EPERM', 'ENOTSUP')));
    }
    await attempt(file.sync());
    await attempt(file.close());
    await attempt(rename(draft, path));
  } catch (error) {
    await file.close().catch(() => {});
    discard();
    throw error;
  } finally {
    unfinished.delete(discard);
    if (unfinished.size === 0) process.off('exit', discardUnfinished);
  }
}

/** One listener serves all the writes that are under way when the process exits. */
const unfinished = new Set<() => void>();

function discardUnfinished(): void {
  for (const discard of unfinished) discard();
}

async function pour(chunks: Chunks, file: FileHandle, attempt: Attempt): Promise<void> {
  for await (const chunk of piecesOf(chunks)) {
    if (!isChunk(chunk)) {
      const message = `Only text and bytes can be written to a file, not ${formatValue(chunk, 'nothing')}.`;
      throw new TableError('INVALID_INPUT', message);
    }
    await attempt(file.writeFile(chunk));
  }
}

/** Anything that is not a series of chunks counts as one chunk. */
function piecesOf(chunks: Chunks): Iterable<Chunk> | AsyncIterable<Chunk> {
  const iterable = Symbol.iterator in Object(chunks) || Symbol.asyncIterator in Object(chunks);
  return isChunk(chunks) || !iterable ? [chunks as Chunk] : chunks;
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(unless('ENOENT', 'EINVAL'));
  if (target === undefined) return path;
  // Joined as it stands, since tidying `..` away is wrong beyond a linked folder.
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target);
}

function unless(...expected: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!expected.includes(codeOf(error) ?? '')) throw error;
  };
}
