// The feature matrix and the gallery are made from the renderers. `pnpm refresh` rewrites them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell, compareRenderers, stripAnsi } from '@tablewright/core';
import { markdown } from '@tablewright/markdown';
import { expect, test } from 'vitest';
import { borderNames } from '../packages/grid/src/borders.js';
import { themeNames } from '../packages/grid/src/themes.js';
import { findRenderers, root } from './workspace.js';

const found = await findRenderers();
const renderers = found.map(({ renderer }) => renderer);
const NOTICE = '<!-- Generated from the renderers by `pnpm refresh`. -->';

const DECIDING = {
  canAlignCellContainingWideCharacter: 'CJK',
  canEscape: 'Escaping',
  canFit: 'Fit',
  canWrap: 'Wrap',
  canColspan: 'Spans',
  canColor: 'Colour',
  canGroup: 'Groups',
  speed: 'Speed',
};

test('the list of features is current', async () => {
  const show = (claim) => (claim?.value === true ? 'yes' : claim?.value || '');
  const matrix = markdown.render({
    header: ['', ...Object.values(DECIDING)],
    rows: renderers.map(({ name, features }) => [
      name,
      ...Object.keys(DECIDING).map((feature) => show(features[feature])),
    ]),
  });
  const list = compareRenderers(renderers)
    .filter(({ feature }) => feature !== 'speed')
    .map(({ feature, summary, claims }) => {
      const able = Object.entries(claims)
        .filter(([, { value }]) => value)
        .map(([name, { note }]) => (note ? `${name} (${note.replace('<', '\\<')})` : name));
      return `- \`${feature}\`: ${summary}. *${able.join(', ')}*`;
    });
  const page = `# Features

${NOTICE}

Each claim is proved by the [conformance kit](../packages/conformance/README.md). Speed follows from the
[benchmark](benchmarks.md#speed-ratings). \`tablewright renderers\` prints the whole matrix.

${matrix}
## All features, and who has them

${list.join('\n')}
`;
  await expect(page).toMatchFileSnapshot(join(root, 'docs/features.md'));
});

test('the gallery is current', async () => {
  const table = {
    title: 'Teas',
    header: ['Name', 'From', 'Price'],
    columns: [{}, {}, { align: 'decimal' }],
    rows: [
      ['Assam', 'India', 4.5],
      ['Sencha', 'Japan', 12.25],
      ['Oolong', cell('sold out', { colSpan: 2, align: 'center' })],
    ],
    footer: ['Total', '', 16.75],
  };
  const entries = renderers.flatMap((renderer) => {
    const output = renderer.render(table);
    if (typeof output !== 'string') return [];
    const heading = `## [${renderer.name}](../packages/${renderer.name}/README.md)`;
    return `${heading}\n\n\`\`\`text\n${stripAnsi(output).trimEnd()}\n\`\`\``;
  });
  const page = `# Gallery

${NOTICE}

One table, with a title, decimal alignment, a span and a footer, as each renderer of text draws it by default.

${entries.join('\n\n')}

## Borders and themes

![grid's borders, and its themes with stripes](borders-and-themes.svg)

${Object.entries({ border: borderNames, theme: themeNames })
  .map(([option, names]) => `\`grid\`'s \`${option}\` is one of \`${names.join('`, `')}\`.`)
  .join('\n')}
`;
  await expect(page).toMatchFileSnapshot(join(root, 'docs/gallery.md'));
});

test('each speed is the one that the recorded benchmark gives', () => {
  const [, recorded] = /<!-- ratings -->([\s\S]*)<!-- \/ratings -->/.exec(
    readFileSync(join(root, 'docs/benchmarks.md'), 'utf8'),
  );
  const ratings = [...recorded.matchAll(/^\| (\S+) .*\| (fast|medium|slow) +\|$/gm)].map(
    ([, name, rating]) => [name, rating],
  );
  const declared = renderers.flatMap(({ name, features }) =>
    features.speed ? [[name, features.speed.value]] : [],
  );
  expect(declared.sort()).toEqual(ratings.sort());
});
