import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { headedBy, hosts, modules, sales } from '../../../test/hierarchies.js';
import { textOf } from '../../../test/streams.js';
import * as exported from '../src/index.js';
import { read } from './read.js';

const { cell, latex, row, total } = exported;
const tex = (strings) => strings.raw[0].slice(1).replace(/^ {4}/gm, '').replace(/ +$/, '');
/** What is written for a lone cell. */
const written = (value, column = {}) =>
  /\\toprule\n {2}(.*) \\\\\n/s.exec(latex.render({ columns: [column], rows: [[value]] }))[1];
const r = String.raw;

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('latex'));
});

describe('layout', () => {
  const sales = {
    title: 'R&D',
    caption: '[1] In $',
    header: [
      [cell('Site', { rowSpan: 2 }), cell('Half', { colSpan: 2 })],
      ['H1', 'H2'],
    ],
    rows: [['Oslo', 1, 2]],
    footer: [cell('All', { colSpan: 2 }), total('sum')],
  };

  test('a title floats the table, and groups are ruled', () => {
    expect(latex.render(sales)).toBe(tex`
    \begin{table}[htbp]
    \centering
    \caption{R\&D}
    \smallskip
    \begin{tabular}{lrr}
      \toprule
      \multirow[t]{2}{*}{Site} & \multicolumn{2}{c}{Half} \\
      \cmidrule(lr){2-3}
       & H1 & H2 \\
      \midrule
      Oslo & 1 & 2 \\
      \midrule
      \multicolumn{2}{l}{All} & 2 \\
      \bottomrule
    \end{tabular}
    \begin{center}
    {[}1] In \$
    \end{center}
    \end{table}
    `);
  });

  test('a longtable repeats its header, and keeps a row span on one page', () => {
    const rows = [[cell('a', { rowSpan: 2 }), 1], [2]];
    expect(latex.render({ title: 'T', header: ['x', 'y'], rows }, { longtable: true })).toBe(tex`
    \begin{longtable}{lr}
      \caption{T} \\
      \toprule
      x & y \\
      \midrule
      \endfirsthead
      \toprule
      x & y \\
      \midrule
      \endhead
      \bottomrule
      \endfoot
      \multirow[t]{2}{*}{a} & 1 \\*
       & 2 \\
    \end{longtable}
    `);
  });

  test('rules avoid spans and are never doubled; a span is filled in every row', () => {
    const block = cell('a', { rowSpan: 2, colSpan: 2, style: { background: '#fd8' } });
    const ruled = (cells) => row(cells, { ruleAfter: true });
    expect(latex.render([ruled([block, 'b']), ruled(['c']), ruled(['d', 'e', 'f'])])).toBe(tex`
    \begin{tabular}{lll}
      \toprule
      \multicolumn{2}{l}{\cellcolor[HTML]{FFDD88}\multirow[t]{2}{*}{a}} & b \\
      \cmidrule(lr){3-3}
      \multicolumn{2}{l}{\cellcolor[HTML]{FFDD88}} & c \\
      \midrule
      d & e & f \\
      \bottomrule
    \end{tabular}
    `);
  });

  test('text too tall for its span makes the first row grow', () => {
    expect(latex.render([[cell('a\nb\nc', { rowSpan: 2 }), 1], [2]])).toContain(
      r`  \begin{tabular}[t]{@{}l@{}}a\\b\\c\end{tabular} & 1 \\`,
    );
  });

  test.each([
    [{ maxWidth: 20 }, 'l'],
    [{ maxWidth: 5 }, r`>{\raggedright\arraybackslash}p{3em}`],
    [{ minWidth: 20, align: 'center' }, r`>{\centering\arraybackslash}p{12em}`],
    [
      { width: '25%', align: 'right' },
      r`>{\raggedleft\arraybackslash}p{\dimexpr0.25\linewidth-2\tabcolsep\relax}`,
    ],
  ])('the column %j', (column, spec) => {
    expect(latex.render({ columns: [column], rows: [['some words']] })).toContain(
      `{tabular}{${spec}}\n`,
    );
  });

  test('a document breaks pages unless told not to, and widens its paper', () => {
    const page = (text, options) => latex.render([[text]], { standalone: true, ...options });
    expect(page('a')).toMatch(
      /^\\documentclass.*a4paper.*\\end\{longtable\}\n\\end\{document\}\n$/s,
    );
    expect(page('a', { longtable: false })).toContain(r`\begin{tabular}`);
    expect(latex.render([Array(10).fill('abcdefgh')], { standalone: true })).toContain(
      'paperwidth=714pt',
    );
  });

  describe('nothing runs off the paper of a document', () => {
    const standalone = true;
    const prose = (length) => 'hunt after dark '.repeat(length / 16);

    test('long text wraps, and a tall row gets a tall page', () => {
      const page = (length) => latex.render([['a', prose(length), 'z']], { standalone });
      expect(page(3_000)).toMatch(/a4paper.*\{longtable\}\{l>\{.*?\}p\{43.2em\}l\}/s);
      expect(page(16_000)).toMatch(/paperwidth=597.5pt,paperheight=2958pt/);
    });

    test('a wider late row of a stream wraps by itself, and one too tall is refused', async () => {
      const streamed = (late) =>
        textOf(latex.stream([['hunt'], [late]].values(), { standalone, sample: 1 }));
      expect(await streamed(prose(32))).toContain(
        r`\multicolumn{1}{>{\raggedright\arraybackslash}p{`,
      );
      await expect(streamed(prose(16_000))).rejects.toEqual(
        tableError('LIMIT_EXCEEDED', /row 2.*"sample"/),
      );
    });

    test.each([
      ['a row taller than any page', [[prose(200_000)]], {}, 'split it'],
      ['too many columns', [Array(251).fill('a')], {}, '251 columns'],
      ['too wide a table', [Array(200).fill(prose(16))], {}, 'wider than a page'],
      [
        'a long table that cannot break',
        Array(2_000).fill(['a']),
        { longtable: false },
        '"longtable"',
      ],
    ])('%s is refused', (_, rows, options, message) => {
      expect(() => latex.render(rows, { standalone, ...options })).toThrow(
        tableError('LIMIT_EXCEEDED', message),
      );
    });
  });

  test('a stream wraps a limited column, for the rows to come', async () => {
    const rows = [['a'], ['a later and longer row']].values();
    let output = '';
    for await (const chunk of latex.stream({ columns: [{ maxWidth: 10 }], rows }, { sample: 1 }))
      output += chunk;
    expect(read(output).rows).toMatchObject([
      [{ text: 'a', width: '6em' }],
      [{ text: 'a later and longer row' }],
    ]);
  });

  test('a bad option is an error', () => {
    expect(() => latex.render([], { longtable: 'yes' })).toThrow(
      tableError('INVALID_OPTION', 'longtable'),
    );
  });
});

describe('text', () => {
  test.each([
    ['{}$&#%_', r`\{\}\$\&\#\%\_`],
    ['\\~^', r`\textbackslash{}\textasciitilde{}\textasciicircum{}`],
    ['<>|"`', r`\textless{}\textgreater{}\textbar{}\textquotedbl{}\textasciigrave{}`],
    ['[1]', '{[}1]'],
    ['* a', '{*} a'],
    ['a--b---c', r`a-\/-b-\/-\/-c`],
    [',, ’’ –- !‘', r`,\/, ’\/’ –\/- !\/‘`],
    ["it's", r`it\textquotesingle{}s`],
    ['\u200e−1\u202f200', r`\textminus{}1\,200`],
    ['≤ cafe\u0301', r`\ensuremath{\le} café`],
    ['(id)', '{}(id)'],
    [' a  b\tc', r`\ a \ b\quad{}c`],
    ['a\r\n[b', r`\begin{tabular}[t]{@{}l@{}}a\\{[}b\end{tabular}`],
    ['\x1b[31mred\x1b[0m\x07', r`red\textasciicircum{}G`],
    ['Łódź 東京', 'Łódź 東京'],
  ])('%j', (text, expected) => expect(written(text)).toBe(expected));

  test('in a wrapped column, empty lines stay and long words may break', () => {
    expect(written('\nab c_d', { width: 2 })).toBe(
      r`\mbox{}\linebreak{}ab c\allowbreak{}\_\allowbreak{}d`,
    );
  });

  test('any text reads back, and forms no ligature', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\\{}$&#%_~^`\'"<>|[]*-,!? \t\naé') });
    fc.assert(
      fc.property(text, (value) => {
        const output = latex.render({ columns: [{}, { width: 4 }], rows: [[value, value]] });
        expect(read(output).rows[0].map((found) => found.text)).toEqual([value, value]);
        expect(output).not.toMatch(/--|,,|''/);
      }),
    );
  });

  test('only the body of a raw column is raw', () => {
    const output = latex.render({
      columns: [{ raw: true }],
      header: ['$'],
      rows: [['$x^2$'], ['[a]']],
      footer: ['%'],
    });
    expect(output.match(/\S+(?= \\\\)/g)).toEqual([r`\$`, '$x^2$', '{}[a]', r`\%`]);
  });

  test.each([
    [
      { link: 'https://a.example/?b&c=%20 {\\}#d' },
      r`\href{https://a.example/?b\&c=\%20\%20\%7B\%5C\%7D\#d}{a}`,
    ],
    [{ link: 'run:program' }, 'a'],
    [
      { style: { bold: true, underline: true, color: '#f00' } },
      r`\textcolor[HTML]{FF0000}{\textbf{\uline{a}}}`,
    ],
    [{ style: { italic: true, strikethrough: true } }, r`\textit{\sout{a}}`],
    [{ style: { background: 'black' } }, r`\cellcolor[HTML]{000000}\textcolor[HTML]{FFFFFF}{a}`],
    [{ style: { background: 'yellow' } }, r`\cellcolor[HTML]{FFFF00}a`],
    [{ style: { color: 'navy' } }, r`\textcolor[HTML]{000080}{a}`],
    [{ style: { inverse: true } }, r`\cellcolor[HTML]{000000}\textcolor[HTML]{FFFFFF}{a}`],
  ])('a cell with %j', (attributes, expected) =>
    expect(written(cell('a', attributes))).toBe(expected),
  );
});

test('a text too long to escape is refused', () => {
  expect(() => latex.render([['\\'.repeat(2_000_001)]])).toThrow(
    tableError('LIMIT_EXCEEDED', '2000000'),
  );
});

describe('groups, trees and nested tables', () => {
  test('groups', () => {
    expect(`\n${latex.render(sales)}`).toMatchInlineSnapshot(`
      "
      \\begin{tabular}{lr}
        \\toprule
        item & amount \\\\
        \\midrule
        \\multicolumn{2}{l}{\\textbf{North}} \\\\
        Tea & 2 \\\\
        Cup & 3 \\\\
        \\cmidrule{1-2}
        Subtotal & 5 \\\\
        \\addlinespace
        \\multicolumn{2}{l}{\\textbf{South}} \\\\
        Pot & 20 \\\\
        \\cmidrule{1-2}
        Subtotal & 20 \\\\
        \\bottomrule
      \\end{tabular}
      "
    `);
  });

  test('a tree', () => {
    expect(`\n${latex.render(modules)}`).toMatchInlineSnapshot(`
      "
      \\begin{tabular}{l}
        \\toprule
        name \\\\
        \\midrule
        app \\\\
        \\hspace*{1.2em}cli \\\\
        \\hspace*{2.4em}args \\\\
        \\hspace*{1.2em}log \\\\
        \\bottomrule
      \\end{tabular}
      "
    `);
  });

  test('a nested table', () => {
    expect(`\n${latex.render(hosts)}`).toMatchInlineSnapshot(`
      "
      \\begin{tabular}{ll}
        \\toprule
        host & ports \\\\
        \\midrule
        edge & \\begin{tabular}[t]{@{}l@{}}port: 80, use: \\textless{}http\\textgreater{}\\\\port: 22, use: ssh\\end{tabular} \\\\
        \\bottomrule
      \\end{tabular}
      "
    `);
  });

  test('a heading is escaped in a raw column', () => {
    expect(latex.render(headedBy('\\a'))).toContain(r`\textbf{\textbackslash{}a}`);
  });
});
