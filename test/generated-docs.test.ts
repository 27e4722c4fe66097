// The feature matrix and the gallery are made from the renderers. `pnpm refresh` rewrites them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cell, compareRenderers, requiredFeatures, stripAnsi } from '@tablewright/core';
import { markdown } from '@tablewright/markdown';
import { expect, test } from 'vitest';
import { findRenderers, manifestOf, root } from './workspace.js';

const found = await findRenderers();
const renderers = found.map(({ renderer }) => renderer);
const NOTICE = '<!-- Generated from the renderers by `pnpm refresh`. -->';

function matrixOf(group) {
  const show = ({ value }) => (value === true ? 'yes' : value || '');
  const rows = compareRenderers(group).map(({ feature, claims }) => [
    feature,
    ...Object.values(claims).map(show),
  ]);
  return markdown.render({ header: ['Feature', ...group.map(({ name }) => name)], rows });
}

test('the feature matrix is current', async () => {
  const comparison = compareRenderers(renderers);
  const notes = comparison.flatMap(({ feature, claims }) =>
    Object.entries(claims).flatMap(([name, { note }]) => (note ? [[name, feature, note]] : [])),
  );
  const page = `# Features

${NOTICE}

Each "yes" is proved by the [conformance kit](../packages/conformance/README.md).
\`speed\` follows from the [benchmark](benchmarks.md#speed-ratings).

## Terminal renderers

${matrixOf(renderers.filter(({ extensions }) => extensions.length === 0))}
## File formats

${matrixOf(renderers.filter(({ extensions }) => extensions.length > 0))}
## Notes

${markdown.render({ header: ['Renderer', 'Feature', 'Note'], rows: notes.sort() })}
## What each feature means

${markdown.render({ header: ['Feature', 'Meaning'], rows: comparison.map(({ feature, summary }) => [feature, summary]) })}`;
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
  const entries = renderers.map((renderer) => {
    const output = renderer.render(table);
    const lacking = requiredFeatures(table).filter((feature) => !renderer.features[feature]?.value);
    return [
      `## [${renderer.name}](../packages/${renderer.name}/README.md)`,
      `${manifestOf(renderer.name).description}. ${lacking.length > 0 ? `Here it does without ${lacking.map((feature) => `\`${feature}\``).join(', ')}.` : 'It has every feature that this table uses.'}`,
      typeof output === 'string'
        ? `\`\`\`text\n${stripAnsi(output).trimEnd()}\n\`\`\``
        : 'Its output is a binary file.',
    ].join('\n\n');
  });
  const page = `# Gallery

${NOTICE}

One table, with a title, decimal alignment, a span and a footer, as each renderer draws it by default.
To see your own data so, run \`tablewright compare FILE\`.

${entries.join('\n\n')}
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
