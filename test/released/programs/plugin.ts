// A plugin, which reads the model and a measured frame, and a program that looks at renderers.
import { checkRenderer, listFixtures } from '@tablewright/conformance';
import {
  cellsOf,
  compareRenderers,
  defineBorder,
  defineRenderer,
  type FrameDesign,
  type Layout,
  measureFrame,
  type OptionRules,
  paintFrame,
  type Renderer,
  rule,
  type TableModel,
} from '@tablewright/core';

const design: FrameDesign = { border: defineBorder({ top: '+-+-+', body: '| | |' }) };
const options: OptionRules<{ room?: number }> = { room: rule.integer(1) };

function widthsOf(layout: Layout, room: number): number[] {
  const natural: number[] = layout.natural.widths();
  const needed = natural.reduce((sum, width) => sum + width, layout.overhead);
  return needed <= room ? natural : layout.words().widths(layout.headroom());
}

export const narrow = defineRenderer<{ room?: number }>({
  name: 'narrow',
  options,
  open(table, { room = 80 }) {
    const layout = measureFrame(table, design);
    return paintFrame(layout, widthsOf(layout, room));
  },
});

export function describe(table: TableModel): string[] {
  const keys: (string | number | undefined)[] = table.columns.map(({ key }) => key);
  const cells = cellsOf(table, table.body, 0).map(({ text, colSpan }) => text.repeat(colSpan));
  return [table.title ?? '', ...table.header.texts.flat(), ...cells, keys.join()];
}

export const edge: string | undefined = design.border.top?.fill;
export const indent: string = design.indent ?? ' '.repeat(design.padding ?? 1);
export const canWrap = ({ features }: Renderer): boolean => features.canWrap?.value ?? false;
export const summaries: string[] = compareRenderers([narrow]).map(({ summary }) => summary);
export const drawn: string[] = listFixtures().map(({ input }) => narrow.render(input));
export const failed: string[] = (await checkRenderer(narrow)).failures.map(
  ({ fixture }) => fixture,
);
