import { TableError } from '@tablewright/core';
import { describeValue } from '@tablewright/core/internal';
import type { StreamUserConfig, WritableStream } from './api.js';
import { completeBorder } from './borders.js';
import { fitText } from './cell-text.js';
import { drawTable } from './draw.js';
import { withinLimits } from './limits.js';
import { widthOf } from './measure.js';
import { checkList, textsOf } from './rows.js';
import { type CellSettings, columnSettings } from './settings.js';
import { checkStreamConfig } from './validate.js';

const ERASE_LINE = '\r\x1b[K';

/** A printed column cannot be widened, so a grapheme too wide for it takes some of its padding. */
function makeRoom(column: CellSettings, text: string, index: number): CellSettings {
  const width = widthOf(fitText(text, column.width!, column));
  if (width <= column.width!) return column;
  const padding = column.paddingLeft + column.paddingRight + column.width! - width;
  if (padding < 0) {
    const message = `Column ${index} is too narrow for a character of ${describeValue(text)}. Give it a width of ${width}.`;
    throw new TableError('TOO_NARROW', message);
  }
  const paddingLeft = Math.min(column.paddingLeft, padding);
  return { ...column, width, paddingLeft, paddingRight: padding - paddingLeft };
}

export function openStream(config: StreamUserConfig): WritableStream {
  checkStreamConfig(config);
  const { columnCount, drawVerticalLine } = config;
  const settings = columnSettings(config, columnCount);
  // Every row is drawn as a table of its own. Those after the first begin with a line between rows.
  const first = completeBorder(config.border);
  const { joinLeft: topLeft, joinBody: topBody, joinJoin: topJoin, joinRight: topRight } = first;
  const later = { ...first, topLeft, topBody, topJoin, topRight };
  let isStarted = false;
  let isEnded = false;
  let isPipeClosed = false;

  function print(text: string): void {
    if (isPipeClosed) return;
    const { stdout } = process;
    stdout.write(text);
    // A reader that has seen enough, as `head` has, is no reason to end the program with an error.
    isPipeClosed = (stdout.errored as { code?: string } | null)?.code === 'EPIPE';
    if (isPipeClosed) stdout.once('error', () => {});
  }

  return {
    end() {
      if (isStarted && !isEnded) print('\n');
      isEnded = true;
    },
    write(row) {
      if (isEnded) throw new TableError('INVALID_CALL', 'No row can be written after end().');
      checkList('A row', row);
      if (row.length !== columnCount) {
        const message = `The row has ${row.length} cells, but "columnCount" is ${columnCount}.`;
        throw new TableError('INVALID_INPUT', message);
      }
      const texts = textsOf(row, columnCount);
      const text = withinLimits(() => {
        const columns = settings.map((column, at) => makeRoom(column, texts[at]!, at));
        const border = isStarted ? later : first;
        return drawTable([texts], { columns, border, drawVerticalLine }, true);
      });
      const hasBottomLine = !/\n *\n$/.test(text);
      const lines = isStarted && hasBottomLine ? text : text.replace(/^\n/, '');
      const start = !isStarted ? '' : hasBottomLine ? ERASE_LINE : '\n';
      print((start + lines).trimEnd());
      isStarted = true;
    },
  };
}
