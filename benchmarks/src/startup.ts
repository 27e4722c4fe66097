// What a real program pays: a new process loads an installed library, and draws ten rows.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Case,
  cases,
  EMPTY,
  type Library,
  libraries,
  programFor,
} from './startup-programs.js';
import { figure, ratio, type Suite, verdict } from './suite.js';
import { type Call, env, inTurns, median } from './turns.js';

const ROUNDS = 21;

/** How many times as fast as another library one of ours is to be. */
const targets: readonly (readonly [ours: string, other: string, times: number])[] = [
  ...['grid', 'tiny', 'compat-cli-table3', 'compat-table'].flatMap((ours) => [
    [ours, 'console-table-printer', 1.5] as const,
    [ours, EMPTY, 0.5] as const,
  ]),
  ['compat-cli-table3', 'cli-table3', 2],
  ['compat-table', 'table', 2],
  ['sprintf-fast', 'text-table-fast', 0.5],
];

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Installs our packages from their tarballs, and the peers in the versions of the lockfile. */
function install(folder: string): void {
  const specifiers = libraries.map(({ specifier }) => specifier);
  const isOurs = (specifier: string) => specifier.startsWith('@tablewright/');
  const filters = ['@tablewright/core', ...specifiers.filter(isOurs)].map(
    (name) => `--filter=${name}`,
  );
  const pnpm = pathOf('../../node_modules/pnpm/bin/pnpm.cjs');
  execFileSync(process.execPath, [pnpm, ...filters, 'pack', '--pack-destination', folder], {
    cwd: pathOf('../..'),
  });
  const tarballs = readdirSync(folder).map((name) => `./${name}`);
  const peers = specifiers
    .filter((specifier) => !isOurs(specifier) && specifier !== EMPTY)
    .map((name) => JSON.parse(readFileSync(pathOf(`../node_modules/${name}/package.json`), 'utf8')))
    .map(({ name, version }) => `${name}@${version}`);
  writeFileSync(join(folder, 'package.json'), '{}');
  const options = ['--prefer-offline', '--no-audit', '--loglevel=error'];
  execFileSync('npm', ['install', ...options, ...tarballs, ...peers], { cwd: folder });
}

/** The least that loading a package can cost: it has `exports` as ours do, and one short function. */
function writeEmptyPackage(folder: string): void {
  const home = join(folder, 'node_modules', EMPTY);
  const exports = { require: './index.cjs', default: './index.mjs' };
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), JSON.stringify({ name: EMPTY, exports }));
  writeFileSync(join(home, 'index.cjs'), 'exports.join = (rows) => rows.join();');
  writeFileSync(join(home, 'index.mjs'), 'export const join = (rows) => rows.join();');
}

/** The median milliseconds of each library that can draw this case. */
export async function timeStarts(
  folder: string,
  contenders: readonly Library[],
  each: Case,
): Promise<Map<string, number>> {
  const calls = new Map<string, Call>();
  for (const library of contenders) {
    if (library.isPlainOnly && each.text !== 'plain') continue;
    const file = join(folder, `${library.name}.${each.loader === 'import' ? 'mjs' : 'cjs'}`);
    writeFileSync(file, programFor(library, each));
    calls.set(library.name, [process.execPath, file]);
  }
  const runs = await inTurns(calls, ROUNDS, ([program, ...args]) =>
    Number(execFileSync(program, args, { env, encoding: 'utf8' })),
  );
  return new Map(runs.map(({ name, results }) => [name, median(results)]));
}

export const startupSuite: Suite = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
  const times: Map<string, number>[] = [];
  try {
    install(folder);
    writeEmptyPackage(folder);
    for (const each of cases) times.push(await timeStarts(folder, libraries, each));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const titles = cases.map(({ title }) => title);
  return [
    {
      title: 'Loading a library and drawing 10×4 in a new process, in ms',
      header: ['', ...titles],
      rows: libraries.map(({ name }) => [
        name,
        ...times.map((time) => (time.has(name) ? figure(time.get(name)!) : '')),
      ]),
    },
    {
      title: 'Start-up, as times the speed of another library',
      header: ['', 'Against', ...titles, 'Target', ''],
      rows: targets.map(([ours, other, target]) => {
        const speeds = times.map((time) => time.has(ours) && time.get(other)! / time.get(ours)!);
        const isMet = speeds.every((speed) => !speed || speed >= target);
        const shown = speeds.map((speed) => (speed ? ratio(speed) : ''));
        return [ours, other, ...shown, ratio(target), verdict(isMet)];
      }),
    },
  ];
};
