// An entry point of its own, because it needs Node. It serves `report` and the command.
import { constants } from 'node:fs';
import { access, type FileHandle, open, readlink, stat } from 'node:fs/promises';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TableError } from './error.js';
import { descriptorOf, writeToDescriptor } from './save/descriptor.js';
import { replaceFile } from './save/replace.js';
import { explainFailures, ignoring } from './save/system-errors.js';
import { windowsDevice } from './save/windows-device.js';
import { formatValue, isInstance } from './value.js';

type Chunk = string | Uint8Array;

/** Text or bytes, whole or in pieces. */
export type Chunks = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** A file that another process has open, and may be appending to. */
const OPEN_ELSEWHERE = /^\/proc\/\d+\/fd\/\d+$/;

const isChunk = (value: unknown) => typeof value === 'string' || isInstance(value, Uint8Array);

/**
 * Writes a file completely or not at all: if anything fails, a file that was there is unchanged.
 * It keeps its permissions, and a symbolic link is followed. A device or pipe is written directly.
 */
export async function saveFile(path: string | URL, chunks: Chunks): Promise<void> {
  const name = pathOf(path);
  const attempt = explainFailures(name);
  async function writeAll(write: (chunk: Chunk) => Promise<void>) {
    for await (const chunk of piecesOf(chunks)) await attempt(write(checkChunk(chunk)));
  }
  async function writeDirectly(opening: Promise<FileHandle>) {
    const file = await attempt(opening);
    await writeAll((chunk) => file.writeFile(chunk)).finally(() => attempt(file.close()));
  }

  const device = windowsDevice(name);
  if (device) return writeDirectly(open(device, constants.O_WRONLY));

  const existing = await attempt(stat(name).catch(ignoring('ENOENT')));
  const target = await attempt(followLinks(name));
  const descriptor = descriptorOf(target);
  if (descriptor !== undefined) return writeAll((chunk) => writeToDescriptor(descriptor, chunk));

  if (OPEN_ELSEWHERE.test(target) || (existing && !existing.isFile()))
    return writeDirectly(open(name, 'a'));
  // Renaming needs no permission to write the file itself, and would replace a read-only one.
  if (existing) await attempt(access(name, constants.W_OK));
  await replaceFile(target, existing, attempt, (file) =>
    writeAll((chunk) => file.writeFile(chunk)),
  );
}

/** Whether a path names a device, and so may lead to a terminal. */
export const isDevice = (path: string): boolean =>
  path.startsWith('/dev/') || windowsDevice(path) !== undefined;

/** The path of a file that is given by path or by `file:` URL. */
export function pathOf(file: string | URL): string {
  if (file instanceof URL && file.protocol === 'file:') return fileURLToPath(file);
  if (typeof file === 'string' && file !== '') return file;
  throw new TableError(
    'INVALID_OPTION',
    `Expected the path of a file, not "${formatValue(file)}".`,
  );
}

/** Anything that is not a series of chunks counts as one chunk. */
function piecesOf(chunks: Chunks): Iterable<unknown> | AsyncIterable<unknown> {
  const iterable = Symbol.iterator in Object(chunks) || Symbol.asyncIterator in Object(chunks);
  return isChunk(chunks) || !iterable ? [chunks] : chunks;
}

function checkChunk(chunk: unknown): Chunk {
  if (isChunk(chunk)) return chunk;
  const message = `Only text and bytes can be written to a file, not ${formatValue(chunk, 'nothing')}.`;
  throw new TableError('INVALID_INPUT', message);
}

/** Unlike `realpath`, this follows a link to a file that does not exist yet, and stops at an open one. */
async function followLinks(path: string): Promise<string> {
  if (descriptorOf(path) !== undefined || OPEN_ELSEWHERE.test(path)) return path;
  const target = await readlink(path).catch(ignoring('ENOENT', 'EINVAL'));
  if (target === undefined) return path;
  // Joined as it stands, since tidying `..` away is wrong beyond a linked folder.
  return followLinks(isAbsolute(target) ? target : dirname(path) + sep + target);
}
