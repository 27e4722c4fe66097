// Uses the built page in Chromium, from a file: URL.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { stripAnsi } from '@tablewright/core';
import { readTable } from '@tablewright/read';
import { xlsx } from '@tablewright/xlsx';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { bundledSize } from '../../../benchmarks/src/weigh.js';
import { sheetOf, valuesOf } from '../../../packages/xlsx/test/read.js';
import {
  command,
  findRenderers,
  linkPackages,
  root,
  run,
  scratchFolder,
  writeFiles,
} from '../../../test/workspace.js';

const executablePath = spawnSync('which', ['chromium'], { encoding: 'utf8' }).stdout?.trim();
const folder = scratchFolder();
const url = pathToFileURL(join(folder, 'index.html')).href;
const renderers = await findRenderers();

describe.skipIf(!executablePath && !process.env.CI)('the playground', () => {
  let browser: Browser;
  let page: Page;
  const problems = [];

  const settled = () => page.locator('main[aria-busy=false]').waitFor();
  const load = (hash = '') =>
    page
      .goto('about:blank')
      .then(() => page.goto(url + hash))
      .then(settled);
  const card = (name) => page.getByRole('article', { name, exact: true });
  const namesShown = async () => (await page.locator('h3:visible').allTextContents()).sort();
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const pick = (name) => press(name).then(settled);
  const open = (name, buffer) =>
    page.setInputFiles('#file', { name, mimeType: '', buffer: Buffer.from(buffer) }).then(settled);

  async function type(text) {
    await pick('Spans');
    await page.getByLabel('Table text').fill(text);
    await page.locator('#samples [aria-pressed=true]').waitFor({ state: 'detached' });
    await settled();
  }

  async function copied(label, within) {
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await press(label, within);
    const read = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read, { timeout: 10_000 }).not.toBe('');
    return read();
  }

  async function runCopiedCode(name) {
    await card(name)
      .locator('details')
      .evaluate((details) => details.setAttribute('open', ''));
    writeFiles(folder, { 'program.mjs': await copied('Copy code', card(name)) });
    return run(folder, process.execPath, 'program.mjs');
  }

  beforeAll(async () => {
    linkPackages(folder);
    await run(join(root, 'docs/playground'), 'node_modules/.bin/tsx', 'build.js', folder);
    browser = await chromium.launch({ executablePath });
    const permissions = ['clipboard-read', 'clipboard-write'];
    page = await browser.newPage({ offline: true, permissions });
    page.setDefaultTimeout(20_000);
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(url) && !/^(blob|data):/.test(request.url()))
        problems.push(request.url());
    });
    await load();
  });
  afterEach(() => expect(problems.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  test('shows every renderer with its weight and what it gives up', async () => {
    expect(await namesShown()).toEqual(renderers.map(({ name }) => name).sort());
    expect(await card('tiny').innerText()).toContain(
      `${(await bundledSize('@tablewright/tiny', 'tiny')).toFixed(1)} kB`,
    );
    await pick('Spans');
    expect(await card('grid').innerText()).toContain('Nothing is lost');
    expect(await card('csv').innerText()).toContain('a cell across columns stays in the first');
    const readme = await card('tiny').getByRole('link').getAttribute('href');
    expect(readFileSync(join(folder, readme), 'utf8')).toMatch(/^# @tablewright\/tiny/);
  });

  test('follows the width and the ticked features, by keyboard', async ({ onTestFinished }) => {
    onTestFinished(() => load());
    await pick('Groups and totals');
    await page.getByLabel('Width', { exact: true }).press('Home');
    await settled();
    expect(await card('grid').locator('svg').getAttribute('width')).toBe(String(20 * 8));
    expect(await card('tiny').innerText()).toMatch(/takes \d+ columns where there are 20/);

    await page.getByLabel('Cells across rows').press('Space');
    const spanning = renderers.filter(({ renderer }) => renderer.features.canRowspan?.value);
    expect(await namesShown()).toEqual(spanning.map(({ name }) => name).sort());
  });

  test.for([390, 1280])(
    'has input and a table on the first screen at %i px',
    async (width, { onTestFinished }) => {
      onTestFinished(() => page.setViewportSize({ width: 1280, height: 720 }).then(() => load()));
      await page.setViewportSize({ width, height: 660 });
      await load();
      const [text, table] = await Promise.all(
        [page.getByLabel('Table text'), card('grid').locator('svg')].map((each) =>
          each.boundingBox(),
        ),
      );
      expect(text.y + text.height).toBeLessThan(660);
      expect(table.y).toBeLessThan(660 - 200);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    },
  );

  test("an edited sample and grid's options reach the code and the address", async ({
    onTestFinished,
  }) => {
    onTestFinished(() => load());
    await type(`{ rows: [['é & #', -2], ['b', 5]], footer: ['Sum', total('sum')] }`);
    await page.getByLabel('border', { exact: true }).selectOption('double');
    await page.getByLabel('tooWide').selectOption('hide');
    await page.getByRole('checkbox', { name: /^Colours/ }).check();
    await settled();
    const shown = await copied('Copy output', card('grid'));
    expect(shown).toContain('║ Sum   ║  3 ║');
    expect(await runCopiedCode('grid')).toBe(`${shown}\n`);
    expect(readFileSync(join(folder, 'program.mjs'), 'utf8')).toMatch(
      /printTable\(table, { maxWidth: \d+, tooWide: 'hide', border: 'double' }\)/,
    );

    const names = await namesShown();
    await load(new URL(page.url()).hash);
    expect([await copied('Copy output', card('grid')), await namesShown()]).toEqual([shown, names]);
  });

  test('an address stays text, and has a limit', async ({ onTestFinished }) => {
    onTestFinished(() => load());
    for (const text of [
      '{ rows: [[alert(1)]] }',
      '{ rows: [] }; alert(1)',
      '{ rows: [] }, a = 1',
    ]) {
      await load(`#${new URLSearchParams({ text, border: '<img>', width: 'x' })}`);
      expect(await page.locator('#error').innerText()).toContain('this page runs no code');
    }
    await type(`a\n${'é'.repeat(2_000)}`);
    expect(await page.locator('#notices').innerText()).toContain('8,000 characters');
    expect(page.url()).not.toContain('text=');
  });

  test('shows the HTML table, and its source by a switch', async () => {
    await pick('Spans');
    const frame = card('html').locator('iframe');
    expect(await frame.contentFrame().getByText('Journey').getAttribute('colspan')).toBe('2');
    expect(await card('html').locator('svg').isVisible()).toBe(false);
    await card('html').getByRole('switch').check();
    expect([await frame.isVisible(), await card('html').innerText()]).toEqual([
      false,
      expect.stringContaining('<table>'),
    ]);
  });

  test('gives JSON numbers as numbers', async () => {
    await type('code,count\n007,3\n');
    expect(await runCopiedCode('json')).toBe('[\n  {"code":"007","count":3}\n]\n');
    expect(await card('json').locator('svg').textContent()).toContain('"count":3');
  });

  test('keeps frames aligned even in a proportional font, and shows colours', async () => {
    await pick('Hard text');
    const svg = card('tiny').locator('svg');
    const bars = await svg.evaluate((svg) => {
      svg.firstElementChild.setAttribute('font-family', 'serif');
      const texts = [...svg.querySelectorAll('text')].filter((text) => text.textContent === '|');
      const lastBars = texts.map((text) => [
        text.getAttribute('y'),
        text.getBoundingClientRect().x,
      ]);
      return [...new Map(lastBars).values()];
    });
    expect(bars.length).toBeGreaterThan(8);
    expect(new Set(bars).size).toBe(1);
    expect(await svg.getByText('red').getAttribute('fill')).toBe('#cd3131');
  });

  test('keeps pasted markup as text', async () => {
    await type('name,note\nx,</text></svg><img src=x> &amp;\n');
    expect(await card('grid').locator('svg').textContent()).toContain(
      '</text></svg><img src=x> &amp;',
    );
    expect(await page.locator('img').count()).toBe(0);
  });

  test('forbids requests by its policy', async () => {
    const fetching = () =>
      fetch('data:,text').then(
        () => 'allowed',
        () => 'refused',
      );
    expect(await page.evaluate(fetching)).toBe('refused');
    await expect.poll(() => problems.join()).toContain('Content Security Policy');
    await load();
    problems.length = 0;
  });

  test('shows notices and errors, and recovers', async () => {
    await type('[{"a": 1}, {"a": ');
    expect(await page.locator('#error').innerText()).toContain('JSON');
    expect(await page.locator('main.failed').count()).toBe(1);
    await pick('export.csv');
    const { notices } = await readTable({ text: await page.getByLabel('Table text').inputValue() });
    expect(await page.locator('#notices').innerText()).toContain(notices[0].message);
    expect(await page.locator('#error').innerText()).toBe('');
    expect(await card('grid').innerText()).toContain('Teapot');
  });

  test('reads dropped files, workbooks, gzip and old encodings', async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['fruit,count\nquince,3\n'], 'fruit.csv'));
      return transfer;
    });
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await settled();
    expect(await card('grid').innerText()).toContain('quince');
    for (const [name, bytes, text] of [
      ['fruit.xlsx', xlsx.render([{ fruit: 'medlar' }]), 'medlar'],
      ['fruit.csv.gz', gzipSync('fruit,count\ndamson,2\n'), 'damson'],
      ['latin.csv', Buffer.from('fruit,count\npêche,1\n', 'latin1'), 'pêche'],
    ]) {
      await open(name, bytes);
      expect(await card('grid').innerText()).toContain(text);
    }
  });

  test('judges all of a large file, and shows its first rows', async () => {
    await open('large.csv', `name,count\n${'plain,1\n'.repeat(50_000)}東京,2\n`);
    expect(await page.locator('#status').innerText()).toContain('50,001 rows');
    expect(await card('sprintf-fast').innerText()).toContain('CJK and emoji misalign');
    expect((await card('csv').innerText()).match(/plain/g)).toHaveLength(10);
    expect(page.workers()).toHaveLength(1);
  });

  test.for([
    ['Groups and totals', 'grid'],
    ['Hard text', 'term-table'],
    ['Spans', 'html'],
    ['Tree', 'tiny'],
  ])('the code for %s in %s prints what the page shows', async ([sample, name]) => {
    await pick(sample);
    const shown = await copied('Copy output', card(name));
    expect(shown).not.toContain('\x1b');
    expect(stripAnsi(await runCopiedCode(name)).trimEnd()).toBe(shown.trimEnd());
  });

  test('the code for pasted text and for a file runs', async () => {
    await type('a,b\n`$' + "{x}`,it's \\n\n");
    expect(await runCopiedCode('json')).toBe(await copied('Copy output', card('json')));
    expect(await copied('Copy install line', card('json'))).toBe(
      'npm install @tablewright/json @tablewright/read',
    );

    writeFiles(folder, { "Ann's.csv": 'fruit,count\nquince,3\n' });
    await open("Ann's.csv", readFileSync(join(folder, "Ann's.csv")));
    await runCopiedCode('xlsx');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press('Download', card('xlsx')),
    ]);
    for (const path of [join(folder, "Ann's-table.xlsx"), await download.path()])
      expect(valuesOf(await sheetOf(readFileSync(path)))[1]).toEqual(['quince', 3]);
  });

  test('a border is drawn as it is edited, and its plugin runs and conforms', async () => {
    await press('poster');
    const line = page.getByLabel('bottom', { exact: true });
    await line.fill("'~^~");
    await settled();
    expect(await page.locator('#border-error').innerText()).toContain('"bottom" must have 5');
    await line.press('Tab');
    // The palette wraps around, to its last character.
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Enter');
    await settled();
    expect(await page.locator('#border-screen').innerText()).toContain('~~~~^~~~~');

    writeFiles(folder, { 'style.mjs': await copied('Copy plugin'), 'a.csv': 'tea,kg\nAssam,12\n' });
    const tablewright = (...args) => run(folder, process.execPath, command, ...args);
    expect(`\n${await tablewright('a.csv', '--plugin', './style.mjs')}`).toBe(`
╔═══════╤════╗
║ tea   │ kg ║
╟───────┼────╢
║ Assam │ 12 ║
'~~~~~~~^~~~~╜
`);
    await tablewright('check', './style.mjs');
  });
});
