import { describe, expect, test } from 'vitest';
import { failure, file, read } from './run.js';

const people = `Name ,City,Age,"Size, cm"
Zoë,Köln,31,170
Ann,Leeds,9,120
Bob,leeds,100,
Eve,York,31,165
`;
const names = async (...args) =>
  (await read(people, ...args)).table
    .slice(1)
    .map(([name]) => name)
    .join(' ');

/** One column's values as `--sort` orders them. */
async function sorted(values, ...args) {
  const input = `v\tn\n${values.map((value) => `${value}\t1\n`).join('')}`;
  const { table, err } = await read(input, '--sort', 'v', ...args);
  return { values: table.slice(1).map(([value]) => value), err };
}

describe('--columns', () => {
  test('picks by name in any case, by number, and by a name with a comma', async () => {
    const { table } = await read(people, '--columns', ' AGE ,size, cm,1', '-c', 'city', '-n', '1');
    expect(table).toEqual([
      ['Age', 'Size, cm', 'Name', 'City'],
      ['31', '170', 'Zoë', 'Köln'],
    ]);
  });

  test('prefers the exact spelling, and a name to a number', async () => {
    expect((await read('id,ID,1\na,b,c\n', '-c', 'ID,1')).table[1]).toEqual(['b', 'c']);
  });

  test('matches accents however they are stored', async () => {
    expect((await read('a,cafe\u0301\n1,2\n', '-c', 'CAFÉ')).table[1]).toEqual(['2']);
  });

  test.each([
    [['-c', 'nmae'], '--columns: there is no column "nmae". Did you mean "Name"?'],
    [['--sort', '-size'], '--sort: there is no column "size". Did you mean "Size, cm"?'],
    [
      ['--where', 'planet=x'],
      '--where: there is no column "planet". Use one of "Name", "City", "Age", "Size, cm".',
    ],
    [['--no-header', '-c', '5'], '--columns: there is no column "5". Use a number from 1 to 4.'],
  ])('a wrong name gets a suggestion: %j', async (args, message) => {
    expect(await failure(args, people, 2)).toBe(message);
  });

  test('a repeated name shows both columns, but cannot sort', async () => {
    expect((await read('a,b,a\n1,2,3\n', '-c', 'a')).table[1]).toEqual(['1', '3']);
    expect(await failure(['--sort', 'a'], 'a,b,a\n1,2,3\n', 2)).toContain(
      'Give its number: 1 or 3',
    );
  });
});

describe('--where', () => {
  test.each([
    ['city=Leeds', 'Ann'],
    ['city == "Leeds"', 'Ann'],
    ['city!=Leeds', 'Zoë Bob Eve'],
    ['city~LEE', 'Ann Bob'],
    ['city!~lee', 'Zoë Eve'],
    ['age>9', 'Zoë Bob Eve'],
    ['age<=31', 'Zoë Ann Eve'],
    ['age=31.0', 'Zoë Eve'],
    ['size, cm<170', 'Ann Eve'],
    ['size, cm=', 'Bob'],
    ['name>=c', 'Zoë Eve'],
  ])('%s', async (condition, expected) => {
    expect(await names('--where', condition)).toBe(expected);
  });

  test('several must all pass', async () => {
    expect(await names('--where', 'age=31', '--where', 'city~y')).toBe('Eve');
  });

  test.each([
    ['v\n00501\n501\n', 'v=501', '501'],
    ['v\n9007199254740992\n9007199254740993\n', 'v=9007199254740993', '9007199254740993'],
    ['v;w\n1,25;a\n1,75;b\n', 'v>1.5', '1,75'],
    ['v\n31/01/2024\n01/03/2024\n', 'v>2024-02-01', '01/03/2024'],
    ['a<b\n1\n2\n', 'a<b>1', '2'],
  ])('in %j, %s finds %s', async (input, condition, found) => {
    expect(
      (await read(input, '--where', condition)).table.slice(1).map(([value]) => value),
    ).toEqual([found]);
  });

  test('refuses a test that it cannot make', async () => {
    expect(await failure(['--where', 'age'], people, 2)).toContain('Put the test in quotes');
    expect(await failure(['--where', 'age>old'], people, 2)).toContain(
      'holds numbers, and "old" is not one',
    );
  });
});

describe('--sort', () => {
  test('takes several keys, keeps ties in order, and comes before --limit', async () => {
    expect(await names('--sort', '-age')).toBe('Bob Zoë Eve Ann');
    expect(await names('--sort', 'age,name', '--limit', '2')).toBe('Ann Eve');
  });

  test('puts blanks last in either direction', async () => {
    expect(await names('--sort', 'size, cm')).toBe('Ann Eve Zoë Bob');
    expect(await names('--sort', '-size, cm')).toBe('Zoë Eve Ann Bob');
  });

  test.each([
    ['plain numbers', ['-10', '-9.5', '.5', '2', '1e1', '11']],
    ['thousands commas', ['-1,200.5', '999.9', '1,000', '1,23,456', '1,234,567']],
    ['decimal commas', ['-2,5', '3', '12,25', '1.234,5']],
    ['spaces and apostrophes', ['999,5', '1\u202f000', "2'000", '10\xa0000,5']],
    ["accountants' negatives", ['(30.00)', '20.00-', '−3', '１２']],
    ['money', ['-$5', '$9.99', '$1,000']],
    ['one unit', ['-5 kg', '1.25 kg', '1.5 kg']],
    ['big integers', ['9007199254740992', '9007199254740993', '10000000000000000001']],
    ['numbers, then remarks', ['-2', '1.25', '1.5', '#DIV/0!', 'about 3', 'n/a']],
    ['text', ['apple', 'Äpple', 'Banana', 'file2', 'file10']],
    ['ISO times', ['2024-01-01', '2024-01-01T12:00+09:00', '2024-01-01 04:00:00.5']],
    ['the day first', ['31/12/2023', '02/01/2024', '01/02/2024']],
    ['the month first', ['12/31/23', '1/2/24 11:00 AM', '1/2/24 1:00 PM', '2/1/24']],
    ['dates with points', ['31.12.2023', '2.1.2024', '01.02.2024']],
    ['month names', ['31-Dec-23', '2 Jan 2024', 'February 1st, 2024', 'Mon, 1 Apr 2024']],
  ])('orders %s', async (_, values) => {
    expect(await sorted(values.toReversed())).toEqual({ values, err: '' });
  });

  test('never guesses between day and month', async () => {
    const dates = ['01/02/2024', '02/01/2024'];
    expect(await failure(['--sort', 'v'], `v\n${dates.join('\n')}`)).toMatch(
      /"01\/02\/2024".*--date-order/,
    );
    expect((await sorted(dates, '--date-order', 'mdy')).values).toEqual(dates);
    expect((await sorted(dates, '--date-order', 'dmy')).values).toEqual(dates.toReversed());
    expect(await failure(['--sort', 'v'], 'v\n13/01/2024\n01/13/2024\n')).toContain(
      'both the day and the month first',
    );
  });

  test('finds the order of day and month at the end of a long file', async () => {
    const path = file('dates.csv', `v\n${'02/01/2024\n01/02/2024\n'.repeat(30_000)}13/01/2024\n`);
    expect((await read('', path, '--sort', '-v', '-n', '1')).table[1]).toEqual(['01/02/2024']);
  });

  test('says how it read a mark that could mean either', async () => {
    expect(await sorted(['1,234', '5'])).toEqual({
      values: ['5', '1,234'],
      err: expect.stringContaining(
        'read "1,234" as 1234. If that is wrong, use --decimal-mark comma',
      ),
    });
    expect(await sorted(['5', '1,234'], '--decimal-mark', 'comma')).toEqual({
      values: ['1,234', '5'],
      err: '',
    });
  });
});

test('--limit ends an input that would never end', async () => {
  function* endless() {
    for (;;) yield 'a,1\n'.repeat(10_000);
  }
  expect((await read(endless(), '--limit', '2', '--where', '2>0')).table).toHaveLength(3);
  expect((await read(people, '--limit', '0')).table).toHaveLength(1);
});

test('--sort gives back every row as it was, however long or short', async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => [
    `${at % 3}`,
    `${(at * 7919) % 50}`,
    at % 1000 === 0 ? '日'.repeat(600_000) : `row ${at}`.repeat(at % 3),
  ]);
  const { table } = await read(`a,b,c\n${rows.join('\n')}\n`, '--sort', '-a,b');
  expect(table.slice(1)).toEqual(rows.toSorted((x, y) => y[0] - x[0] || x[1] - y[1]));
});

describe('a guess at the columns gives way to a column that is named', () => {
  const settings = '{"db":{"host":"a"},"web":{"host":"b"}}';
  const twoRows = 'plot,yield,,rain,\n,2023,2024,2023,2024\nA,1,2,3,4\nB,5,6,7,8\n';

  test.each([
    [settings, ['--flatten', '-c', 'db.host'], [['db.host'], ['a']]],
    [
      settings,
      ['--flatten', '--where', 'web.host=b'],
      [
        ['db.host', 'web.host'],
        ['a', 'b'],
      ],
    ],
    [settings, ['-c', 'web', '--sort', 'db'], [['web'], ['{"host":"b"}']]],
    [twoRows, ['-c', 'yield'], [['yield'], ['2023'], ['1'], ['5']]],
    [twoRows, ['-c', 'plot', '--where', 'rain=7'], [['plot'], ['B']]],
  ])('%j with %j', async (input, args, table) => {
    expect(await read(input, ...args)).toEqual({ table, err: '' });
  });

  test('but stands if it has the column too', async () => {
    expect(await read(twoRows, '-c', 'plot')).toEqual({
      table: [['plot'], ['A'], ['B']],
      err: expect.stringContaining('into one header'),
    });
  });

  test('and names its own columns if neither reading has it', async () => {
    expect(await failure(['-c', 'zzz'], twoRows, 2)).toContain('yield 2023');
  });
});
