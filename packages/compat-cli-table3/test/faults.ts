// What cli-table3 gets wrong, and how to tell. Nothing here uses the package under test.
import { showControls, stripAnsi } from '@tablewright/core';
import { appearance, styledCharacters } from '../../../test/appearance.js';
import { controlsIn, lineWidths, missingFrom } from '../../../test/frames.js';
import { drawTheirs, isHang } from './draw.js';

const cellsOf = ({ options, rows }) =>
  [options.head ?? [], ...rows].flatMap((row) => Object.values(row).flat());
const textOf = (cell) => String((typeof cell === 'object' ? cell?.content : cell) ?? '');
const hasText = (table, pattern) => cellsOf(table).some((cell) => pattern.test(textOf(cell)));
const hasOption = (table, test) =>
  [table.options, ...cellsOf(table)].some((own) => own && test(own));
const wraps = (table) => hasOption(table, (own) => own.wordWrap || own.textWrap);

const isOpen = ({ options }) => options.chars?.right === '';
/** Without a right edge, it does not show where a line of text ends. */
const frameOf = (output, table) =>
  isOpen(table) ? (output.match(/^.*─.*$/gm)?.join('\n') ?? '') : output;
const withoutBlanks = (output) => stripAnsi(output).match(/^.*\S/gm)?.join('\n');

const segmenter = new Intl.Segmenter();
const NOT_LATIN = /[^\0-\xff]/;
/** Those beyond ASCII that are not part of a border. */
const graphemesOf = (text) =>
  [...segmenter.segment(text.replace(/[ …␀-╿]+/g, '\n'))]
    .map(({ segment }) => segment)
    .filter((grapheme) => /[^\0-\x7f]/.test(grapheme));
const graphemesIn = (table) =>
  cellsOf(table).flatMap((cell) => graphemesOf(showControls(textOf(cell))));

/** The tests colour borders with these alone, and cells with none of them. */
const BORDER_STYLES = ['', 'color=90', 'color=34', 'color=35 dim'];

/** Faults that show in an output by itself. */
const VISIBLE = {
  'lets a control through or splits an escape sequence': (output) => controlsIn(output).length > 0,
  'breaks the frame': (output, table) => lineWidths(frameOf(output, table)).length > 1,
  'bleeds colour or a link': (output) =>
    output
      .split('\n')
      .flatMap((line) => styledCharacters(line)[0])
      .some(({ character, style }) => /^[─-╿]?$/.test(character) && !BORDER_STYLES.includes(style)),
  'splits a grapheme': (output, table) => {
    const given = graphemesIn(table);
    return graphemesOf(stripAnsi(output)).some((shown) => !given.includes(shown));
  },
};

export const faultIn = (output, table) =>
  Object.keys(VISIBLE).find((name) => VISIBLE[name](output, table));

const losesText = (theirs, ours) =>
  missingFrom(theirs, stripAnsi(ours).replace(/[─-╿…~=+#:]/g, '')).length > 0;

const mayDropEscape = (table) =>
  hasText(table, /\x1b\]8/) || (wraps(table) && hasText(table, /(^|\s)(\x1b\[[\d;]*m)+(\s|$)/));

/** Faults that leave a whole frame. Each is granted only if the table has its cause. */
const BY_COMPARISON = {
  'leaves out the right edge': (theirs, ours, table) => {
    const options = { ...table.options, colWidths: table.options.colWidths?.slice(0, -1) ?? [] };
    const lacksEdge = lineWidths(theirs)[0] < lineWidths(ours)[0];
    return lacksEdge && table.options.colWidths?.length > 1 && compare({ ...table, options }, ours);
  },
  'moves text or a divider where there is no right edge': (theirs, ours, table) =>
    isOpen(table) && lineWidths(theirs).length > 1 && withoutBlanks(theirs) !== withoutBlanks(ours),
  'overflows a narrow column': (theirs, ours, { options }) =>
    options.colWidths?.some((width) => width !== null && width <= 4) &&
    lineWidths(theirs)[0] > lineWidths(ours)[0],
  'loses wide text as it wraps': (theirs, ours, table) =>
    wraps(table) &&
    hasOption(table, (own) => own.wrapOnWordBoundary === false) &&
    hasText(table, NOT_LATIN) &&
    losesText(theirs, ours),
  'loses a line of a row span': (theirs, ours, table) =>
    table.options.style?.compact &&
    hasOption(
      table,
      (own) => own.rowSpan > 1 && (textOf(own).includes('\n') || losesText(theirs, ours)),
    ),
  'drops a colour or link as it wraps or cuts': (theirs, ours, table) =>
    mayDropEscape(table) && stripAnsi(ours) === stripAnsi(theirs),
  'cuts wide text in the wrong place': (theirs, ours, table) => {
    const read = mayDropEscape(table) ? stripAnsi : appearance;
    const ourLines = read(ours).split('\n');
    const isCutOrSame = (line, at) => line === ourLines[at] || /…|~|\.\./.test(line);
    return (
      (graphemesIn(table).some((grapheme) => grapheme.length > 1) ||
        (hasText(table, NOT_LATIN) && hasText(table, /\x1b/))) &&
      read(theirs).split('\n').every(isCutOrSame)
    );
  },
  'gives no width to a control that it cuts off': (_theirs, _ours, table) =>
    cellsOf(table).some((cell) => controlsIn(textOf(cell)).length > 0),
  'gets the width of a grapheme wrong': (_theirs, _ours, table) =>
    graphemesIn(table).some((text) => lineWidths(drawTheirs({ rows: [[text]] })).length > 1),
};

/** How the two outputs relate, or `undefined` if they differ and cli-table3 is not at fault. */
export function compare(table, ours) {
  let theirs = '';
  try {
    theirs = drawTheirs(table);
  } catch (error) {
    return isHang(error) ? 'cli-table3 hangs' : 'cli-table3 crashes';
  }
  if (ours === theirs) return 'the same bytes';
  const visible = faultIn(theirs, table);
  if (!visible && appearance(ours) === appearance(theirs))
    return 'the same look, by other escape sequences';
  const fault =
    visible ?? Object.keys(BY_COMPARISON).find((name) => BY_COMPARISON[name](theirs, ours, table));
  return fault && `cli-table3 ${fault}`;
}
