import { describe, expect, test } from 'vitest';
import { failure, file, read, run } from './run.js';

const table = [
  ['Name', 'City', 'Amount'],
  ['Zoë', 'Köln, Ost', '12.50'],
  ['Ann', 'Leeds', '7'],
];
const clean = 'Name,City,Amount\nZoë,"Köln, Ost",12.50\nAnn,Leeds,7\n';
const joined = (delimiter) => table.map((row) => `${row.join(delimiter)}\n`).join('');

test.each(
  Object.entries({
    'a clean file': clean,
    semicolons: joined(';'),
    tabs: joined('\t'),
    bars: joined('|'),
    'a sep= line': `sep=:\r\n${joined(':')}`,
    'a quoted sep= line': `"sep=;"\n${joined(';')}`,
    'Windows line ends': clean.replaceAll('\n', '\r\n'),
    'old Mac line ends': clean.replaceAll('\n', '\r'),
    'mixed line ends': clean.replace('\n', '\r\n'),
    'no last line end': clean.trimEnd(),
    'Ctrl-Z at the end': `${clean}\x1a`,
    'blank lines': `\n\n${clean.replace('\n', '\n\n   \n')}\n\n`,
    'rows of bare separators': `,,\n${clean.replace('\n', '\n,,\n')},,\n"","",""\n,,,,,\n`,
    'an empty last column': clean.replaceAll('\n', ',\n'),
    'an empty last column in the rows only': clean.replace(/(\d)\n/g, '$1,\n'),
    'spaces after the names': clean.replace(/Name,City,Amount/, 'Name ,City ,Amount '),
    'every field quoted': table.map((row) => `"${row.join('","')}"\n`).join(''),
    'a space after each separator': 'Name, City, Amount\nZoë, "Köln, Ost", 12.50\nAnn, Leeds, 7\n',
    'a space except before quotes': 'Name, City, Amount\nZoë,"Köln, Ost", 12.50\nAnn, Leeds, 7\n',
    'a code fence': `\`\`\`csv\n${clean}\`\`\`\n`,
    'a MySQL table':
      '+------+-----------+--------+\n| Name | City      | Amount |\n+------+-----------+--------+\n| Zoë  | Köln, Ost |  12.50 |\n| Ann  | Leeds     |      7 |\n+------+-----------+--------+\n',
    'a Markdown table':
      '| Name | City      | Amount |\n| ---- | --------- | -----: |\n| Zoë  | Köln, Ost |  12.50 |\n| Ann  | Leeds     |      7 |\n',
  }),
)('reads the same table from %s', async (_, input) => {
  expect(await read(input)).toEqual({ table, err: '' });
});

describe('above the header', () => {
  test.each([
    ['a title', 'Sales 2024\n', 2],
    ['a title and a blank line', 'Sales, March\n\n', 3],
    ['a title as a spreadsheet saves it', 'Sales 2024,,\n,,\n', 3],
    ['export details', 'Exported by,Ann\nDate,2024-03-01\n\n', 4],
    ['export details as a spreadsheet saves them', 'Exported by:,Ann,\nRows:,2,\n,,\n', 4],
    ['more notes than rows', 'Sales\nMarch\nBy: Ann\nDraft\nPage 1\n', 6],
    ['comments', '# source: survey, 2024\n# licence: none\n', 3],
  ])('leaves out %s, and says so', async (_, notes, line) => {
    const notice = new RegExp(`took line ${line} for the header.*--skip`);
    expect(await read(notes + clean)).toEqual({ table, err: expect.stringMatching(notice) });
  });

  test('a comma in a title does not decide the delimiter', async () => {
    expect((await read(`Sales, March\n\n${joined(';')}`)).table).toEqual(table);
  });

  test('a title is found above two columns of text', async () => {
    expect((await read('Staff\nname,city\nAnn,Leeds\n')).table[0]).toEqual(['name', 'city']);
  });

  test('--skip says where the table starts', async () => {
    expect(await read(`a,b,c\r\n"x\r\n${clean}`, '--skip', '2')).toEqual({ table, err: '' });
    expect((await read(`Sales,,\n${clean}`, '--skip', '0')).table[0]).toEqual(['Sales', '', '']);
  });

  test.each([
    ['a,,\n1,2,3\n4,5,6\n', ['a', '', '']],
    [',x\n0,a\n1,b\n', ['', 'x']],
    ['a,b\n1,2,3,4\n5,6,7,8\n', ['a', 'b', '', '']],
    ['name,,\nAnn,Leeds,UK\nBob,York,UK\n', ['name', '', '']],
    ['name\nSmith, John\nDoe, Jane\n', ['name', '']],
    ['note\nfine\nred, green, blue, grey\n', ['note', '', '', '']],
    ['name,city,,\nAnn,Rome,x,y\nBob,Oslo,3,4\nCy,Bern,5,6\n', ['name', 'city', '', '']],
    ['name,city\nAnn,Rome,x,y\nBob,Oslo,3,4\n', ['name', 'city', '', '']],
    ['#,name\n1,a\n', ['#', 'name']],
  ])('a short header is still the header: %j', async (input, header) => {
    expect((await read(input)).table[0]).toEqual(header);
  });
});

describe('the delimiter', () => {
  test.each([
    ['"a,x";b\n1;2\n', ['a,x', 'b']],
    ['a;b\n1,5;2,5\n3,5;4\n', ['a', 'b']],
    ['name,tags\nAnn,a;b;c\nBob,d;e;f\n', ['name', 'tags']],
    ['[id],[name]\n1,a\n', ['[id]', '[name]']],
  ])('is found in %j', async (input, header) => {
    const { table, err } = await read(input);
    expect({ header: table[0], err }).toEqual({ header, err: '' });
  });

  test('is named when another fits as well', async () => {
    const input = 'a,b;c\n1,2;3\n';
    expect((await read(input)).err).toContain('split at ";", but "," fits too. --delimiter');
    expect(await read(input, '-d', ',')).toEqual({
      table: [
        ['a', 'b;c'],
        ['1', '2;3'],
      ],
      err: '',
    });
  });

  test('comes from the content, not the ending', async () => {
    expect((await read('', file('really-tabs.csv', joined('\t')))).table).toEqual(table);
    expect((await read('', file('really-csv.json', clean))).table).toEqual(table);
  });
});

test('a lone name above a regular table gets a notice', async () => {
  const { table, err } = await read('Sales report\nname;city\nA;Rome\nB;Oslo\n');
  expect(table[0]).toEqual(['Sales report']);
  expect(err).toMatch(/one column, but ";" fits below line 1.*--skip 1/);
});

test('a backslash escapes a bar in Markdown, and only there', async () => {
  const { table, err } = await read('| a | b |\n|---|---|\n| x\\|y | p \\| q |\n');
  expect({ row: table[1], err }).toEqual({ row: ['x|y', 'p | q'], err: '' });
  expect((await read('| a | b |\n| x\\|y | 2 |\n')).table[1]).toEqual(['x|y', '2']);
  expect((await read('a|b\nC:\\|2\n')).table[1]).toEqual(['C:\\', '2']);
});

test('values stay as typed', async () => {
  const values = [
    '00501',
    '4e21',
    '3.10',
    '9007199254740993',
    '  a   b ',
    "the 'big' one",
    '5" nail',
    '',
  ];
  const { table } = await read(`a,b,c,d,e,f,g,h\n${values}`);
  expect(table[1]).toEqual(values);
});

test('ragged rows are kept, with one warning', async () => {
  expect(await read('a,b,c\n1\n1,2,3,4\n')).toEqual({
    table: [
      ['a', 'b', 'c', ''],
      ['1', '', '', ''],
      ['1', '2', '3', '4'],
    ],
    err: expect.stringMatching(/^.*line 2: this row has 1 field where the header has 3.*\n$/),
  });
});

test('repeated and empty names keep their columns', async () => {
  expect((await read('a,a,,b\n1,2,3,4\n')).table).toEqual([
    ['a', 'a', '', 'b'],
    ['1', '2', '3', '4'],
  ]);
});

test('a tab-separated field may begin with a quote', async () => {
  const { table } = await read('name\tborn\n"Weird Al" Yankovic\t1959\n');
  expect(table[1]).toEqual(['"Weird Al" Yankovic', '1959']);
});

test('an empty input prints nothing, and says why', async () => {
  expect(await run([])).toEqual({
    status: 0,
    out: '',
    err: 'tablewright: standard input is empty.\n',
  });
});

describe('a bad quote', () => {
  test.each([
    ['a,b\n1,2\n3,"four\n5,6\n', /line 3: a quote opens a field and is never closed/],
    ['a,b\n"x\ny",2\n"3"x,4\n', /line 4: text follows a closing quote/],
    ['a,b\n"one,1\n"two",2\n', /line 2: a quote opens a field that runs to line 3/],
  ])('in %j is named with its line', async (input, message) => {
    expect(await failure([], input)).toMatch(message);
  });

  test('far down a file stops the run before anything is printed', async () => {
    const input = `a,b\n${'1,2\n'.repeat(200_000)}"3\n`;
    expect(await failure(['--skip', '1'], `notes\n${input}`)).toContain('line 200003:');
  });

  test('is text under --no-quotes', async () => {
    expect((await read('a,b\n"3"x,"4\n', '--no-quotes')).table[1]).toEqual(['"3"x', '"4']);
  });
});
