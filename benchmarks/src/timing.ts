import { Bench } from 'tinybench';

/** Builds and renders a table, or does some other piece of work that has a result. */
export type Job = () => string | number;

/** Milliseconds a run, by name. A job that throws has no entry. */
export type Times = ReadonlyMap<string, number>;

/** A job slower than this is timed by its first run alone. */
const SLOW_MS = 1_500;

let consumed = 0;

/** An engine joins a string's pieces only when it is read, so an unread result would hide work. */
function consume(result: string | number): void {
  consumed += typeof result === 'string' ? Buffer.byteLength(result) : result;
}

function timeOnce(job: Job): number | undefined {
  const start = performance.now();
  try {
    consume(job());
  } catch {
    return undefined;
  }
  return performance.now() - start;
}

/**
 * Times the jobs in turn, for several rounds, so that a slow spell of the machine falls on all alike.
 * A job's time is the median of its rounds' means, which counts garbage collection in.
 */
export function race(jobs: Readonly<Record<string, Job>>, rounds: number, roundMs: number): Times {
  const samples = new Map<string, number[]>();
  const quick = Object.entries(jobs).filter(([name, job]) => {
    const first = timeOnce(job);
    if (first !== undefined) samples.set(name, first > SLOW_MS ? [first] : []);
    return first !== undefined && first <= SLOW_MS;
  });

  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({
      time: roundMs,
      iterations: 1,
      warmup: round === 0,
      warmupTime: roundMs,
      warmupIterations: 1,
      throws: true,
    });
    for (const [name, job] of quick) bench.add(name, () => consume(job()), { async: false });
    for (const { name, result } of bench.runSync()) {
      if (result.state === 'completed') samples.get(name)!.push(result.latency.mean);
    }
  }
  if (consumed === 0) throw new Error('No job gave a result.');
  return new Map(
    [...samples].map(([name, times]) => [name, times.sort((a, b) => a - b)[times.length >> 1]!]),
  );
}
