// Programs that share a terminal with a live table. The first argument names one.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { liveTable } from '../dist/index.js';

const [name, placement] = process.argv.slice(2);
const options = { border: 'ascii', pinned: placement === 'inline' ? false : undefined };
if (name === 'early') process.stdout.write('Starting... ');
const live = liveTable(options);
const show = (state) => live.update([['job', state]]);
const write = (text) => process.stdout.write(text);
const stay = () => setTimeout(600_000);
/** Blocks until Enter is pressed. */
const block = () => execSync('read line', { stdio: 'inherit' });

function tick() {
  let count = 0;
  show('tick a');
  return setInterval(() => show(`tick ${'ab'[++count % 2]}`), 10);
}

const scenes = {
  async child() {
    const timer = tick();
    const script = 'for n in $(seq 30); do echo child $n; sleep 0.005; done';
    await once(spawn('sh', ['-c', script], { stdio: 'inherit' }), 'exit');
    clearInterval(timer);
    for (let n = 1; n <= 15; n++) {
      writeSync(1, `logger ${n}\n`);
      live.update(Array.from({ length: 1 + (n % 4) }, () => ['job', n]));
    }
    show('waiting');
    live.flush();
    execSync('seq 15', { stdio: 'inherit' });
    block();
    show('ok');
  },
  ticking: tick,
  blocked() {
    show('first');
    show('second');
    block();
    show('third');
    live.flush();
    block();
  },
  async unfinished() {
    write('Starting... ');
    show('running');
    write('ok\n');
    for (const text of ['a\t', 'b\t', 'cX\b', 'd\n']) {
      write(text);
      show(text.length);
    }
    for (const frame of '-\\|/') {
      write(`\x1b[1G\x1b[K${frame} spinning`);
      show(frame);
    }
    write('\x1b[1G\x1b[Kspun\nlast');
    show('ok');
  },
  early: () => show('ok'),
  dots() {
    for (let count = 0; count < 45; count++) {
      write('.');
      show(count);
      live.flush();
    }
    show('ok');
  },
  async prompt() {
    show('asking');
    const lines = createInterface({ input: process.stdin, output: process.stdout });
    show(await lines.question('Name? '));
    lines.close();
  },
  async tall() {
    const jobs = Array.from({ length: 40 }, (_, at) => ({ job: at, state: 'queued' }));
    live.update(jobs);
    jobs[19].state = 'ok';
    live.update(jobs);
    jobs[20].state = 'running';
    live.update(jobs);
    await stay();
  },
  long() {
    if (placement === 'backlog') write('x\n'.repeat(200_000));
    live.update(Array.from({ length: 5000 }, (_, at) => [`row ${at}`, 'some text to fill a pipe']));
    process.prependListener('exit', () => placement === 'done' || console.error('ending'));
    if (placement === 'done') {
      console.error('ending');
      live.done();
    }
    if (placement) process.exit();
  },
  async emptied() {
    live.update([{ job: 'build', state: 'running' }]);
    live.update([]);
    await stay();
  },
  async eleven() {
    for (const letter of 'abcdefghijk') liveTable({ border: 'none' }).update([[letter]]);
    // A warning would be printed on the next tick.
    await setImmediate();
  },
};

await scenes[name]();
