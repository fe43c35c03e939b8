import { assemble } from '../src/analysis/solve/assembly';
import { Solver } from '../src/analysis/solve/solver';
import { setEntries } from '../src/model/edits';
import { compare } from './measure';
import { cone } from './sheet';

const SIDE = 130;

export function benchShells(): void {
  const edge = Array.from({ length: SIDE + 1 }, (_, k) => [k + 1, [0, 0, 0, 0, 0, 0]] as const);
  const model = setEntries(cone('SHELL181', SIDE), 'supports', new Map(edge));
  const frame = new Solver().structureOf(model);
  const assembled = (): ReturnType<typeof assemble> => assemble(frame, (part) => part.stiffness());
  const matrix = assembled();
  const baseline = (): unknown => frame.equations.factor.factorise({ ...matrix });
  console.log(`A shell of ${SIDE} × ${SIDE} SHELL181`);
  compare('Assembling, beside factorising', assembled, {
    baseline,
    target: 1,
    rounds: 5,
    repeats: 1,
  });
}
