import { displayWidth } from '@tablewright/core';
import { cutAt } from '../text/cut-at.js';
import type { Drawn } from './dialect.js';
import { isMarkdownRule, unescapeMarkdown } from './markdown.js';

/** A line of box pieces, or one such as MySQL and psql draw: `+----+---+`. */
const BORDER = /^(?:(?=.*[─━═])[\u2500-\u257f ]+|(?=.*\+)(?=.*[-=]{2})[-=+|*.']+)$/;
/** How psql, MySQL and their like end a result. */
const ROW_COUNT = /^(?:\(\d+ rows?(?: affected)?\)|\d+ rows? in set\b.*|Time: [\d.]+ ms.*)\s*$/;
/** What psql puts in a cell's right margin if the value goes on in the next line. */
const GOES_ON = /[+↵]$/;
/** So many lines may stand above the frame. */
const MOST_TITLES = 5;

const isBorder = (line = '') => BORDER.test(line.trim());

/** Cells without those outside the frame's left and right edges. */
const withinEdges = (cells: string[]) =>
  cells.length === 1 ? cells : cells.slice(1, cells.at(-1)!.trim() === '' ? -1 : undefined);

/** A table with a rule under its header, which may come after any amount of prose. */
function markdownDialect(lines: readonly string[]): Drawn | undefined {
  const bar = /(?<!\\)\|/;
  const headerAt = lines.findIndex((line, at) => bar.test(line) && isMarkdownRule(lines[at + 1]));
  if (headerAt < 0 || isBorder(lines[headerAt - 1]) || bar.test(lines[headerAt - 1] ?? '')) {
    return undefined;
  }
  function split(line: string, index: number): string[] | undefined {
    if (index < headerAt) return [line.trim()];
    if (index === headerAt + 1 || ROW_COUNT.test(line)) return undefined;
    const cells = line.split(bar);
    const inside = hasEdges && cells[0]!.trim() === '' ? withinEdges(cells) : cells;
    return inside.map((cell) => unescapeMarkdown(cell.trim()));
  }
  const hasEdges = /^\s*\|/.test(lines[headerAt + 1]!) || /^\|/.test(lines[headerAt]!);
  // Markdown has no table without a header, so one is left blank.
  const headerRows = /[^\s|]/.test(lines[headerAt]!) ? 1 : 0;
  return { kind: 'framed', headerAt, headerRows, fit: 1, split, resumes: (line) => bar.test(line) };
}

/** Takes psql's marks off the cells that go on in the next line, and ends those with a line break. */
function markBreaks(cells: readonly string[], line: string, ruleWidth: number): string[] {
  return cells.map((cell, at) => {
    const isInMargin = at < cells.length - 1 || displayWidth(line) === ruleWidth;
    return isInMargin && GOES_ON.test(cell) ? `${cell.slice(0, -1).trim()}\n` : cell.trim();
  });
}

/** One column, under a rule that is as wide as the widest value and its margins. */
function columnDialect(lines: readonly string[]): Drawn | undefined {
  const isRule = (line = '') => /^(?:-{3,}|─+)$/.test(line);
  const headerAt = lines.slice(0, MOST_TITLES + 2).findIndex((_, at) => isRule(lines[at + 1]));
  const [header = '', rule = '', ...below] = lines.slice(headerAt);
  if (headerAt < 0 || !/\S/.test(header) || /\S {2,}\S/.test(header)) return undefined;
  const rows = below.filter((line) => line !== '' && !ROW_COUNT.test(line));
  const hasMargins = rule[0] === '-' && [header, ...rows].every((line) => line[0] === ' ');
  const spare = rule.length - Math.max(...[header, ...rows].map((line) => displayWidth(line)));
  if (!hasMargins && !(spare >= 0 && rule[0] === '─')) return undefined;

  function split(line: string, index: number): string[] | undefined {
    if (index === headerAt + 1 || (hasMargins && ROW_COUNT.test(line))) return undefined;
    return hasMargins ? markBreaks([line], line, rule.length) : [line.trim()];
  }
  return { kind: 'framed', headerAt, headerRows: 1, fit: 1, split, joinsLines: hasMargins };
}

/** The sign between the cells of a frame that begins in these lines. */
function barOf(top: readonly string[]): RegExp {
  if (top.some((line) => /[─━═]/.test(line) && isBorder(line))) return /[│┃║]/;
  return top.some((line, at) => /^: .* :$/.test(line) && isBorder(top[at - 1])) ? /:/ : /\|/;
}

/** A table with bars between its cells, and rules or edges around them. */
function barredDialect(lines: readonly string[]): Drawn | undefined {
  const top = lines.slice(0, MOST_TITLES + 2);
  const bar = barOf(top);
  const isRow = (line = '') => bar.test(line) && !isBorder(line);
  const hasEdge = (line: string) => line.trimStart().search(bar) === 0;
  const junctionsIn = (line = '') =>
    isBorder(line) ? [...line.matchAll(/[^-=─━═ ]/g)].map(({ index }) => index) : [];
  // A title may be inside the frame, across all the columns.
  const isTitle = (line: string, at: number) =>
    hasEdge(line) &&
    line.split(bar).length === 3 &&
    (isBorder(top[at + 1])
      ? junctionsIn(top[at + 1]).length > 2
      : top.some((other) => isRow(other) && other.split(bar).length > 3) &&
        junctionsIn(top.findLast(isBorder)).length !== 2);
  const headerAt = top.findIndex((line, at) => isRow(line) && !isTitle(line, at));
  if (headerAt < 0) return undefined;

  const hasEdges = lines.filter(isRow).every(hasEdge);
  const hasTop = isBorder(lines[headerAt - 1]);
  const isHeaderRule = (line = '') =>
    isBorder(line) || isMarkdownRule(line) || /^-{3,}$/.test(line);
  const below = lines[headerAt + 1];
  if (!hasEdges && !hasTop && !isHeaderRule(below)) return undefined;

  // A wrapped header takes all the lines down to a rule, unless that is the bottom of the frame.
  const ruleAt = lines.findIndex((line, at) => at > headerAt && isBorder(line));
  const headerRows = hasTop && ruleAt > 0 && isRow(lines[ruleAt + 1]) ? ruleAt - headerAt : 1;
  const header = lines[headerAt]!;
  const junctions = junctionsIn(lines[ruleAt]);
  const places =
    junctions.length > 0
      ? junctions
      : [...header.matchAll(new RegExp(bar, 'g'))].map(({ index }) =>
          displayWidth(header.slice(0, index)),
        );
  // Only where every cell has a margin is a sign in it no part of the value.
  const joinsLines = !hasEdges && /^ /.test(header) && isBorder(below);

  function cut(line: string): string[] {
    const parts = line.split(bar);
    if (parts.length <= places.length + 1) return parts;
    // Databases do not escape a bar in a value, but the real ones are in line with the frame's.
    const [first, ...others] = cutAt(line, places);
    if (others.every((part) => part.search(bar) === 0)) {
      return [first!, ...others.map((part) => part.slice(1))];
    }
    return line
      .split(new RegExp(`(?<!\\\\)${bar.source}`))
      .map((part) => part.replaceAll('\\|', '|'));
  }
  function split(line: string, index: number): string[] | undefined {
    if (isBorder(line) || ROW_COUNT.test(line)) return undefined;
    if (index === headerAt + 1 && isHeaderRule(line)) return undefined;
    const cells = cut(line);
    if (joinsLines) return markBreaks(cells, line, below!.length);
    return (hasEdges ? withinEdges(cells) : cells).map((cell) => cell.trim());
  }
  return { kind: 'framed', headerAt, headerRows, fit: 1, split, joinsLines, resumes: isRow };
}

/** The layout of a table in a frame, if the lines hold one. */
export function framedDialect(lines: readonly string[]): Drawn | undefined {
  const markdown = markdownDialect(lines);
  const other = columnDialect(lines) ?? barredDialect(lines);
  return other && (!markdown || other.headerAt < markdown.headerAt) ? other : markdown;
}
