// The program that the live table's terminal tests run. Each SIGUSR2 takes it one step further.
import { liveTable } from '../dist/index.js';

const live = liveTable({ border: 'ascii', pinned: process.argv[2] !== 'inline' });
const show = (state) => live.update([['build the whole project', state]]);
const steps = [
  () => {
    console.log('to stdout');
    show('running');
    console.error('to stderr');
  },
  () => {
    show('failed');
    throw new Error('crash');
  },
];

process.on('SIGUSR2', () => steps.shift()());
setInterval(() => {}, 1000);
console.log(`pid ${process.pid}`);
show('queued');
