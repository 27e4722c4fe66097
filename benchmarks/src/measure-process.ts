import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { type Call, env, median } from './turns.js';

interface Cost {
  readonly seconds: number;
  readonly peakMegabytes: number;
}

/** The most memory that a running process has held, where the system tells. */
function peakMegabytesOf(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
  } catch {
    return Number.NaN;
  }
}

/** Runs a program to its end, with its standard output in a file. */
export async function measureProcess([program, ...args]: Call, outputFile: string): Promise<Cost> {
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const child = spawn(program, args, { env, stdio: ['ignore', output, 'inherit'] });
  let peakMegabytes = Number.NaN;
  const watch = setInterval(() => {
    peakMegabytes = peakMegabytesOf(child.pid) || peakMegabytes;
  }, 20);
  const [status] = await once(child, 'exit').finally(() => clearInterval(watch));
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed.`);
  return { seconds, peakMegabytes };
}

/** The median time and the most memory of a program's runs. */
export const summarize = ({ name, results }: { name: string; results: readonly Cost[] }) => ({
  name,
  seconds: median(results.map(({ seconds }) => seconds)),
  peakMegabytes: Math.max(...results.map(({ peakMegabytes }) => peakMegabytes)),
});
