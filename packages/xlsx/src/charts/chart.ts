import { TableError, type TableModel } from '@tablewright/core';
import type * as Native from 'wasm-xlsxwriter';
import { type Patch, xmlPatch } from '../archive.js';
import { numberOf } from '../cells/values.js';
import { toColor } from '../colors.js';
import { toLabel } from '../label.js';
import { layer } from '../layer.js';
import { library, memberOf } from '../library.js';
import { addressOf, checkExtent } from '../limits.js';
import { finishChart } from './finish.js';
import { type Chart, type ChartAxis, type ChartSeries, checkChart } from './options.js';
import { type Block, blockOf, textOf, valuesIn } from './ranges.js';

/** Where the cells of a chart are. */
interface Source {
  readonly worksheet: Native.Worksheet;
  readonly table: TableModel;
  readonly bodyTop: number;
}

const WIDTH = 480;
const HEIGHT = 288;
const ROW_PIXELS = 20;

/** Places charts, by default from row `top` down. Returns the row after those, and their patches. */
export function placeCharts(
  charts: readonly Chart[],
  source: Source,
  top: number,
): { end: number; patches: Patch[] } {
  const placed: { row: number; column: number; patch: Patch }[] = [];
  let end = top;
  charts.forEach((chart, index) => {
    const owner = `Chart ${index + 1}`;
    const native = buildChart(chart, source, owner);
    const { column = 0, rowOffset = 0, xScale = 1, yScale = 1 } = chart;
    const row = Math.max(
      0,
      (chart.row === undefined ? end + 1 : source.bodyTop + chart.row) + rowOffset,
    );
    checkExtent(row + 1, column + 1);
    if (placed.some((other) => other.row === row && other.column === column)) {
      const message = `${owner} at ${addressOf(row, column)} would replace an earlier chart. Move one of them.`;
      throw new TableError('INVALID_OPTION', message);
    }
    native.setWidth(Math.round(WIDTH * xScale)).setHeight(Math.round(HEIGHT * yScale));
    source.worksheet.insertChart(row, column, native).free();
    placed.push({ row, column, patch: xmlPatch((xml) => finishChart(xml, chart)) });
    if (chart.row === undefined) end = row + Math.ceil((HEIGHT * yScale) / ROW_PIXELS);
  });
  // The library numbers a sheet's charts by their position.
  placed.sort((a, b) => a.row - b.row || a.column - b.column);
  return { end, patches: placed.map(({ patch }) => patch) };
}

function buildChart(chart: Chart, source: Source, owner: string): Native.Chart {
  const { Chart, ChartType, ChartLegendPosition } = library();
  const series = checkChart(owner, chart);
  const { table } = source;
  const { type = 'line', title, legend } = chart;
  const native = new Chart(ChartType[memberOf(type)]);
  const plotted = series.flatMap((one, index) => {
    const name = `${owner}: series ${index + 1}`;
    const block = blockOf(one.values, table, name);
    native.pushSeries(buildSeries(one, block, type, source, name));
    return numbersIn(block, table, name);
  });

  if (title !== undefined) {
    const text = textOf(title, table, `${owner}: title`);
    native.setAltText(text).title().setName(text);
  }
  if (legend === 'none') native.legend().setHidden();
  else if (legend) native.legend().setPosition(ChartLegendPosition[memberOf(legend)]);
  // LibreOffice draws nothing in a stock chart that leaves its bounds open.
  const bounds = type === 'stock' ? boundsOf(plotted) : {};
  setUpAxis(native.xAxis(), chart.xAxis ?? {}, table, `${owner}: xAxis`);
  setUpAxis(native.yAxis(), layer(bounds, chart.yAxis), table, `${owner}: yAxis`);
  return native;
}

function buildSeries(
  series: ChartSeries,
  values: Block,
  type: Chart['type'],
  source: Source,
  owner: string,
) {
  const {
    ChartFormat,
    ChartLine,
    ChartMarker,
    ChartMarkerType,
    ChartRange,
    ChartSeries,
    ChartSolidFill,
  } = library();
  const { worksheet, table, bodyTop } = source;
  const rangeOf = ({ top, left, bottom, right }: Block) =>
    ChartRange.newFromRange(worksheet.name(), bodyTop + top, left, bodyTop + bottom, right);
  const { categories, color } = series;
  const header = values.left === values.right ? table.header.texts.at(-1)?.[values.left] : '';
  const native = new ChartSeries().setValues(rangeOf(values));
  native.setName(textOf(series.name ?? header ?? '', table, `${owner}: name`));
  if (categories !== undefined) native.setCategories(rangeOf(blockOf(categories, table, owner)));

  if (color === undefined || type === 'stock') return native;
  const fill = new ChartFormat().setSolidFill(new ChartSolidFill().setColor(toColor(color)));
  if (type === 'scatter')
    return native.setMarker(new ChartMarker().setType(ChartMarkerType.Circle).setFormat(fill));
  return native.setFormat(
    type === 'line' ? new ChartFormat().setLine(new ChartLine().setColor(toColor(color))) : fill,
  );
}

/** Excel plots text as 0, so a series of nothing else would be a chart that misleads. */
function numbersIn(block: Block, table: TableModel, owner: string): number[] {
  const values = valuesIn(block, table);
  const numbers = values.flatMap((value) => numberOf(value) ?? []);
  if (numbers.length > 0 || !values.some((value) => value && typeof value === 'string'))
    return numbers;
  throw new TableError(
    'INVALID_INPUT',
    `${owner} holds text and no numbers. Give its values as numbers.`,
  );
}

function setUpAxis(
  axis: Native.ChartAxis,
  settings: ChartAxis,
  table: TableModel,
  owner: string,
): void {
  const { title, min, max, numberFormat } = settings;
  if (title !== undefined) axis.setName(textOf(title, table, owner));
  if (min !== undefined) axis.setMin(min);
  if (max !== undefined) axis.setMax(max);
  if (numberFormat) axis.setNumFormat(toLabel(numberFormat));
}

/** Round numbers a little beyond the least and the greatest. */
function boundsOf(numbers: readonly number[]): ChartAxis {
  if (numbers.length === 0) return {};
  const least = numbers.reduce((a, b) => Math.min(a, b));
  const most = numbers.reduce((a, b) => Math.max(a, b));
  const step = 10 ** Math.floor(Math.log10((most - least || Math.abs(most) || 1) / 2));
  const tidy = (steps: number) => Number((steps * step).toPrecision(15));
  return { min: tidy(Math.ceil(least / step) - 1), max: tidy(Math.floor(most / step) + 1) };
}
