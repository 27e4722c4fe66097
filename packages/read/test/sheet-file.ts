import { strToU8, zipSync } from 'fflate';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const text = (xml) => `<c t="inlineStr"><is><t>${xml}</t></is></c>`;

export const links = (...list) =>
  `<Relationships>${list
    .map(([type, to], at) => `<Relationship Id="r${at}" Type="${TYPES}/${type}" Target="${to}"/>`)
    .join('')}</Relationships>`;

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));

/** A workbook of one sheet, from the XML of its rows. `format` is an id and perhaps a code, for style 1. */
export function sheetFile(rows, { strings = '', format: [id, code] = [0], settings = '' } = {}) {
  const own = code && `<numFmt numFmtId="${id}" formatCode="${code.replaceAll('"', '&quot;')}"/>`;
  return zipOf({
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="Data" r:id="r0"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ['worksheet', 'sheet.xml'],
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/sheet.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${own ?? ''}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs></styleSheet>`,
  });
}
