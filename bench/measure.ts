/** The median time of some work in milliseconds, after one run to warm up. */
export function medianTime(runs: number, work: () => unknown): number {
  work();
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

export function report(what: string, time: number, baseline: number, target?: number): void {
  const columns = [
    `${time.toFixed(1)} ms`.padStart(11),
    `${(time / baseline).toFixed(1)}×`.padStart(8),
    target === undefined
      ? ''
      : `   target ${target}×: ${time <= target * baseline ? 'met' : 'MISSED'}`,
  ];
  console.log(`  ${what.padEnd(52)}${columns.join('')}`);
}
