// This checkout beside a built checkout of an earlier release, which `RELEASE` names.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Renderer } from '@tablewright/core';
import { csvParseRows } from 'd3-dsv';
import { airports } from './fitted.js';
import { packagesFolder } from './renderers.js';
import { timeStarts } from './startup.js';
import { cases, type Library } from './startup-programs.js';
import { figure, ratio, type Suite } from './suite.js';
import { standardRows } from './targets.js';
import { race } from './timing.js';

type Job = readonly [name: string, title: string, rows: string[][], options?: object];

async function warmTimes(folders: readonly string[], [name, title, all, options]: Job) {
  const [header, ...rows] = all;
  const jobs = folders.map(async (folder) => {
    const library = await import(pathToFileURL(join(folder, name, 'dist/index.js')).href);
    return [folder, () => (library[name] as Renderer).render({ header, rows }, options)] as const;
  });
  const times = race(Object.fromEntries(await Promise.all(jobs)), 15, 150);
  return [`${name}: ${title}`, ...folders.map((folder) => times.get(folder)!)] as const;
}

const starts = [
  ['grid', 'ten plain rows', 'library.grid.render(records)'],
  ['grid', 'groups', `library.grid.render({ rows: records, groupBy: 'Region' })`],
  ['grid', 'wrapping', 'library.grid.render(records, { maxWidth: 43 })'],
  ['csv', 'ten plain rows', 'library.csv.render(records)'],
  ['html', 'ten plain rows', 'library.html.render(records)'],
] as const;

async function startTimes(folders: readonly string[], scratch: string) {
  mkdirSync(join(scratch, 'node_modules'));
  for (const [at, folder] of folders.entries())
    symlinkSync(folder, join(scratch, 'node_modules', `@checkout-${at}`));
  const rows = [];
  for (const [name, title, draw] of starts) {
    const libraries = folders.map(
      (_, at): Library => ({ name: `${at}`, specifier: `@checkout-${at}/${name}`, draw }),
    );
    for (const each of cases.filter(({ text }) => text === 'plain')) {
      const times = await timeStarts(scratch, libraries, each);
      rows.push([`${name}: ${title}, by ${each.loader}`, ...times.values()] as const);
    }
  }
  return rows;
}

export const releaseSuite: Suite = async () => {
  const { RELEASE, ROWS_FROM } = process.env;
  if (!RELEASE) return [];
  const folders = [fileURLToPath(packagesFolder), resolve(RELEASE, 'packages')];
  const plain = standardRows('ascii');
  const places = ROWS_FROM ? csvParseRows(readFileSync(ROWS_FROM, 'utf8')) : airports();
  const jobs: Job[] = [
    ...['grid', 'tiny', 'csv', 'markdown'].map((name): Job => [name, '1,000×7', plain]),
    ['grid', 'airports fitted to 80', places, { maxWidth: 80 }],
    ['grid', 'the same with auto', places, { maxWidth: 80, tooWide: 'auto' }],
  ];

  const measured = [];
  for (const job of jobs) measured.push(await warmTimes(folders, job));
  const scratch = mkdtempSync(join(tmpdir(), 'tablewright-'));
  measured.push(
    ...(await startTimes(folders, scratch).finally(() => rmSync(scratch, { recursive: true }))),
  );
  const rows = measured.map(([title, now, then]) => [
    title,
    figure(now!),
    figure(then!),
    `${ratio(now! / then!)} its time`,
  ]);
  return [{ title: 'Beside the release, in ms', header: ['', 'Now', 'Release', 'Measured'], rows }];
};
