import {
  type Claim,
  compareRenderers,
  displayWidth,
  type Speed,
  selectRenderers,
  wrap,
} from '@tablewright/core';
import { grid } from '@tablewright/grid';
import { allRenderers } from '../output/choose.js';
import { defaultOptions } from '../output/options.js';
import type { AnyRenderer } from '../renderers.js';
import { defineCommand } from '../usage/command.js';
import { flag } from '../usage/flags.js';
import { pluginFlags, screenFlags } from '../usage/table-flags.js';
import { featureNamed, shortName } from './features.js';

export const renderers = defineCommand({
  about: `Lists the renderers, and the features that each declares.

Usage:
  tablewright renderers [OPTIONS]`,
  flags: {
    need: flag.texts('A,B', 'List only the renderers that have all these features'),
    json: flag.switch('Print the declarations as JSON'),
    ...pluginFlags,
    ...screenFlags,
  },
  examples: [
    'tablewright renderers --need colspan,wrap',
    'tablewright renderers --plugin ./style.js --json',
  ],
  takesOperands: false,

  async run(flags, _, session) {
    const needs = (flags.need ?? []).flatMap((list) => list.split(',')).map(featureNamed);
    const chosen = selectRenderers(await allRenderers(flags.plugin), needs);
    if (chosen.length === 0)
      session.notify(`No renderer has all of ${needs.map(shortName).join(', ')}.`);
    if (flags.json)
      await session.print([`${JSON.stringify(chosen.map(declarationOf), null, 2)}\n`]);
    else if (chosen.length > 0) {
      await session.print([
        drawMatrix(chosen, defaultOptions(grid, flags, session.streams.screen)),
      ]);
    }
    return 0;
  },
});

function declarationOf(renderer: AnyRenderer) {
  const { name, extensions, optionNames } = renderer;
  const features = compareRenderers([renderer]).map(({ feature, claims }) => {
    const { value, note } = claims[name]!;
    return [feature, { value, note }];
  });
  return { name, extensions, optionNames, features: Object.fromEntries(features) };
}

const markOf = ({ value, note }: Claim<boolean | Speed>) => (value ? '✓' : '·') + (note ? '*' : '');

/** The list of renderers, the matrix of features, and the notes on it. */
function drawMatrix(chosen: readonly AnyRenderer[], options: { maxWidth?: number }): string {
  const { maxWidth = Infinity } = options;
  const comparisons = compareRenderers(chosen).filter(({ feature }) => feature !== 'speed');
  const names = chosen.map(({ name }) => name);
  const numbers = names.map((_, at) => `${at + 1}`);
  const draw = (header: string[], rows: unknown[][], width?: number, padding?: number) =>
    grid.render({ header, rows, padding }, { ...options, border: 'none', maxWidth: width });

  const list = chosen.map(({ name, extensions, features }, at) => [
    numbers[at],
    name,
    extensions.join(' ') || 'terminal',
    features.speed?.value,
  ]);
  const marks = comparisons.map(({ feature, claims }) => [
    shortName(feature),
    ...names.map((name) => markOf(claims[name]!)),
  ]);
  const explained = marks.map((row, at) => [...row, comparisons[at]!.summary]);
  // The fullest form that fits, with numbers for names where those are too wide.
  const forms = [
    draw(['Feature', ...names, 'Meaning'], explained),
    draw(['Feature', ...numbers, 'Meaning'], explained),
    draw(['Feature', ...names], marks),
  ];
  const fits = (form: string) => form.split('\n').every((line) => displayWidth(line) <= maxWidth);
  const matrix =
    forms.find(fits) ??
    draw(['Feature', ...numbers.map((number) => number.padEnd(2))], marks, options.maxWidth, 0);

  const notes = chosen.flatMap(({ name, features }) =>
    Object.entries(features)
      .filter(([, { note }]) => note)
      .flatMap(([feature, { note }]) =>
        wrap(`* ${name}, ${shortName(feature)}: ${note}`, maxWidth),
      ),
  );
  const parts = [
    draw(['', 'Renderer', 'Writes', 'Speed'], list, options.maxWidth),
    matrix,
    notes.join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
