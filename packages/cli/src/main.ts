import { formatValue, showControls, type TableError } from '@tablewright/core';
import { view } from './commands/view.js';
import { Session } from './terminal/session.js';
import type { Streams } from './terminal/streams.js';
import type { Command } from './usage/command.js';

/** The commands that a first word names. Any other first word is a file to view. */
const commands = new Map<string, () => Promise<Command>>([
  ['renderers', async () => (await import('./commands/renderers.js')).renderers],
  ['compare', async () => (await import('./commands/compare.js')).compare],
  ['check', async () => (await import('./commands/check.js')).check],
  ['new', async () => (await import('./commands/new.js')).scaffold],
]);

const MISUSE_CODES = ['UNKNOWN_OPTION', 'INVALID_OPTION', 'UNKNOWN_COLUMN'];

export async function main(args: readonly string[], streams: Streams): Promise<number> {
  const session = new Session(streams);
  try {
    const load = commands.get(args[0] ?? '');
    const status = await (load ? (await load())(args.slice(1), session) : view(args, session));
    session.releaseNotices();
    return status;
  } catch (error) {
    // A plugin brings its own copy of core, so its errors are known by name and not by class.
    const { name, code, message }: Partial<TableError> = Object(error);
    session.say(name === 'TableError' ? message! : formatValue(error));
    if (process.env.TABLEWRIGHT_DEBUG) {
      const details = (await import('node:util')).inspect(error);
      streams.stderr.write(`${showControls(details).replaceAll('\r', '␍')}\n`);
    }
    return MISUSE_CODES.includes(code ?? '') ? 2 : 1;
  }
}
