// Streams a million rows through the renderer named on the command line, in a process of its own.
import { generateRows } from '@tablewright/conformance';
import { renderers } from './contenders.js';

async function* cursor() {
  for (let seed = 0; seed < 1_000; seed++)
    yield* generateRows({ kind: 'ascii', rows: 1_000, columns: 7, seed });
}

const renderer = renderers.find(({ name }) => name === process.argv[2])!;
const start = performance.now();
let [bytes, peak] = [0, 0];
for await (const chunk of renderer.stream(cursor())) {
  bytes += Buffer.byteLength(chunk);
  peak = Math.max(peak, process.memoryUsage().heapUsed);
}
console.log(JSON.stringify([(performance.now() - start) / 1e3, bytes / 1e6, peak / 1e6]));
