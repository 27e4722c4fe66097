import {
  defineBorder,
  defineRenderer,
  drawFrame,
  featureSummaries,
  is,
  measureFrame,
  paintFrame,
} from '@tablewright/core';
import { joinChunks, writeTable } from '@tablewright/core/internal';

export const allFeatures = Object.keys(featureSummaries).filter((name) => name !== 'speed');

export const drawnFeatures = allFeatures.filter((name) => name !== 'canWriteDataOnly');

const borders = {
  box: {
    top: '┌─┬─┐',
    titleRule: '├─┼─┤',
    headerRule: '├─┼─┤',
    body: '│ │ │',
    rowRule: '├─┼─┤',
    footerRule: '╞═╪═╡',
    bottom: '└─┴─┘',
  },
  ascii: { top: '+-+-+', body: '| | |', footerRule: '+=+=+', bottom: '+-+-+' },
  none: { body: '   ', footerRule: '- -' },
};

const claimOptions = {
  canColorTheme: { theme: 'ocean' },
  canCustomizeBorder: { border: 'ascii' },
  canUseBoxCharacter: { border: 'box' },
};

function widthsFor(layout, maxWidth) {
  const { columns } = layout.table;
  const widths = layout.natural.widths(
    columns.map(({ width }) => width ?? 0),
    columns.map(({ width, maxWidth }) => width ?? maxWidth),
  );
  while (widths.reduce((sum, width) => sum + width, layout.overhead) > maxWidth) {
    const wrapping = widths.map((width, at) => (columns[at].noWrap ? 0 : width));
    widths[wrapping.indexOf(Math.max(...wrapping))]--;
  }
  return widths;
}

function drawSubtable(table) {
  const writer = drawFrame(table, { border: defineBorder(borders.box) });
  return joinChunks(writeTable(writer, table));
}

/** A renderer on core's painter that has every feature, but for those it is told to go without. */
export function reference({ without = [], border = 'box', design = {} } = {}) {
  const claims = drawnFeatures.map((name) => [
    name,
    { value: !without.includes(name), options: claimOptions[name] },
  ]);
  return defineRenderer({
    name: 'reference',
    features: Object.fromEntries(claims),
    options: { border: is.string, theme: is.string, maxWidth: is.integer(1) },
    open(table, options) {
      const layout = measureFrame(table, {
        border: defineBorder(borders[options.border ?? border]),
        rowStyle: () => options.theme && { color: 'blue' },
        titleInside: true,
        subtables: { draw: drawSubtable, readableWidth: () => 0 },
        ...design,
      });
      return paintFrame(
        layout,
        widthsFor(layout, (options.maxWidth ?? Infinity) - (design.indent?.length ?? 0)),
      );
    },
  });
}

/** A renderer with no feature at all: texts padded by their length, written all at once. */
export const naive = (extensions = []) =>
  defineRenderer({
    name: 'naive',
    extensions,
    options: { maxWidth: is.integer(1) },
    render({ title, caption, columns, header, body, footer }) {
      const rows = [...header.texts, ...body.texts, ...footer.texts];
      const widths = columns.map((_, at) =>
        rows.reduce((most, row) => Math.max(most, row[at].length), 0),
      );
      const lines = rows.map((row) => row.map((text, at) => text.padEnd(widths[at])).join(' | '));
      return (
        [title ?? [], lines, caption ?? []].flat().join('\n') + (extensions.length > 0 ? '\n' : '')
      );
    },
  });

/** The renderer, declaring one feature more than it has. */
export const claiming = (renderer, feature) => ({
  ...renderer,
  features: { ...renderer.features, [feature]: { value: true } },
});
