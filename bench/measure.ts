export type Work = () => unknown;

export interface Comparison {
  readonly baseline: Work;
  /** The ratio that the work is to stay under. */
  readonly target?: number;
  readonly rounds?: number;
  /** Runs of the baseline in each round. More of them even it out beside long work. */
  readonly repeats?: number;
}

export function meanTime(work: Work, runs = 1): number {
  const start = performance.now();
  for (let run = 0; run < runs; run++) work();
  return (performance.now() - start) / runs;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Prints the median time of some work, and the median of its ratio to the times that it was paired
 * with.
 */
export function report(what: string, pairs: readonly (readonly number[])[], target?: number): void {
  const ratio = median(pairs.map(([reference, time]) => time / reference));
  const columns = [
    what.padEnd(50),
    `${median(pairs.map(([, time]) => time)).toFixed(1)} ms`.padStart(11),
    `${ratio.toFixed(2)}×`.padStart(8),
    target === undefined ? '' : `   target ${target}×: ${ratio <= target ? 'met' : 'MISSED'}`,
  ];
  console.log(`  ${columns.join('')}`);
}

/** A shared machine changes speed from second to second, so work and baseline take turns. */
export function compare(what: string, work: Work, comparison: Comparison): void {
  const { baseline, target, rounds = 41, repeats = 2 } = comparison;
  work();
  baseline();
  const pairs = Array.from({ length: rounds }, () => [
    meanTime(baseline, repeats),
    meanTime(work, 1),
  ]);
  report(what, pairs, target);
}
