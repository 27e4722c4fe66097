import {
  appendFileSync,
  createReadStream,
  mkdtempSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, test } from 'vitest';
import { readTable } from '../src/index.js';
import { openFile } from '../src/internal.js';
import { bytes, read, tableOf } from './read.js';

const folder = mkdtempSync(join(tmpdir(), 'tablewright-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('gzip', () => {
  const packed = gzipSync('a,b\n1,2\n');

  test('is unpacked, in any number of members', async () => {
    expect(await read(Buffer.concat([packed, gzipSync('3,4\n')]))).toEqual({
      table: tableOf('a|b\n1|2\n3|4'),
      notices: [],
    });
  });

  test.each(['\n', '\r\n'])('may be followed by %j', async (end) => {
    expect((await read(Buffer.concat([packed, bytes(end)]))).table).toEqual(tableOf('a|b\n1|2'));
  });

  test('is refused when cut short or changed', async () => {
    await expect(read(packed.subarray(0, -3))).rejects.toThrow('gzip file that is damaged');
    await expect(read(packed.with(-6, packed.at(-6) ^ 1))).rejects.toThrow(
      'gzip file that is damaged',
    );
  });

  test('is refused when it unpacks beyond all reason', async () => {
    const member = gzipSync(`${' '.repeat(999_999)}\n`);
    const bomb = Buffer.concat([packed, ...Array(60).fill(member)]);
    await expect(read(bomb)).rejects.toThrow('over the limit of 50,000,000 bytes unpacked');
  });
});

describe('a stream', () => {
  test('that fails while it waits for its turn is a rejection', async () => {
    async function* slow() {
      await setTimeout(20);
      yield 'a\n1\n';
    }
    const missing = createReadStream(join(folder, 'missing.csv'));
    await expect(read([slow(), missing])).rejects.toMatchObject({ code: 'IO_FAILED' });
  });

  test('may reuse its buffer', async () => {
    async function* reusing() {
      const buffer = Buffer.alloc(4);
      for (const line of ['a,b\n', '1,2\n', '3,4\n']) yield buffer.fill(line);
    }
    expect((await read(reusing())).table).toEqual(tableOf('a|b\n1|2\n3|4'));
  });

  test('may give an ArrayBuffer, of any realm', async () => {
    const chunks = [Uint8Array.of(97, 10).buffer, runInNewContext('Uint8Array.of(98).buffer')];
    expect((await read(Readable.from(chunks))).table).toEqual([['a'], ['b']]);
  });

  test('of text is not decoded again, and may be cut within a character', async () => {
    const stream = Readable.from(['a\ncafé \ud83d', '\ude00\n']);
    expect((await read(stream, { encoding: 'latin1' })).table).toEqual([['a'], ['café 😀']]);
  });
});

test('a notice shows the controls in a name as signs', async () => {
  const text = JSON.stringify({ '\x1b[2J': 1, data: [{ a: 1 }] });
  const [{ message }] = (await readTable({ text }, { name: 'f\x1b[2J' })).notices;
  expect(message).toMatch(/^f␛\[2J.*␛\[2J/);
  expect(message).not.toContain('\x1b');
});

test('several inputs are one table, matched by name', async () => {
  const inputs = [{ text: 'a,b,b\n1,2,3\n' }, { text: '{"c":4,"a":5}' }, gzipSync('b;a\n6;7\n')];
  expect(await read(inputs)).toEqual({
    table: tableOf('a|b|b|c\n1|2|3|\n5|||4\n7|6||'),
    notices: [undefined],
  });
  expect((await read([{ text: '1,2' }, { text: '3,4' }], { header: false })).table).toEqual(
    tableOf('1|2\n3|4'),
  );
});

test.each([
  ['\x28\xb5\x2f\xfd\0', 'zstd -dc'],
  ['BZh91AY&SY', 'bzip2 -dc'],
  ['\xfd7zXZ\0', 'xz -dc'],
  ['ARROW1\0\0', 'Arrow'],
  ['\xd0\xcf\x11\xe0\xa1\xb1', 'encrypted with a password'],
  ['- name: oak\n  age: 30\n', 'YAML'],
  ['apiVersion: v1\nitems:\n- name: a, b\n', 'YAML'],
  ['<?xml version="1.0"?>\n<rows/>\n', 'XML'],
  ['<rows>\n  <row>1</row>\n</rows>\n', 'XML'],
  ['<!DOCTYPE html>\n<p>a, b</p>\n', 'HTML'],
])('%j is named as what it is', async (text, name) => {
  await expect(read(bytes(text))).rejects.toThrow(name);
});

test.each([
  ['comments that end in spaces', `${'# note  \n'.repeat(200)}x`],
  ['a long run of spaces in a frame', `| a | b |\n${' '.repeat(500_000)}x\n`],
  [
    'a long key over many others',
    `{"${'k'.repeat(500_000)}":{${'"a":1,'.repeat(20_000)}"b":1},"data":[{"a":1}]}`,
  ],
])('%s do not hold up recognition', async (_, text) => {
  expect((await read(text)).table.length).toBeGreaterThan(0);
});

describe('encodings', () => {
  test('a Western code page and UTF-8 may be mixed', async () => {
    const { table } = await read(
      bytes('k,v\n1,it\x92s\n2,it\xe2\x80\x99s\n3,wait\x85 it\x92s\n4,\x84Fu\xdf\x93\n'),
    );
    expect(table.slice(1).map(([, text]) => text)).toEqual(['it’s', 'it’s', 'wait… it’s', '„Fuß“']);
  });

  test.each([
    ['windows-1253', 'Γιώργος Παπαδόπουλος', 'Αθήνα'],
    ['windows-1253', 'Μαρία', 'Θεσσαλονίκη'],
    ['windows-1251', 'Мария Иванова', 'Москва'],
    ['windows-1251', 'Алексей', 'Новосибирск'],
  ])('%s is recognised in %s', async (encoding, name, city) => {
    const { table, notices } = await read(iconv.encode(`name,city\n${name},${city}\n`, encoding));
    expect({ row: table[1], notices }).toEqual({ row: [name, city], notices: ['encoding'] });
  });

  test.each([
    ['shift_jis', '表'],
    ['shift_jis', 'ソ'],
    ['shift_jis', '能力'],
    ['shift_jis', 'ファイルの予定表'],
    ['big5', '許功蓋的名字'],
    ['windows-1252', 'un "café", deux "thés"'],
  ])('JSON in %s is read, though %s has the byte of a backslash', async (encoding, a) => {
    expect(await read(iconv.encode(JSON.stringify([{ a, b: 1 }]), encoding))).toEqual({
      table: [
        ['a', 'b'],
        [a, '1'],
      ],
      notices: ['encoding'],
    });
  });

  test('an error in text names the encoding that was guessed', async () => {
    await expect(read(bytes('[{"a":"caf\xe9",}]'))).rejects.toThrow(
      'Remove it. It was read as windows-1252; if that is wrong, use `encoding`.',
    );
  });

  test('ISO-2022-JP is recognised by its shifts', async () => {
    expect((await read(bytes('id,city\n1,\x1b$BEl5~\x1b(B\n'))).table[1]).toEqual(['1', '東京']);
  });

  test('names mean what they do on the web', async () => {
    expect((await read(bytes('a\n\x80\n'), { encoding: 'latin1' })).table[1]).toEqual(['€']);
    expect((await read(bytes('a\n\x82\n'), { encoding: 'cp850' })).table[1]).toEqual(['é']);
    await expect(read(bytes('a\n'), { encoding: 'hex' })).rejects.toThrow('no encoding "hex"');
  });
});

describe('a file that changes', () => {
  const text = 'a,b\n12,34\n'.repeat(50_000);
  const path = join(folder, 'changing.csv');

  /** Reads a file twice, and changes it after so many chunks. */
  async function readWhile(change, chunks, content = text) {
    writeFileSync(path, content);
    utimesSync(path, 0, 0);
    const source = openFile(path, 'f');
    let count = 0;
    try {
      for (const _ of [1, 2]) for await (const _ of source.read()) if (++count === chunks) change();
    } finally {
      source.close();
    }
  }

  test.each([1, 5, 7])('is an error if cut or rewritten after %i chunks', async (chunks) => {
    await expect(readWhile(() => truncateSync(path, 400_003), chunks)).rejects.toThrow('f changed');
    const rewrite = () => writeFileSync(path, text.replaceAll('12', '21'));
    await expect(readWhile(rewrite, chunks)).rejects.toThrow('f changed');
  });

  test('may grow by whole lines only', async () => {
    const append = () => appendFileSync(path, '5,6\n');
    await expect(readWhile(append, 2)).resolves.toBeUndefined();
    await expect(readWhile(append, 2, `${text}7,1`)).rejects.toThrow('f changed');
  });
});

test.each([
  ['ever new keys', Array.from({ length: 20_001 }, (_, at) => `{"k${at}":1}\n`).join('')],
  ['a wide header over short rows', `${'a,'.repeat(9_999)}a\n${'1,2\n'.repeat(10_000)}`],
])('a small text with %s is refused before it becomes a huge table', async (_, text) => {
  await expect(read(text)).rejects.toThrow('a table that is almost all blank');
});
