import { wrapLine } from '../../text/cut.js';
import { toLines } from '../../text/lines.js';
import type { TextMeasurer } from '../../text/measurer.js';

/**
 * Wraps a text and then prepares each line, ever narrower until the lines fit. An escape that is
 * wider than the room stays whole.
 */
export function wrapPrepared(
  text: string,
  prepare: (line: string) => string,
  room: number,
  measurer: TextMeasurer,
): string[] {
  return toLines(text, measurer).flatMap((line) => {
    for (let width = room; ; ) {
      const lines = wrapLine(line, width, measurer).flatMap((each) =>
        toLines(prepare(each), measurer),
      );
      const widest = lines.reduce((most, each) => Math.max(most, measurer.width(each)), 0);
      if (widest <= room || width <= 1) return lines;
      width = Math.max(1, Math.floor((width * room) / widest));
    }
  });
}
