import { TableError } from '@tablewright/core';
import type { Archive } from './archive.js';
import { type NumberFormat, readNumberFormats } from './number-formats.js';
import { readSharedStrings } from './strings.js';
import { isTrue } from './xml.js';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** A module of macros is listed as a sheet, but has no part. */
  readonly path: string | undefined;
}

/** What all the sheets of a workbook share. */
export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** Whether the file asks to be calculated when opened, as those from libraries do. */
  readonly needsCalculating: boolean;
}

const USUAL_PATH = 'xl/workbook.xml';

function notWorkbook(archive: Archive, main: string): TableError {
  let what = 'a zip archive, not an xlsx workbook. Unpack it, or pipe a file out with "unzip -p"';
  if (archive.has('content.xml')) what = 'an OpenDocument file. Save it as xlsx or CSV';
  if (main.endsWith('.bin') || archive.has('xl/workbook.bin'))
    what = 'a binary Excel workbook. Save it as xlsx or CSV';
  return new TableError('INVALID_INPUT', `${archive.name} is ${what}.`);
}

/** Finds the parts of a workbook by following its relationships, and reads all but the sheets. */
export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const roots = await archive.relationships('');
  const main = roots.find(({ type }) => type === 'officeDocument')?.path ?? USUAL_PATH;
  if (!archive.has(main) || main.endsWith('.bin')) throw notWorkbook(archive, main);
  const links = await archive.relationships(main);
  const pathsById = new Map(links.map(({ id, path }) => [id, path]));

  const sheets: Sheet[] = [];
  let root: string | undefined;
  let is1904 = false;
  let needsCalculating = false;
  await archive.parse(main, {
    open(element, attributes) {
      root ??= element;
      if (root !== 'workbook') throw notWorkbook(archive, main);
      if (element === 'workbookPr') is1904 ||= isTrue(attributes.date1904);
      if (element === 'calcPr') needsCalculating = isTrue(attributes.fullCalcOnLoad);
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (id && !pathsById.has(id)) throw new Error('a sheet has no part');
      sheets.push({ name, isHidden: state !== 'visible', path: id && pathsById.get(id) });
    },
  });

  const [stringsPath, stylesPath] = ['sharedStrings', 'styles'].map((wanted) =>
    [links.find(({ type }) => type === wanted)?.path, `xl/${wanted.toLowerCase()}.xml`].find(
      (path) => path && archive.has(path),
    ),
  );
  const paths = [main, stringsPath, stylesPath, ...sheets.map(({ path }) => path)];
  archive.checkSize(paths.filter((path) => path !== undefined));
  return {
    archive,
    sheets,
    strings: stringsPath ? await readSharedStrings(archive, stringsPath) : [],
    formats: stylesPath ? await readNumberFormats(archive, stylesPath, is1904) : [],
    needsCalculating,
  };
}
