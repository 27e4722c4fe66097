/** A library, and how a program draws `header` and `body` with what it loaded as `library`. */
export interface Library {
  readonly name: string;
  readonly specifier: string;
  readonly draw: string;
  /** It does not measure wide characters. */
  readonly isPlainOnly?: boolean;
}

const ours = (name: string, draw: string): Library => ({
  name,
  specifier: `@tablewright/${name}`,
  draw,
});
const peer = (name: string, draw: string): Library => ({ name, specifier: name, draw });
const render = (exportName: string) => `library.${exportName}.render({ header, rows: body })`;

const CLI_TABLE = `{
  const table = new (library.default ?? library)({ head: header, style: { head: [], border: [] } });
  table.push(...body);
  return table.toString();
}`;
const TABLE = 'library.table([header, ...body])';
const PRINTER = 'new library.Table({ shouldDisableColors: true }).addRows(records).render()';

export const EMPTY = 'empty-package';

export const libraries: readonly Library[] = [
  ours('grid', render('grid')),
  ours('tiny', render('tiny')),
  { ...ours('sprintf-fast', render('sprintfFast')), isPlainOnly: true },
  ours('compat-cli-table3', CLI_TABLE),
  peer('cli-table3', CLI_TABLE),
  ours('compat-table', TABLE),
  peer('table', TABLE),
  peer('console-table-printer', PRINTER),
  { ...peer('text-table-fast', 'library.textTable([header, ...body])'), isPlainOnly: true },
  peer(EMPTY, 'library.join(body)'),
];

const header = ['Service', 'Region', 'Requests', 'Status'];
const bodyOf = (regions: readonly string[], statuses: readonly string[]) =>
  Array.from({ length: 10 }, (_, index) => [
    `service-${index}`,
    regions[index % regions.length],
    String(index * 1234),
    statuses[index % statuses.length],
  ]);

const bodies = {
  plain: bodyOf(['Tokyo', 'Seoul', 'Zurich'], ['running', 'stopped', 'in review']),
  wide: bodyOf(
    ['東京', '서울', 'Zürich'],
    ['\x1b[32m✅ running\x1b[39m', '🛑 stopped', '👩‍💻 in review'],
  ),
};

/** One way to run a program. */
export interface Case {
  readonly title: string;
  readonly loader: 'import' | 'require';
  readonly text: keyof typeof bodies;
}

export const cases: readonly Case[] = [
  { title: 'import, ASCII', loader: 'import', text: 'plain' },
  { title: 'require, ASCII', loader: 'require', text: 'plain' },
  { title: 'import, CJK, emoji, colour', loader: 'import', text: 'wide' },
  { title: 'require, CJK, emoji, colour', loader: 'require', text: 'wide' },
];

/** A program that prints the milliseconds it took to load a library and draw ten rows. */
export const programFor = ({ specifier, draw }: Library, { loader, text }: Case) => `
  const header = ${JSON.stringify(header)};
  const body = ${JSON.stringify(bodies[text])};
  const records = body.map((row) => Object.fromEntries(row.map((cell, at) => [header[at], cell])));
  const start = process.hrtime.bigint();
  const library = ${loader === 'import' ? 'await import' : 'require'}('${specifier}');
  const drawn = (() => ${draw})();
  Buffer.byteLength(drawn);
  const nanoseconds = process.hrtime.bigint() - start;
  const words = body.join(' ').replace(/.\\[\\d+m/g, '').split(/[ ,-]/);
  if (!words.every((word) => drawn.includes(word))) throw new Error('A word is missing.');
  console.log(Number(nanoseconds) / 1e6);
`;
