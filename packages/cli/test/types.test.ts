import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { failure, folder, read, run } from './run.js';

const column = (...values) => `v,k\n${values.map((value) => `"${value}",x\n`).join('')}`;

/** The first column of the workbook that an input makes. */
async function workbook(input, ...args) {
  const path = join(folder, 'types.xlsx');
  const { err } = await run(['-o', path, ...args], input);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets;
  return { values: sheet.getColumn(1).values.slice(2), err, name: sheet.name };
}

async function shown(input, ...args) {
  const { table, err } = await read(input, ...args);
  return { values: table.slice(1).map(([value]) => value), err };
}

const gives = (values, notice = '') => ({ values, err: notice && expect.stringContaining(notice) });

describe('the decimal mark', () => {
  test.each([
    [column('1.250', '2.375', '2,5', '10'), [1.25, 2.375, '2,5', 10]],
    [column('1,234', '5,678', '1,23'), [1234, 5678, '1,23']],
    [column('1.250', '2,5', '3,5'), [1250, 2.5, 3.5]],
    ['v;k\n1.250;a\n2.375;b\n2.5;c\n', [1.25, 2.375, 2.5]],
    ['v;k\n1,250;a\n2,375;b\n2.5;c\n', [1.25, 2.375, '2.5']],
  ])('is not silently overturned in %j', async (input, values) => {
    expect(await workbook(input)).toMatchObject(gives(values, '--decimal-mark'));
  });

  test('of a JSON number is always the point', async () => {
    const input = '[{"n":"2,5"},{"n":"3,5"},{"n":1.234}]';
    for (const args of [[], ['--decimal-mark', 'comma']]) {
      expect(await workbook(input, ...args)).toMatchObject(gives(['2,5', '3,5', 1.234]));
      expect(await shown(input, '-s', 'n', ...args)).toEqual(gives(['1.234', '2,5', '3,5']));
    }
  });
});

describe('a workbook', () => {
  test('keeps the types of JSON, through a query too', async () => {
    const values = ['12345', '1.10', 'true', true, 7, 4e21];
    const input = JSON.stringify(values.map((v) => ({ k: 1, v })));
    expect(await workbook(input, '-c', 'v')).toMatchObject(gives(values));
    expect((await workbook('[{"d":"2024-01-31"}]')).values).toEqual([new Date('2024-01-31Z')]);
  });

  test.each([
    [['192.168.100.200', '172.217.169.110']],
    [['08', '5']],
    [['$5', '€6']],
    [['9:00 AM']],
    [['Jan 2024']],
  ])('keeps %j as text', async (values) => {
    expect(await workbook(column(...values))).toMatchObject(gives(values));
  });

  test('takes a number for the name of its sheet', async () => {
    expect((await workbook('a\n1\n', '-O', 'sheetName=2024')).name).toBe('2024');
  });
});

test.each([
  [['10.0.0.1', '172.217.169.110', '192.168.1.1', '192.168.100.200', '200.100.100.100']],
  [['-10', '-5', '2.25', '2.5', '08']],
  [['12:30 AM', '9:00 AM', '11 am', '1:00 PM', '13:30']],
  [['Dec 2023', 'Jan 2024', 'February 2024']],
  [['$5', '$100', '$1,200.50', '€4000'], 'Units are not converted'],
])('--sort orders %j', async (values, notice) => {
  expect(await shown(column(...values.toReversed()), '-s', 'v')).toEqual(gives(values, notice));
});

describe('--where', () => {
  test.each([
    ['v;k\n0,9;a\n2,5;b\n', 'v>1.125', ['2,5'], 'with a decimal point'],
    ['v;k\n0,9;a\n2,5;b\n', 'v>1,125', ['2,5']],
    [column('-5', '-10', '08', '2.5'), 'v<-7', ['-10']],
    [column('8', '08'), 'v=08', ['08']],
    [column('$5', '$1,200.50', '€4000'), 'v>$50', ['$1,200.50'], 'Units are not converted'],
    [column('1', '2', '12A'), 'v=12A', ['12A']],
    [column('1', '2', '<5'), 'v="<5"', ['<5']],
    [column('this and that=1', 'b'), 'v=this and that=1', ['this and that=1']],
    [column('1', 'a', 'b'), 'v<2', ['1'], 'compared as text'],
  ])('in %j, %s keeps %j', async (input, condition, values, notice) => {
    expect(await shown(input, '--where', condition)).toEqual(gives(values, notice));
  });

  test.each([
    ['$5', 'v=€5', 'no values in "€"'],
    ['2 km', 'v>1000 m', 'no values in "m"'],
    ['1', 'v=>1', 'has => for one of'],
    ['1', 'v=1 and k=2', 'holds two tests'],
    ['a', 'v=a OR v=b', 'holds two tests'],
    ['1', 'v!=1x2', 'holds numbers'],
  ])('among values such as %s, refuses %s', async (value, condition, message) => {
    expect(await failure(['--where', condition], column(value), 2)).toContain(message);
  });

  test('learns the type of a stream as it comes', async () => {
    async function* input() {
      yield 'v,k\n,a\nn/a,b\n';
      await new Promise((resolve) => setTimeout(resolve, 400));
      yield '2.25,c\n2.5,d\n';
    }
    expect(await shown(input(), '--stream', '--where', 'v>2.3')).toEqual(gives(['2.5']));
  });
});

describe('a year of two digits', () => {
  const days = (...texts) => texts.map((text) => new Date(`${text}Z`));

  test('may come first', async () => {
    const texts = ['24/01/31', '23/12/25'];
    expect(await workbook(column(...texts))).toMatchObject(gives(texts, 'year first or last'));
    expect(await workbook(column(...texts), '--date-order', 'ymd')).toMatchObject(
      gives(days('2024-01-31', '2023-12-25')),
    );
  });

  test.each([
    [['31/01/24', '25/12/23'], days('2024-01-31', '2023-12-25'), 'read as dmy'],
    [['99/12/31', '01/02/03'], days('1999-12-31', '2001-02-03'), 'read as ymd'],
    [['12/31/29', '12/31/30'], days('2029-12-31', '1930-12-31')],
  ])('is settled in %j', async (texts, values, notice) => {
    expect(await workbook(column(...texts))).toMatchObject(gives(values, notice));
  });
});
