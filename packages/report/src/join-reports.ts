import {
  type CommonOptions,
  type Table,
  TableError,
  type TextOptions,
  wrap,
} from '@tablewright/core';
import { type CsvOptions, csv } from '@tablewright/csv';
import { type HtmlOptions, html, htmlPage } from '@tablewright/html';
import { chooseFormat, type Format } from './formats.js';
import { plainText } from './plain-text.js';
import type { Content } from './target.js';

/** A report as the formats that are not workbooks see it. */
export interface Parts {
  readonly table: Table;
  readonly sheetName: string | undefined;
  readonly notes: readonly string[];
}

/** Several reports, one after another in one document. */
export function joinReports(reports: readonly Parts[], format: Format): Content {
  if (format.name === 'text') return asText(reports, format.options);
  if (format.name === 'csv' || format.name === 'tsv') return asCsv(reports, format.options);
  if (format.name === 'html') return asHtml(reports, format.options);
  if (format.name === 'json' || format.name === 'jsonl') return asJson(reports, format);
  // One file cannot hold several documents, so it gets tables that a document can include.
  const isFragments = format.name === 'latex' && reports.length > 1;
  const formatOptions = { ...format.options, standalone: false };
  return withRenderer(
    reports,
    isFragments ? chooseFormat({ format: 'latex', formatOptions }) : format,
  );
}

async function* asText(
  reports: readonly Parts[],
  options: TextOptions & CommonOptions,
): AsyncGenerator<string> {
  const { strict, nullText, sample, ...textOptions } = options;
  const lines = (texts: readonly string[]) =>
    texts.flatMap((text) => wrap(text, Infinity, textOptions).map((line) => `${line}\n`)).join('');
  for (const { table, sheetName, notes } of reports) {
    if (sheetName) yield lines([sheetName]);
    yield* plainText.stream(table, options);
    yield notes.length > 0 ? `\n\n${lines(notes)}\n\n` : '\n\n';
  }
}

async function* asCsv(
  reports: readonly Parts[],
  { bom, ...options }: CsvOptions,
): AsyncGenerator<string> {
  const records = (texts: readonly string[]) =>
    csv.render(
      texts.map((text) => [text]),
      options,
    );
  const gap = (options.lineEnd ?? '\n').repeat(3);
  yield csv.render([], { ...options, bom });
  for (const { table, sheetName, notes } of reports) {
    const { title, ...untitled } = table;
    yield records([sheetName, title].flatMap((text) => text || []));
    yield* csv.stream(untitled, options);
    yield notes.length > 0 ? gap + records(notes) + gap : gap;
  }
}

function asHtml(reports: readonly Parts[], options: HtmlOptions): string {
  const { standalone, pageTitle, lang, theme, border, ...tableOptions } = options;
  const fragments = reports.map((report) => html.render(asOneTable(report), tableOptions));
  if (!standalone) return fragments.join('');
  return htmlPage(fragments, {
    pageTitle: pageTitle ?? reports[0]?.table.title,
    lang,
    theme,
    border,
  });
}

/** The records of all the reports, as one list or one to a line. */
async function* asJson(reports: readonly Parts[], { options }: Format): AsyncGenerator<string> {
  const { json } = await import('@tablewright/json');
  const texts = reports.map((report) =>
    json.render(asOneTable(report), { ...options, lines: true }),
  );
  if ('lines' in options && options.lines) return yield* texts;
  const records = texts.join('').split('\n').slice(0, -1);
  yield records.length > 0 ? `[\n  ${records.join(',\n  ')}\n]\n` : '[]\n';
}

async function* withRenderer(reports: readonly Parts[], format: Format) {
  for (const [index, report] of reports.entries()) {
    if (index > 0) yield '\n';
    for await (const chunk of format.document(asOneTable(report))) {
      if (typeof chunk !== 'string' && reports.length > 1) {
        const message =
          'writeReports: the files of a binary format cannot be joined. Write one report to each.';
        throw new TableError('INVALID_OPTION', message);
      }
      yield chunk;
    }
  }
}

/** The sheet name joins the title, and the notes the caption. */
function asOneTable({ table, sheetName, notes }: Parts): Table {
  const title = [...new Set([sheetName, table.title])].filter(Boolean).join(': ');
  return { ...table, title, caption: [table.caption || [], notes].flat().join('\n') };
}
