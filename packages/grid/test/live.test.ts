import { EventEmitter } from 'node:events';
import { runInNewContext } from 'node:vm';
import { grid, liveTable } from '@tablewright/grid';
import xterm from '@xterm/headless';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { picture } from '../../../test/picture.js';

beforeEach(() => {
  vi.stubEnv('TERM', 'xterm');
  vi.stubEnv('COLUMNS', undefined);
  vi.useFakeTimers({ toFake: ['performance'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** An output that leads to a terminal emulator. */
class Screen extends EventEmitter {
  isTTY = true;
  writes = [];

  constructor(columns = 40, rows = 12) {
    super();
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      convertEol: true,
      allowProposedApi: true,
    });
    Object.assign(this, { columns, rows });
  }

  write(text) {
    this.writes.push(text);
    this.terminal.write(text);
    return true;
  }

  /** All that it shows, and has scrolled away. */
  async text() {
    await new Promise((done) => this.terminal.write('', done));
    const { active } = this.terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, y) =>
      active.getLine(y).translateToString(true),
    );
    return lines.join('\n').trimEnd();
  }
}

/** A live table whose every update comes late enough to be drawn. */
function open(output, options) {
  const live = liveTable({ output, border: 'ascii', ...options });
  onTestFinished(live.done);
  const update = (table) => {
    vi.advanceTimersByTime(100);
    live.update(table);
  };
  return { update, done: live.done };
}

test('rewrites only the lines that change, in one write, and keeps the widths', async () => {
  const screen = new Screen();
  const live = open(screen);
  live.update([
    ['lint', 'queued'],
    ['test', 'running'],
    ['ship', 'queued'],
  ]);
  screen.writes = [];
  live.update([
    ['lint', 'queued'],
    ['test', 'ok'],
    ['ship', 'queued'],
  ]);
  expect(screen.writes).toEqual([expect.not.stringMatching(/lint|ship|\[2?[JK]\|/)]);
  live.update([['test', 'ok']]);
  expect(await screen.text()).toBe(picture`
    +------+---------+
    | test | ok      |
    +------+---------+
  `);
});

test('keeps the widths of a table that fills the screen, and its last column', async () => {
  const screen = new Screen(36);
  const live = open(screen);
  live.update([['one two three four five six', 'one two three four five six']]);
  const [rule] = (await screen.text()).split('\n');
  expect(rule).toMatch(/^.{35}\+$/);
  live.update([['one two', 'one two three four five six']]);
  expect((await screen.text()).split('\n')[0]).toBe(rule);
  live.update([['one two', 'incomprehensibilities']]);
  expect(await screen.text()).toMatch(/^\| one two +\| incomprehensibilities \|$/m);
});

test('spaces out its drawings, and draws the last update', async () => {
  const screen = new Screen();
  const live = liveTable({ output: screen });
  onTestFinished(live.done);
  for (let count = 1; count <= 1000; count++) live.update([[count]]);
  expect(screen.writes.length).toBeLessThan(50);
  await expect.poll(() => screen.text(), { timeout: 20_000 }).toContain('1000');
});

test('leaves out the middle of a tall table, until it is done', async () => {
  const screen = new Screen(40, 6);
  const live = open(screen);
  const rows = (name) => Array.from({ length: 9 }, (_, at) => [name, at]);
  live.update(rows('a'));
  live.update(rows('b'));
  expect(await screen.text()).toBe(picture`
    +---+---+
    | b | 0 |
    … 7 more lines
    | b | 8 |
    +---+---+
  `);
  live.done();
  expect(await screen.text()).toBe(grid.render(rows('b'), { border: 'ascii' }));
});

test('lets other output pass above it, even part of a line, and then lets go of the stream', async () => {
  const screen = new Screen();
  const live = open(screen);
  live.update([['a']]);
  screen.write('first\nsec');
  live.update([['b']]);
  screen.write(Buffer.from('ond'));
  live.done();
  screen.write('after\n');
  expect(await screen.text()).toBe(picture`
    first
    second
    +---+
    | b |
    +---+
    after
  `);
  expect([Object.hasOwn(screen, 'write'), screen.listenerCount('resize')]).toEqual([false, 0]);
});

test('two tables share a screen', async () => {
  const screen = new Screen();
  const [first, second] = [open(screen, { border: 'none' }), open(screen, { border: 'none' })];
  first.update([['a1']]);
  second.update([['b1']]);
  first.update([['a2']]);
  expect(await screen.text()).toBe('a2\nb1');
  second.done();
  first.update([['a3']]);
  expect(await screen.text()).toBe('b1\na3');
});

test('draws each update of a short burst, again after a pause, and the last on flush', async () => {
  const screen = new Screen();
  const live = liveTable({ output: screen, border: 'none' });
  onTestFinished(live.done);
  const burst = (length) => {
    for (let count = 1; count <= length; count++) live.update([[`${count}/${length}`]]);
    return screen.writes.at(-1);
  };
  expect(burst(30)).toContain('30/30');
  expect(burst(1000)).not.toContain('1000/1000');
  live.flush();
  expect(screen.writes.at(-1)).toContain('1000/1000');
  vi.advanceTimersByTime(200);
  expect(burst(10)).toContain('10/10');
});

test('keeps whole rows of a tall table in view, when rows come and columns grow', async () => {
  const screen = new Screen(40, 12);
  const live = open(screen);
  const jobs = Array.from({ length: 30 }, (_, at) => ({ job: `job ${at}`, state: '-' }));
  live.update(jobs);
  jobs[20].state = 'ok';
  live.update(jobs);
  jobs[10].state = 'running\nstep 2';
  live.update([{ job: 'new', state: '-' }, ...jobs]);
  expect(await screen.text()).toBe(picture`
    +--------+---------+
    | job    | state   |
    +--------+---------+
    | new    | -       |
    … 10 more lines
    | job 10 | running |
    |        | step 2  |
    … 9 more lines
    | job 20 | ok      |
    … 9 more lines
    +--------+---------+
  `);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('never takes more than a screen of %i rows', async (rows) => {
  const screen = new Screen(40, rows + 1);
  const live = open(screen);
  const jobs = Array.from({ length: 12 }, (_, at) => ({ job: at, state: '-' }));
  live.update(jobs);
  for (const at of [5, 0, 11, 7, 6]) {
    jobs[at].state = `run ${at}.`;
    live.update(jobs);
    const text = await screen.text();
    expect(text).toContain(`run ${at}.`);
    expect(text.split('\n').length).toBeLessThanOrEqual(rows);
  }
});

test('a spinner counts as a change, and the header keeps its rule without the first row', async () => {
  const screen = new Screen(40, 9);
  const live = open(screen);
  const jobs = Array.from({ length: 20 }, (_, at) => ({ job: at, state: '-' }));
  live.update(jobs);
  jobs[9].state = '|';
  live.update(jobs);
  jobs[10].state = '=';
  live.update(jobs);
  expect(await screen.text()).toBe(picture`
    +-----+-------+
    | job | state |
    +-----+-------+
    … 9 more lines
    |   9 | |     |
    |  10 | =     |
    … 9 more lines
    +-----+-------+
  `);
});

test('sees the bytes of another realm, and lets go of the stream without an update', async () => {
  const screen = new Screen();
  const [unused, live] = [open(screen), open(screen, { border: 'none' })];
  live.update([['t']]);
  screen.write(runInNewContext('new Uint8Array([97, 10])'));
  expect(await screen.text()).toBe('a\nt');
  live.done();
  unused.done();
  expect(Object.hasOwn(screen, 'write')).toBe(false);
});

test('a line that fills the screen loses no character', async () => {
  const screen = new Screen(6);
  open(screen, { border: 'none' }).update([['t']]);
  for (const letter of 'abcdefgh') screen.write(letter);
  expect(await screen.text()).toBe('abcdef\ngh\nt');
});

test('a pipe gets the header of a list that was emptied in place', () => {
  const writes = [];
  const live = open({ write: (text) => writes.push(text) }, { color: false });
  const queue = [{ job: 'a', size: 1 }];
  live.update({ rows: queue, footer: ['end'] });
  queue.pop();
  live.done();
  expect(writes.join('').trimEnd()).toBe(picture`
    +-----+------+
    | job | size |
    +-----+------+
    | end |      |
    +-----+------+
  `);
});

test.each([
  ['a pipe', {}, 'xterm'],
  ['a dumb terminal', { isTTY: true }, 'dumb'],
])('%s gets only the final table', (_, kind, term) => {
  vi.stubEnv('TERM', term);
  const writes = [];
  const live = open({ ...kind, write: (text) => writes.push(text) }, { color: false });
  live.update([['a long first text']]);
  live.update([['last']]);
  live.done();
  live.done();
  expect(writes).toEqual([`${grid.render([['last']], { border: 'ascii' })}\n`]);
});

test('reports faults to the caller, and keeps the last good table', async () => {
  expect(() => liveTable({ border: 'wavy' })).toThrow(tableError('INVALID_OPTION', 'liveTable'));
  expect(() => liveTable({ pinned: 'no' })).toThrow(tableError('INVALID_OPTION', 'pinned'));
  const screen = new Screen();
  const live = open(screen, { border: 'none' });
  live.update([['good']]);
  expect(() => live.update({ rows: [[1]], colums: [] })).toThrow('colums');
  expect(() => live.done()).toThrow('colums');
  expect(() => live.update([])).toThrow(tableError('INVALID_CALL', 'after done()'));
  expect(await screen.text()).toBe('good');
});
