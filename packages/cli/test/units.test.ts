import { describe, expect, test } from 'vitest';
import { failure, file, read } from './run.js';

const table = (values) => `v\tn\n${values.map((value) => `${value}\t1\n`).join('')}`;

async function shown(values, ...args) {
  const { table: rows, err } = await read(table(values), ...args);
  return { values: rows.slice(1).map(([value]) => value), err };
}

const gives = (values, notice = '') => ({ values, err: notice && expect.stringContaining(notice) });

describe('--sort orders', () => {
  test.each([
    ['du -h', ['0', '512', '4.0K', '900K', '1020K', '1.0M', '20M', '1.5G', '2T']],
    ['du with decimal commas', ['4,0K', '1,2M', '1,25M', '1,5G']],
    ['du --si', ['990k', '1.0M', '1001k', '2G']],
    ['docker images', ['0B', '999B', '13.3kB', '187MB', '1.2GB']],
    ['docker ps -s', ['2B (virtual 1GB)', '1.09kB (virtual 187MB)', '3MB (virtual 5MB)']],
    ['docker stats', ['900KiB / 8GiB', '20MiB / 8GiB', '1.5GiB / 2GiB']],
    [
      'docker ages',
      [
        'Less than a second ago',
        '45 seconds ago',
        'About a minute ago',
        '9 minutes ago',
        'About an hour ago',
        '3 days ago',
        '2 weeks ago',
        '11 months ago',
        '2 years ago',
      ],
    ],
    ['docker states', ['Up 9 seconds', 'Up About a minute', 'Up 2 hours (healthy)', 'Created']],
    ['Kubernetes memory', ['129e6', '130M', '128Mi', '1G', '1Gi']],
    ['Kubernetes processors', ['5000n', '100m', '0.5', '1', '1500m', '2']],
    ['Kubernetes ages', ['9s', '2m30s', '45m', '119m', '3h2m', '5d3h', '400d', '2y45d']],
    ['Go durations', ['-1h30m', '-1h', '0', '80ns', '3µs', '250ms', '1.5s', '1h0m0.5s']],
    ['sizes with spaces', ['900 bytes', '1,200 KB', '20 MB', '1.5 GB']],
    ['large amounts', ['$900', '$12K', '$1.5M', '$2B']],
    ['large counts', ['900', '12K', '30M', '1.5B']],
    ['one unit without a space', ['-2kg', '1.25kg', '1.5kg']],
    ['metres', ['3', '5 m', '7']],
    ['labels', ['1A', '2B', '2C', '10A', '10B']],
    ['counted things', ['1 apple', '1 pear', '2 figs']],
    ['ordinals', ['1st', '2nd', '10th']],
    ["Python's infinities", ['-inf', '-3', '5', 'inf', 'nan']],
    ["JavaScript's infinities", ['-Infinity', '1e308', 'Infinity']],
    ['infinities alone', ['-∞', '+Inf']],
    ['infinite dates', ['-infinity', '2024-01-31', 'infinity']],
    ['infinite durations', ['5s', '2h', 'inf']],
  ])('%s', async (_, values) => {
    expect(await shown(values.toReversed(), '--sort', 'v')).toEqual(gives(values));
  });

  test.each([
    [['900K', '20M', '1.5G', '5kg'], '"5kg", whose unit cannot be compared'],
    [['5s', '2h', '3d', '1GB'], '"1GB", whose unit cannot be compared'],
    [['3lb', '5kg'], 'Units are not converted'],
    [['2km', '500m'], 'Units are not converted'],
  ])('%j with a notice', async (values, notice) => {
    expect(await shown(values.toReversed(), '--sort', 'v')).toEqual(gives(values, notice));
  });

  test('minutes that only the end of a long file shows to be minutes', async () => {
    const path = file('ages.csv', `v\n${'45m\n'.repeat(90_000)}2h\n10s\n`);
    expect((await read('', path, '--sort', 'v', '-n', '1')).table[1]).toEqual(['10s']);
  });
});

describe('--where', () => {
  const du = ['900K', '1.5G', '20M'];

  test.each([
    [du, 'v>100M', ['1.5G']],
    [du, 'v<=20m', ['900K', '20M']],
    [du, 'v>1 GB', ['1.5G']],
    [du, 'v<1000000', ['900K']],
    [du, 'v=1536M', ['1.5G']],
    [du, 'v!=20M', ['900K', '1.5G']],
    [['1.1kB', '101MB'], 'v=1100B', ['1.1kB']],
    [['99MB', '101MB'], 'v>100M', ['101MB']],
    [['5 MB', '200 MB'], 'v>100', ['200 MB']],
    [['45m', '90m'], 'v>1h', ['90m']],
    [['45m', '90m'], 'v>60', ['90m'], 'read "60" as 60m'],
    [['250m', '2'], 'v>0.5', ['2']],
    [['3 days ago', '5 weeks ago'], 'v>1w', ['5 weeks ago']],
    [['1.25kg', '1.5kg'], 'v>1.3', ['1.5kg']],
    [['1.25kg', '1.5kg'], 'v>1.3kg', ['1.5kg']],
    [['inf', '5', '-inf', 'nan'], 'v>5', ['inf']],
    [['inf', '5', '-inf'], 'v<Infinity', ['5', '-inf']],
    [['inf', '5'], 'v=Infinity', ['inf']],
    [['inf', 'cav', 'art'], 'v=inf', ['inf']],
    [['800m', '5km', '400m'], 'v=5km', ['5km'], 'Units are not converted'],
    [['800m', '5km', '400m'], 'v!=5km', ['800m', '400m'], 'Units are not converted'],
    [['800m', '5km', '400m'], 'v>1km', ['5km'], 'Units are not converted'],
    [['800m', '400m'], 'v=5km', []],
    [['5kg', '7kg'], 'v=5 lb', []],
    [du, 'v=2h', []],
    [['big', 'small', '1G'], 'v<2G', ['1G'], 'compared as text'],
  ])('in %j, %s keeps %j', async (values, condition, kept, notice) => {
    expect(await shown(values, '--where', condition)).toEqual(gives(kept, notice));
  });

  test.each([
    [du, 'v>2h', 'holds sizes, and "2h" is not one'],
    [['5s', '2h'], 'v>1G', 'holds durations, and "1G" is not one'],
    [['5kg'], 'v>1lb', 'no values in "lb"'],
    [['5', '7'], 'v>1M', 'no values in "M"'],
  ])('in %j, refuses %s', async (values, condition, message) => {
    expect(await failure(['--where', condition], table(values), 2)).toContain(message);
  });
});
