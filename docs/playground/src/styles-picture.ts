// The picture of grid's borders and themes. `pnpm refresh` writes it to docs/borders-and-themes.svg.
import { displayWidth, pad } from '@tablewright/core';
import { type GridOptions, grid, total } from '@tablewright/grid';
import { BACKGROUND } from './terminal/cells.js';
import { drawTerminal, tag } from './terminal/svg.js';

const MARGIN = 12;

const table = {
  rows: [
    { tea: 'Assam', kg: 4 },
    { tea: 'Mate', kg: 12 },
  ],
  footer: ['All', total('sum')],
};

/** The table under each value of an option, side by side. */
function samples(option: string, names: readonly string[], others?: GridOptions): string[] {
  const drawn = names.map((name) => [
    name,
    ...grid.render(table, { ...others, [option]: name }).split('\n'),
  ]);
  const width = Math.max(...drawn.flat().map((line) => displayWidth(line)));
  return Array.from({ length: Math.max(...drawn.map(({ length }) => length)) }, (_, at) =>
    drawn.map((lines) => pad(lines[at] ?? '', width)).join(' '),
  );
}

export function stylesPicture(borders: readonly string[], themes: readonly string[]): string {
  const lines = [...samples('border', borders), '', ...samples('theme', themes, { stripes: true })];
  const drawn = drawTerminal(lines);
  const [width, height] = [drawn.width + 2 * MARGIN, drawn.height + 2 * MARGIN];
  const content =
    tag('title', {}, 'One table in each border and theme of grid') +
    tag('rect', { width, height, rx: 10, fill: BACKGROUND }) +
    tag('g', { transform: `translate(${MARGIN} ${MARGIN})` }, drawn.markup);
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', role: 'img', ...size }, content)}\n`;
}
