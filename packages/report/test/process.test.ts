import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder } from './folder.js';

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Runs a program against the built package, installed without its optional peer. */
function run(program, pipeline = '') {
  const at = temporaryFolder();
  cpSync(own('dist'), at('report'), { recursive: true });
  mkdirSync(at('node_modules', '@tablewright'), { recursive: true });
  mkdirSync(at('work'));
  for (const name of ['@tablewright/core', '@tablewright/csv', '@tablewright/html', 'printj']) {
    symlinkSync(own(`node_modules/${name}`), at('node_modules', name));
  }
  writeFileSync(at('package.json'), '{ "type": "module" }');
  writeFileSync(at('main.js'), `import * as report from './report/index.js';\n${program}`);
  const command = ['-c', `"$0" ../main.js ${pipeline}`, process.execPath];
  const { stdout, stderr } = spawnSync('sh', command, { cwd: at('work'), encoding: 'utf8' });
  return { stdout, stderr, files: readdirSync(at('work')) };
}

test('only a workbook needs the xlsx package', () => {
  const { stdout, files } = run(`
    await report.autoReport([{ a: 1 }], 'a.csv');
    await report.autoReport([{ a: 1 }], 'a.xlsx').catch((error) => console.log(error.code, error.message));
  `);
  expect(stdout).toMatch(/^MISSING_PACKAGE .*npm install @tablewright\/xlsx/);
  expect(files).toEqual(['a.csv']);
});

test('a process that exits halfway leaves no temporary file', () => {
  const result = run(
    `await report.saveFile('a', (function* () { yield 'half'; process.exit(); })());`,
  );
  expect(result).toEqual({ stdout: '', stderr: '', files: [] });
});

test('an endless report stops quietly at a closed pipe', () => {
  const program = `
    function* endless() { for (let n = 0; ; n++) yield [n]; }
    const counter = report.createReport({ columns: [{ header: 'n', key: 0 }] });
    await counter.write(endless(), process.stdout, { format: 'csv' });
  `;
  expect(run(program, '| head -2')).toEqual({ stdout: 'n\n0\n', stderr: '', files: [] });
});
