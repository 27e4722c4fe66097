import { main } from './main.js';
import { standardStreams } from './terminal/streams.js';

/** Runs the `tablewright` command on this process's standard streams, and gives its exit status. */
export function runCommand(args: readonly string[]): Promise<number> {
  return main(args, standardStreams());
}
