import { Writable } from 'node:stream';
import {
  defineBorder,
  detectTerminal,
  measureFrame,
  paintFrame,
  print,
  toModel,
} from '@tablewright/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tableError } from '../../../test/errors.js';

function draw(input, design, widths) {
  const table = toModel(input);
  const writer = paintFrame(measureFrame(table, design), widths);
  return (
    writer.head +
    table.body.texts.map((_, index) => writer.row(table.body, index)).join('') +
    writer.foot(table.footer)
  );
}

test('a rule left out of the picture is not drawn', () => {
  const border = defineBorder({ body: ' | ', bottom: '=+=' });
  expect(draw({ header: ['a', 'b'], rows: [[1, 2]] }, { border, ruleAbove: () => true })).toBe(
    'a | b\n1 | 2\n==+==',
  );
});

test('a column too narrow for a grapheme is widened', () => {
  expect(draw([['漢a']], { border: defineBorder({ body: '| | |' }) }, [1])).toBe('| 漢 |\n| a  |');
});

test('a text may spill instead of wrapping, and lines may end as in a file', () => {
  const design = { border: defineBorder({ body: '| | |' }), overflow: 'spill', finalNewline: true };
  expect(draw([['a'], ['bcd']], design, [2])).toBe('| a  |\n| bcd |\n');
});

test.each([
  [{}, '"body"'],
  [{ body: '| | |', top: '+-+' }, '"top" must have 5 characters'],
  [{ body: '| | |', top: '+漢+漢+' }, 'one column wide'],
  [{ body: '| | |', top: '+-+=+' }, 'the same character'],
  [{ body: '|x|x|' }, 'a space'],
])('defineBorder refuses %j', (picture, message) => {
  expect(() => defineBorder(picture)).toThrow(tableError('INVALID_OPTION', message));
});

describe('the terminal', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
    [true, { FORCE_COLOR: '0' }, false],
  ])('isTTY %s with %j wants colour: %s', (isTTY, env, color) => {
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(name, env[name]);
    expect(detectTerminal({ write() {}, isTTY, columns: 50 })).toMatchObject({
      color,
      width: isTTY ? 50 : undefined,
    });
  });

  const failing = (code) =>
    new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });

  test('a closed pipe is no error, but a full disk is', async () => {
    expect(await print(failing('EPIPE'), 'a')).toBe(false);
    await expect(print(failing('ENOSPC'), 'a')).rejects.toThrow(tableError('IO_FAILED', 'ENOSPC'));
  });
});
