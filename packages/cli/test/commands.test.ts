import { featureSummaries } from '@tablewright/core';
import { describe, expect, test } from 'vitest';
import { builtIn } from '../src/renderers.js';
import { failure, run } from './run.js';

const all = await Promise.all(Object.values(builtIn).map((load) => load()));

describe('renderers', () => {
  const declared = async (...args) => JSON.parse((await run(['renderers', '--json', ...args])).out);

  test('marks each feature as each renderer declares it', async () => {
    const { out } = await run(['renderers']);
    const cellsOf = (start) =>
      out
        .split('\n')
        .find((line) => line.startsWith(start))
        .split(/ {2,}/);
    expect(cellsOf('Feature')).toEqual(['Feature', ...Object.keys(builtIn), 'Meaning']);
    expect(cellsOf('colspan')).toEqual([
      'colspan',
      ...all.map(({ features }) => expect.stringMatching(features.canColspan?.value ? '✓' : '·')),
      featureSummaries.canColspan,
    ]);
    expect(out).toContain('* sprintf-fast, escape: ');
  });

  test('fits a narrow terminal by numbering the renderers', async () => {
    const { out } = await run(['renderers', '--no-color'], '', { columns: 80 });
    expect(out).not.toMatch(/.{81}/);
    expect(out).toMatch(/^ 2 +tiny .*^Feature +1 +2 +3 /ms);
  });

  test('--json gives every feature of every renderer', async () => {
    const renderers = await declared();
    expect(renderers.map(({ name }) => name)).toEqual(Object.keys(builtIn));
    const { features } = renderers.find(({ name }) => name === 'tiny');
    expect(Object.keys(features)).toEqual(Object.keys(featureSummaries));
    expect(features).toMatchObject({ canColspan: { value: false }, canEscape: { value: true } });
  });

  test.each(['colspan,wrap', 'canColspan,can_wrap'])('--need %s filters them', async (needs) => {
    const able = all.filter(
      ({ features }) => features.canColspan?.value && features.canWrap?.value,
    );
    const names = (await declared('--need', needs)).map(({ name }) => name);
    expect(names).toEqual(able.map(({ name }) => name));
    expect(names).toContain('grid');
    expect((await run(['renderers', '--need', needs])).out).not.toContain('tiny');
  });

  test('a wrong feature gets a suggestion', async () => {
    expect(await failure(['renderers', '--need', 'colpsan'], '', 2)).toContain(
      'Did you mean "colspan"?',
    );
  });
});

describe('compare', () => {
  const verdicts = (out) =>
    out
      .split('\n')
      .filter((line) => /gives up|✗/.test(line))
      .join('\n');

  test('shows the data in every renderer', async () => {
    const { out } = await run(['compare'], 'name\nquince\n');
    expect(verdicts(out)).toBe(
      Object.keys(builtIn)
        .map((name) => `${name} gives up nothing`)
        .join('\n'),
    );
    expect(out.match(/quince/g)).toHaveLength(all.length - 1);
    expect(out).toContain('--output table.xlsx');
  });

  test('judges the rows that it does not show', async () => {
    const { out } = await run(['compare'], `name\n${'plain\n'.repeat(3_000)}東京\n`);
    expect(out).not.toContain('東京');
    expect(verdicts(out)).toMatch(
      /tiny gives up nothing\nsprintf-fast gives up:\n {2}✗ align-cell-containing-wide-character: .*\nascii/,
    );
    expect(out).toContain('Judged on 3001 rows, of which 5 are shown');
  });

  test('says which renderers overrun the width', async () => {
    const { out } = await run(['compare', '--width', '50'], `name\n${'word '.repeat(12)}end\n`);
    expect(verdicts(out)).toContain(
      'grid gives up nothing\ntiny gives up:\n  ✗ fit: takes 67 columns where there are 50',
    );
  });
});
