// Nearly all of a workbook is rows and strings in one plain spelling, which patterns read several
// times as fast as a parser. They give the handler the same calls, and leave the rest to the parser.
import type { Shortcut, XmlHandler } from './xml.js';

const ROW = /<row r="(\d+)"(?: [\w:]+="[^"<&]*")*>/y;
const CELL =
  /<c r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?(?: ?\/>|><v>([^<&\r]*)<\/v><\/c>|><is><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/is><\/c>)/y;
const STRING = /<si><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/si>/y;
const NO_ATTRIBUTES = {};

function matchAt(pattern: RegExp, xml: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(xml);
}

function giveElement(handler: XmlHandler, name: string, text: string | undefined): void {
  if (text === undefined) return;
  handler.open(name, NO_ATTRIBUTES);
  handler.text?.(text);
  handler.close?.(name);
}

/** A row that proves not to be plain is left unclosed, and the parser opens it again. */
export const plainRows: Shortcut = {
  element: 'row',
  read(xml, start, handler) {
    const row = matchAt(ROW, xml, start);
    if (!row) return start;
    handler.open('row', { r: row[1] });
    let at = ROW.lastIndex;
    for (let cell = matchAt(CELL, xml, at); cell; cell = matchAt(CELL, xml, at)) {
      at = CELL.lastIndex;
      handler.open('c', { r: cell[1], s: cell[2], t: cell[3] });
      giveElement(handler, 'v', cell[4]);
      giveElement(handler, 't', cell[5]);
      handler.close?.('c');
    }
    if (!xml.startsWith('</row>', at)) return start;
    handler.close?.('row');
    return at + '</row>'.length;
  },
};

export const plainStrings: Shortcut = {
  element: 'si',
  read(xml, start, handler) {
    const string = matchAt(STRING, xml, start);
    if (!string) return start;
    giveElement(handler, 't', string[1]);
    handler.close?.('si');
    return STRING.lastIndex;
  },
};
