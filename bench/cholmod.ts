// The baseline for the solver: SuiteSparse's CHOLMOD with its default ordering, on one core.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { forEachEntry, type BlockMatrix } from '../src/linalg/sparse/block-matrix';

export interface CholmodRun {
  readonly milliseconds: number;
  readonly entryCount: number;
  /** fᵀx, by which to see that both solved the same problem. */
  readonly work: number;
}

export type Cholmod = (matrix: BlockMatrix, load: Float64Array) => () => CholmodRun;

const ONE_CORE = { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1' };

/** Compiles the driver in a folder. Undefined, with the reason printed, where that cannot be done. */
export function buildCholmod(folder: string): Cholmod | undefined {
  const program = join(folder, 'cholmod');
  try {
    const flags = ['-O2', '-I/usr/include/suitesparse', '-lcholmod', '-o', program];
    execFileSync('cc', ['bench/cholmod.c', ...flags], { stdio: 'ignore' });
    execFileSync('sh', ['-c', 'ldd "$0" | grep -q openblas', program]);
  } catch {
    console.log('CHOLMOD is left out: it needs cc, libsuitesparse-dev and libopenblas0.');
    return undefined;
  }
  return ({ pattern, values }, load) => {
    const [rows, columns, entries]: number[][] = [[], [], []];
    forEachEntry(pattern, (row, column, index) => {
      rows.push(row);
      columns.push(column);
      entries.push(values[index]);
    });
    const integers = [[load.length, rows.length], rows, columns].map((list) =>
      Int32Array.from(list),
    );
    const arrays = [...integers, Float64Array.from(entries), load];
    const file = join(folder, 'matrix');
    writeFileSync(file, Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer))));
    return () => {
      const output = execFileSync(program, [file], { env: { ...process.env, ...ONE_CORE } });
      const [seconds, entryCount, work] = output.toString().split(' ').map(Number);
      return { milliseconds: 1000 * seconds, entryCount, work };
    };
  };
}
