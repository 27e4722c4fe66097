import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { saveFile } from '@tablewright/report';
import { expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { cursor } from '../../../test/streams.js';
import { temporaryFolder } from './folder.js';

const read = (path) => fs.readFileSync(path, 'utf8');
const bytes = (text) => new TextEncoder().encode(text);

test.each([
  ['a string', 'añb'],
  ['bytes', bytes('añb')],
  ['an iterable', ['a', bytes('ñ'), '', 'b']],
  ['an async iterable', cursor(['a', bytes('ñ'), 'b'])],
])('writes %s', async (_, chunks) => {
  const at = temporaryFolder();
  await saveFile(pathToFileURL(at('out')), chunks);
  expect(read(at('out'))).toBe('añb');
  expect(fs.readdirSync(at())).toEqual(['out']);
});

test('a failing source leaves the old file, no other, and its own error', async () => {
  const at = temporaryFolder();
  const failure = Object.assign(new Error('the source is missing'), { code: 'ENOENT' });
  async function* failing() {
    yield 'half';
    throw failure;
  }
  fs.writeFileSync(at('old'), 'old');
  await expect(saveFile(at('old'), failing())).rejects.toBe(failure);
  await expect(saveFile(at('new'), failing())).rejects.toBe(failure);
  await expect(saveFile(at('old'), ['a', 5])).rejects.toEqual(tableError('INVALID_INPUT', 'not 5'));
  await expect(saveFile(at('old'), undefined)).rejects.toEqual(tableError('INVALID_INPUT'));
  expect(read(at('old'))).toBe('old');
  expect(fs.readdirSync(at())).toEqual(['old']);
});

test('keeps the mode of the file it replaces', async () => {
  const at = temporaryFolder();
  fs.writeFileSync(at('out'), 'old');
  fs.chmodSync(at('out'), 0o764);
  await saveFile(at('out'), 'new');
  expect(fs.statSync(at('out')).mode & 0o777).toBe(0o764);
});

test.skipIf(process.getuid?.() === 0)('refuses a read-only file', async () => {
  const at = temporaryFolder();
  fs.writeFileSync(at('out'), 'old', { mode: 0o444 });
  await expect(saveFile(at('out'), 'new')).rejects.toEqual(tableError('IO_FAILED', 'permission'));
  expect(read(at('out'))).toBe('old');
});

test('writes through links, even to a file that is not there yet', async () => {
  const at = temporaryFolder();
  fs.mkdirSync(at('deep', 'er'), { recursive: true });
  fs.symlinkSync(at('deep', 'er'), at('shortcut'));
  fs.symlinkSync('../real', at('deep', 'er', 'link'));
  for (const text of ['created', 'replaced']) {
    await saveFile(at('shortcut', 'link'), text);
    expect(read(at('deep', 'real'))).toBe(text);
    expect(fs.lstatSync(at('shortcut', 'link')).isSymbolicLink()).toBe(true);
  }
});

test('writes into a pipe instead of replacing it', async () => {
  const at = temporaryFolder();
  execFileSync('mkfifo', [at('pipe')]);
  const [text] = await Promise.all([readFile(at('pipe'), 'utf8'), saveFile(at('pipe'), 'piped')]);
  expect(text).toBe('piped');
  // After a plain stat of a pipe, Node 20's `require` stops following symbolic links.
  expect(fs.statSync(at('pipe'), { bigint: true }).isFIFO()).toBe(true);
});

test('appends to a file that is named by its open descriptor', async () => {
  const at = temporaryFolder();
  const descriptor = fs.openSync(at('log'), 'a');
  fs.writeSync(descriptor, 'first ');
  await saveFile(`/dev/fd/${descriptor}`, 'second');
  fs.closeSync(descriptor);
  expect(read(at('log'))).toBe('first second');
});

test('says in plain words why it cannot write', async () => {
  const at = temporaryFolder();
  fs.symlinkSync('loop', at('loop'));
  fs.writeFileSync(at('file'), '');
  for (const [path, reason] of [
    [at('missing', 'out'), 'its folder does not exist'],
    [at(), 'it is a folder'],
    [at('file', 'out'), 'part of the path is a file'],
    [at('loop'), 'its symbolic links lead in a circle'],
  ]) {
    const expected = tableError('IO_FAILED', `Cannot write "${path}": ${reason}`);
    await expect(saveFile(path, 'text')).rejects.toEqual(expected);
  }
  await expect(saveFile('', 'text')).rejects.toEqual(tableError('INVALID_OPTION', 'path'));
});
