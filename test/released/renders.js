// Each render is given `load`, which imports a package by its folder.

const fruit = [
  { name: 'apple', kind: 'pome', count: 5, price: 1.5 },
  { name: 'fig', kind: 'other', count: 120, price: 0.25 },
  { name: 'pear', kind: 'pome', count: null, price: -3 },
];
const lists = [
  ['name', 'count'],
  ['apple', 5],
  ['fig', 120],
];

const tables = {
  records: () => fruit,
  parts: ({ cell, numberFormat, total }) => ({
    title: 'Stock',
    caption: 'Draft',
    columns: [
      { key: 'name', header: 'Fruit' },
      { key: 'price', align: 'right', format: numberFormat({ minimumFractionDigits: 2 }) },
    ],
    rows: [...fruit.slice(1), [cell('sold out', { colSpan: 2, align: 'center' })]],
    footer: ['Total', total('sum')],
  }),
  text: () => [
    ['日本語', '👩‍👩‍👧 é', '\x1b[31mred\x1b[0m'],
    ['two\nlines', 'a|b,"c" <&>', '=1+1'],
  ],
  values: () => [
    [true, 10n ** 20n, new Date(Date.UTC(2024, 0, 31, 12))],
    [undefined, Number.NaN, { a: [1] }],
  ],
  groups: ({ total }) => ({
    rows: fruit,
    columns: ['name', 'count'],
    groupBy: 'kind',
    groupFooter: ['Subtotal', total('sum')],
  }),
  tree: ({ subtable }) => ({
    rows: [
      { name: 'app', ports: subtable([{ port: 80 }]), parts: [{ name: 'cli' }, { name: 'log' }] },
    ],
    children: 'parts',
  }),
};

const renderers = {
  grid: 'grid',
  tiny: 'tiny',
  sprintfFast: 'sprintf-fast',
  asciitable: 'asciitable-custom-draw',
  yeti: 'yeti-docker-style',
  objectIntrospection: 'object-introspection',
  termTable: 'term-table',
  markdown: 'markdown',
  html: 'html',
  csv: 'csv',
  json: 'json',
  latex: 'latex',
  xlsx: 'xlsx',
};

const withOptions = [
  ['grid', { border: 'ascii', rowRules: true, nullText: '-' }],
  ['grid', { theme: 'ocean', stripes: true }],
  ['grid', { vertical: true, maxRows: 2 }],
  ['tiny', { style: 'boxrule', indent: 2 }],
  ['csv', { delimiter: '\t', lineEnd: '\r\n', bom: true, alwaysQuote: true }],
  ['json', { lines: true, formatted: true }],
  ['latex', { standalone: true }],
];

const drawing = (name, table, options) => async (load) =>
  (await load(renderers[name]))[name].render(table(await load('core')), options);
const using = (name, draw) => async (load) => draw(await load(name));

const presenter = (options) =>
  using('presenter', ({ Presenter }) =>
    Presenter.fromDelimited('2,a;-b\n1,"x,y"\n', {
      fields: [
        { name: 'id', type: 'number', width: 3 },
        { name: 'note', width: 6 },
      ],
      index: 'id',
    })
      .sort('id')
      .render(options),
  );

const report = (format) =>
  using('report', ({ createReport }) =>
    createReport({
      columns: [
        { header: 'Fruit', key: 'name' },
        { header: 'Price', key: 'price', format: '%.2f', align: 'right' },
      ],
    }).render(fruit, format),
  );

export const renders = {
  ...Object.fromEntries([
    ...Object.keys(renderers).flatMap((name) =>
      Object.entries(tables).map(([kind, table]) => [`${name}: ${kind}`, drawing(name, table)]),
    ),
    ...withOptions.map(([name, options]) => [
      `${name}: ${Object.keys(options).join(', ')}`,
      drawing(name, tables.records, options),
    ]),
    ...['fixed', 'delimited', 'full', 'count'].map((format) => [
      `Presenter: ${format}`,
      presenter({ format }),
    ]),
    ...['text', 'csv', 'tsv'].map((format) => [`createReport: ${format}`, report(format)]),
  ]),
  generateTable: using('tiny', ({ generateTable }) =>
    generateTable({ rows: lists, headerRow: true, separateRows: true, align: ['l', 'r'] }),
  ),
  table: using('sprintf-fast', ({ table }) => table({ rows: lists, headerRow: true })),
  renderTable: using('yeti-docker-style', ({ renderTable }) =>
    renderTable(fruit, ['name', ['price', (price) => `$${price}`, 'COST']], { write() {} }),
  ),
  AsciiTable: using('asciitable-custom-draw', ({ AsciiTable }) =>
    new AsciiTable({ headingText: 'Stock' })
      .setCols(lists[0])
      .addRow(...lists[1])
      .addRowLine()
      .addRow(...lists[2])
      .draw(),
  ),
  TermTable: using('term-table', ({ TermTable }) =>
    new TermTable({ header: lists[0], rows: [['a\tb ', 5]], maxWidth: 80 }).render().join('\n'),
  ),
};
