import { checkRenderer } from '@tablewright/conformance';
import { showControls } from '@tablewright/core';
import * as exported from '@tablewright/html';
import cssNames from 'color-name';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostileText, richCell, rowsOf } from '../../../test/arbitraries.js';
import { tableError } from '../../../test/errors.js';
import { withHelpers } from '../../../test/exports.js';
import { headedBy, hosts, modules, sales } from '../../../test/hierarchies.js';
import { picture } from '../../../test/picture.js';
import { cursor, textOf as streamed } from '../../../test/streams.js';
import { all, attribute, parseStrictly, read, textOf } from './read.js';

const { cell, html, htmlPage } = exported;
const firstCell = (value, column = {}) =>
  /<td.*<\/td>/s.exec(html.render({ columns: [column], rows: [[value]] }))[0];
const cssOf = (style) => /style="(.*?)"/.exec(firstCell(cell('a', { style })))?.[1];

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(withHelpers('html', 'htmlPage'));
});

test.each([{}, { standalone: true, rowHeaders: true }])('conforms with %j', async (options) => {
  expect((await checkRenderer(html, { read, options })).failures).toEqual([]);
});

test('writes a semantic table, with numbers on the right', () => {
  const table = {
    title: 'Stock',
    header: [
      ['', cell('Held', { colSpan: 2 })],
      ['Name', 'Code', 'Count'],
    ],
    rows: [
      [cell('Abra', { rowSpan: 2 }), '007', 5],
      ['a\nb', '1,200'],
    ],
    footer: ['Total', '', 1205],
    caption: 'In May',
  };
  expect(html.render(table, { rowHeaders: true, className: 'stock' })).toBe(picture`
    <table class="stock">
      <caption>Stock</caption>
      <thead>
        <tr><td></td><th scope="col" colspan="2" style="text-align:center">Held</th></tr>
        <tr><th scope="col">Name</th><th scope="col">Code</th><th scope="col" style="text-align:right">Count</th></tr>
      </thead>
      <tbody>
        <tr><th scope="row" rowspan="2">Abra</th><td>007</td><td style="text-align:right">5</td></tr>
        <tr><td>a<br>b</td><td style="text-align:right">1,200</td></tr>
      </tbody>
      <tfoot>
        <tr><th scope="row">Total</th><td></td><td style="text-align:right">1205</td></tr>
      </tfoot>
    </table>
    <p class="caption">In May</p>

  `);
});

test('no rows give no text, and a header alone has no body', () => {
  expect(html.render([])).toBe('');
  expect(html.render({ header: ['a'], rows: [] })).not.toContain('tbody');
});

test.each([
  [5, { align: 'left' }, '<td style="text-align:left">5</td>'],
  ['  a   b', {}, '<td style="white-space:pre-wrap">  a   b</td>'],
  ['a\r\nb\rc', {}, '<td>a<br>b<br>c</td>'],
  ['\x1b[31ma\x1b[2Jb\x07\0', {}, '<td>a␛[2Jb␇␀</td>'],
  ['<b>a</b>\n', { raw: true }, '<td><b>a</b>\n</td>'],
  ['a', { minWidth: '25%' }, '<td style="min-width:25vw">a</td>'],
])('writes %j in a column with %j', (value, column, expected) => {
  expect(firstCell(value, column)).toBe(expected);
});

test('the header and footer of a raw column are still escaped', () => {
  const output = html.render({
    columns: [{ raw: true }],
    header: ['<i>'],
    rows: [['<b>a</b>']],
    footer: ['<u>'],
  });
  expect(all(parseStrictly(output), 'b|i|u').map(({ tagName }) => tagName)).toEqual(['b']);
});

test('maxWidth limits the table, and percentages are shares of it', () => {
  const output = html.render({ columns: [{ minWidth: '25%' }], rows: [['a']] }, { maxWidth: 60 });
  const styles = all(parseStrictly(output), 'table|td').map((node) => attribute(node, 'style'));
  expect(styles).toEqual(['max-width:60ch', 'min-width:15ch']);
});

test('fractions get boxes of one width', () => {
  const output = html.render({
    columns: [{ align: 'decimal' }],
    rows: [[1.5], [20], ['0.125 kg']],
  });
  const boxes = all(parseStrictly(output), 'span');
  expect(boxes.map(textOf)).toEqual(['.5', '', '.125 kg']);
  for (const box of boxes) expect(attribute(box, 'style')).toContain('min-width:4.9em');
});

test('refuses a row span that a browser would clamp', () => {
  const rows = [[cell('a', { rowSpan: 70_000 })], ...Array(70_000).fill([])];
  expect(() => html.render(rows)).toThrow(tableError('LIMIT_EXCEEDED', '65534'));
});

test.each([
  [{ color: 'black' }, 'color:#000000;color:light-dark(#000000,#959595)'],
  [{ color: 208 }, 'color:#ff8700'],
  [{ color: '#639' }, 'color:#663399'],
  [{ color: 'oklch(70% 0.1 200 / .5)' }, 'color:oklch(70% 0.1 200 / .5)'],
  [{ color: 'white', background: 'brightRed' }, 'color:white;background:#f14c4c'],
  [{ background: 'yellow' }, 'color:lch(from yellow calc((50 - l) * 999) 0 0);background:yellow'],
  [{ background: '#f002' }, 'background:#f002'],
  [{ inverse: true }, 'color:Canvas;background:CanvasText'],
  [
    { bold: true, underline: true, strikethrough: true },
    'font-weight:bold;text-decoration:underline line-through',
  ],
  [{ color: 'red;position:fixed' }, undefined],
  [{ background: 'url(https://example.com/a)' }, undefined],
])('the style %j is %j', (style, css) => {
  expect(cssOf(style)).toBe(css);
});

test.each([
  'javascript:alert(1)',
  ' JavaScript:x',
  'java\tscript:x',
  'data:text/html,x',
  '\x1b[mjavascript:x',
])('does not link to %j', (link) => {
  expect(firstCell(cell('a', { link }))).toBe('<td>a</td>');
});

test.each(['light', 'dark'])('named colours reach 4.5:1 on every row of a %s page', (theme) => {
  const luminance = (hex) =>
    hex
      .replace(/^#(.)(.)(.)$/, '$1$1$2$2$3$3')
      .match(/\w\w/g)
      .map((pair) => Number.parseInt(pair, 16) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4))
      .reduce((sum, light, at) => sum + light * [0.2126, 0.7152, 0.0722][at], 0.05);
  const backgrounds = htmlPage('', { theme }).match(/(?<=--(page|head|stripe|hover): )#\w+/g);
  expect(backgrounds).toHaveLength(4);
  for (const color of [...Object.keys(cssNames), 'brightYellow', ...Array(16).keys()]) {
    const shade = /light-dark\((?<light>.*),(?<dark>.*)\)/.exec(cssOf({ color })).groups[theme];
    for (const background of backgrounds) {
      const ratio = luminance(shade) / luminance(background);
      expect(Math.max(ratio, 1 / ratio), `${color} on ${background}`).toBeGreaterThanOrEqual(4.5);
    }
  }
});

describe('wrapping', () => {
  test.each(['2024-01-02', '1 200,50 €', '-CHF 5.00', 'September 5, 2024', '2024年1月5日'])(
    '%j never breaks',
    (text) => expect(firstCell(text)).toMatch(/^<td style="white-space:nowrap[;"]/),
  );

  test('nor does a number at its point, or in a narrow column', () => {
    expect(firstCell('$1,200.50', { align: 'decimal' })).toMatch(/^<td style="white-space:nowrap/);
    expect(firstCell(1234567, { maxWidth: 3 })).toBe(
      '<td style="white-space:nowrap;text-align:right">1234567</td>',
    );
    expect(firstCell(1234567, { maxWidth: 3, overflow: 'truncate' })).toContain('ellipsis');
    expect(firstCell(1234567, { maxWidth: 1, overflow: 'truncate' })).not.toContain('hidden');
  });

  test('prose is marked for the page, unless it has a width', () => {
    const prose = 'The 2 crates were held at customs for a week.';
    expect(html.render([['Gate 2 is closed'], [prose], ['ok']]).match(/<td.*?>/g)).toEqual([
      '<td>',
      '<td class="long-text">',
      '<td>',
    ]);
    expect(firstCell(prose, { maxWidth: 10 })).not.toContain('long-text');
  });
});

describe('a page', () => {
  test.each([
    [['he', 'ar-EG', 'FA', 'az-Arab', 'ks-Arab-IN'], 'rtl'],
    [['en', 'hr', 'arn', 'sd-Deva', 'en-AR'], undefined],
  ])('in %j has the direction %s', (langs, dir) => {
    for (const lang of langs)
      expect(attribute(all(parseStrictly(htmlPage('', { lang })), 'html')[0], 'dir')).toBe(dir);
  });

  const titleOf = (output) => textOf(all(parseStrictly(output), 'title')[0]);

  test('is named after the table, and holds the same fragment', () => {
    const table = { title: 'A & B', rows: [['a']] };
    const page = html.render(table, { standalone: true, lang: 'de' });
    expect(titleOf(page)).toBe('A & B');
    expect(page).toMatch(/^<!doctype html>\n<html lang="de">/);
    expect(page).toBe(htmlPage(html.render(table), { pageTitle: 'A & B', lang: 'de' }));
  });

  test('follows the system unless given a theme', () => {
    expect(htmlPage('')).toContain('prefers-color-scheme: dark');
    expect(htmlPage('', { theme: 'light' })).not.toContain('dark');
  });

  test('holds several tables', () => {
    const page = htmlPage([html.render([['a']]), html.render([['b']])]);
    expect(all(parseStrictly(page), 'td').map(textOf)).toEqual(['a', 'b']);
    expect(() => htmlPage([{ rows: [] }])).toThrow(
      tableError('INVALID_INPUT', 'Render each table'),
    );
  });

  test('is needed for page options', () => {
    expect(() => html.render([], { theme: 'dark' })).toThrow(
      tableError('INVALID_OPTION', 'standalone'),
    );
  });

  test('streams as it renders', async () => {
    const rows = Array.from({ length: 1_000 }, (_, id) => ({ id, text: id % 3 ? 'a' : '<b>' }));
    const options = { standalone: true };
    expect(await streamed(html.stream(cursor(rows), options))).toBe(html.render(rows, options));
  });
});

describe('properties', () => {
  const syntax = fc.string({
    unit: fc.constantFrom(...'<>&"\'; \na', '</td>', '</title>', '<b>', '&lt;', '<!--'),
  });
  const text = fc.oneof(syntax, hostileText);
  const shown = (given) => showControls(given).replace(/\r\n?/g, '\n');

  test('text stays text wherever it is given', () => {
    const everywhere = (given) => {
      const styled = cell(given, { link: given, style: { color: given, background: given } });
      const table = {
        title: given,
        header: [given, 'h'],
        rows: [[given, styled]],
        footer: [given],
        caption: given,
      };
      const output = html.render(table, { standalone: true, className: given, lang: given });
      const { title = '', rows, caption = '' } = read(output);
      const texts = [title, ...rows.map(([first]) => first.text), rows[1][1].text, caption];
      expect(texts).toEqual(Array(6).fill(shown(given)));
      for (const { tagName, attrs } of all(parseStrictly(output), '.*')) {
        expect(tagName).toMatch(
          /^(html|head|meta|title|style|body|main|table|caption|t(head|body|foot|[rdh])|a|br|p)$/,
        );
        for (const { name } of attrs)
          expect(name).toMatch(/^(lang|charset|name|content|class|scope|style|href)$/);
      }
    };
    fc.assert(fc.property(text, everywhere), { examples: [['</td><b>&"']] });
  });

  test('spans tile the table, and no text is lost', () => {
    fc.assert(
      fc.property(rowsOf(richCell(text)), (given) => {
        const { rows } = read(html.render(given));
        const areas = rows.map(() => 0);
        rows.forEach((cells, at) => {
          for (const { colSpan, rowSpan } of cells) {
            for (let down = 0; down < rowSpan; down++) areas[at + down] += colSpan;
          }
        });
        expect(new Set(areas).size).toBe(1);
        expect(
          rows
            .flat()
            .map((one) => one.text)
            .filter(Boolean),
        ).toEqual(
          given
            .flat()
            .map((one) => shown(one.value ?? one))
            .filter(Boolean),
        );
      }),
    );
  });
});

test('a text too long to escape is refused, and a plain one is not', () => {
  expect(() => html.render([['<'.repeat(5_000_001)]])).toThrow(
    tableError('LIMIT_EXCEEDED', 'escaping'),
  );
  expect(html.render([['a'.repeat(5_000_001)]]).length).toBeGreaterThan(5_000_001);
});

describe('groups, trees and nested tables', () => {
  test('groups', () => {
    expect(`\n${html.render(sales)}`).toMatchInlineSnapshot(`
      "
      <table>
        <thead>
          <tr><th scope="col">item</th><th scope="col" style="text-align:right">amount</th></tr>
        </thead>
        <tbody>
          <tr class="heading"><th scope="rowgroup" colspan="2" style="text-align:left">North</th></tr>
          <tr><td>Tea</td><td style="text-align:right">2</td></tr>
          <tr><td>Cup</td><td style="text-align:right">3</td></tr>
          <tr class="subtotal"><td>Subtotal</td><td style="text-align:right">5</td></tr>
        </tbody>
        <tbody>
          <tr class="heading"><th scope="rowgroup" colspan="2" style="text-align:left">South</th></tr>
          <tr><td>Pot</td><td style="text-align:right">20</td></tr>
          <tr class="subtotal"><td>Subtotal</td><td style="text-align:right">20</td></tr>
        </tbody>
      </table>
      "
    `);
  });

  test('a tree', () => {
    expect(`\n${html.render(modules)}`).toMatchInlineSnapshot(`
      "
      <table>
        <thead>
          <tr><th scope="col" style="text-align:left">name</th></tr>
        </thead>
        <tbody>
          <tr><td style="text-align:left">app</td></tr>
          <tr><td class="tree" style="text-align:left"><div style="display:flex"><span class="guides" role="img" aria-label="Level 2" style="font-family:monospace;white-space:pre"><span class="line branch">├─ </span></span><div>cli</div></div></td></tr>
          <tr><td class="tree" style="text-align:left"><div style="display:flex"><span class="guides" role="img" aria-label="Level 3" style="font-family:monospace;white-space:pre"><span class="line">│  </span><span class="branch">└─ </span></span><div>args</div></div></td></tr>
          <tr><td class="tree" style="text-align:left"><div style="display:flex"><span class="guides" role="img" aria-label="Level 2" style="font-family:monospace;white-space:pre"><span class="branch">└─ </span></span><div>log</div></div></td></tr>
        </tbody>
      </table>
      "
    `);
  });

  test('a nested table', () => {
    expect(`\n${html.render(hosts)}`).toMatchInlineSnapshot(`
      "
      <table>
        <thead>
          <tr><th scope="col">host</th><th scope="col">ports</th></tr>
        </thead>
        <tbody>
          <tr><td>edge</td><td class="subtable">
      <table>
        <thead>
          <tr><th scope="col" style="text-align:right">port</th><th scope="col">use</th></tr>
        </thead>
        <tbody>
          <tr><td style="text-align:right">80</td><td>&lt;http&gt;</td></tr>
          <tr><td style="text-align:right">22</td><td>ssh</td></tr>
        </tbody>
      </table>
      </td></tr>
        </tbody>
      </table>
      "
    `);
  });

  test('a heading is escaped in a raw column', () => {
    expect(html.render(headedBy('<b>'))).toContain('&lt;b&gt;');
  });
});
