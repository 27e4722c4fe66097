import { formatValue, TableError } from '@tablewright/core';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission was denied. Choose a place that you may write to',
  EBUSY: 'another program is using it. Close it there and try again',
  EDQUOT: 'the disk quota is used up. Free some space',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'it is a folder. Give the name of a file',
  ELOOP: 'its symbolic links lead in a circle',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ENOENT: 'its folder does not exist. Create the folder first',
  ENOSPC: 'the disk is full. Free some space',
  ENOTDIR: 'part of the path is a file, not a folder',
  EPERM:
    'the system does not permit it. Close any program that has it open, or choose another place',
  EPIPE: 'the program reading it has stopped',
  EROFS: 'the disk is read-only. Choose another place',
};

/** The system's name for a failure, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** A failed write, in plain words. */
export function writeFailed(what: string, cause: unknown): TableError {
  const reason = REASONS[codeOf(cause) ?? ''] ?? formatValue(cause);
  return new TableError('IO_FAILED', `Cannot write ${what}: ${reason}.`, { cause });
}
