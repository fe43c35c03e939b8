import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { spectrumOf } from '../../linalg/eigen/symmetric';
import { cross, GLOBAL_AXES } from '../../linalg/vector';
import { addElements, FIRST_ATTRIBUTES, setEntry, setNodes } from '../../model/edits';
import { EMPTY_MODEL } from '../../model/model';
import { partOf } from '../kinds';
import { beamOf } from './beam';
import { consistentMass, stressStiffness } from './matrices';

const [AREA, IZZ, IYY, ADDMAS, ISTRN, DENS] = [0.3, 0.02, 0.05, 0.7, 0.01, 2];

function modelOf(end, { roll = 0, shear = 0, inertia = IYY, releases = [] } = {}) {
  const values = [AREA, IZZ, inertia, 1, 1, roll, ISTRN, 0.03, shear, 2 * shear, 5, ADDMAS];
  let model = setEntry(EMPTY_MODEL, 'elementTypes', 1, { name: 'BEAM4', keyOptions: { 7: 1 } });
  model = setEntry(model, 'materials', 1, { EX: 10, GXY: 4, DENS });
  model = setEntry(setEntry(model, 'realSets', 1, { values }), 'releases', 1, releases);
  model = setNodes(model, { ids: [1, 2], coordinates: [0, 0, 0, ...end] });
  return addElements(model, [{ id: 1, nodeIds: [1, 2], attributes: FIRST_ATTRIBUTES }]);
}

const square = (values) => Matrix.from1DArray(12, 12, values);
const amount = fc.integer({ min: -4, max: 4 });
const ends = fc.tuple(amount, amount, amount).filter((end) => end.some(Boolean));
const options = fc.record({ roll: fc.nat(360), shear: fc.constantFrom(0, 1.2) });

test('in any direction, K, M and S are symmetric and C is skew', () => {
  fc.assert(
    fc.property(ends, options, fc.subarray([3, 4, 5, 9, 10, 11]), (end, chosen, releases) => {
      const part = partOf(modelOf(end, { ...chosen, releases, inertia: IZZ }), 0);
      for (const matrix of [part.stiffness(), part.mass(), part.stressStiffness(3)].map(square)) {
        expect(matrix.transpose().sub(matrix).norm() / matrix.norm()).toBeLessThan(1e-13);
      }
      const spin = square(part.spinning().matrix);
      expect(spin.transpose().add(spin).norm()).toBeLessThan(1e-13);
    }),
    { seed: 1 },
  );
});

test('K has just the six rigid-body modes, and the same eigenvalues in any direction', () => {
  fc.assert(
    fc.property(ends, options, (end, chosen) => {
      const stiffness = square(partOf(modelOf(end, chosen), 0).stiffness());
      for (const axis of GLOBAL_AXES) {
        const slide = [...axis, 0, 0, 0, ...axis, 0, 0, 0];
        const turn = [0, 0, 0, ...axis, ...cross(axis, end), ...axis];
        expect(new Matrix([slide, turn]).mmul(stiffness).norm()).toBeLessThan(1e-13);
      }
      const level = square(
        partOf(modelOf([Math.hypot(...end), 0, 0], { ...chosen, roll: 0 }), 0).stiffness(),
      );
      const { values } = spectrumOf(stiffness);
      expect(values).toEqual(spectrumOf(level).values.map((value) => expect.closeTo(value, 12)));
      expect(values[6]).toBeGreaterThan(1e-3);
    }),
    { seed: 2 },
  );
});

test('with shear, M and S are the integrals of the exact static shapes', () => {
  const L = 2;
  const phi = (12 * 10 * IZZ * 1.2) / (4 * AREA * L * L);
  const deflections = (x) => [
    1 - 3 * x ** 2 + 2 * x ** 3 + phi * (1 - x),
    L * (x - 2 * x ** 2 + x ** 3 + (phi * (x - x * x)) / 2),
    3 * x ** 2 - 2 * x ** 3 + phi * x,
    L * (x ** 3 - x ** 2 - (phi * (x - x * x)) / 2),
  ];
  const rotations = (x) => [
    (6 * (x * x - x)) / L,
    1 - 4 * x + 3 * x * x + phi * (1 - x),
    (6 * (x - x * x)) / L,
    3 * x * x - 2 * x + phi * x,
  ];
  const slopes = (x) =>
    deflections(x + 1e-5).map((value, k) => (value - deflections(x - 1e-5)[k]) / (2e-5 * L));
  function integral(shapes) {
    const rows = new Matrix(Array.from({ length: 4000 }, (_, k) => shapes((k + 0.5) / 4000)));
    return rows
      .transpose()
      .mmul(rows)
      .mul(L / 4000 / (1 + phi) ** 2);
  }
  const beam = beamOf(modelOf([L, 0, 0], { shear: 1.2 }), 0);
  const inPlane = (matrix) => square(matrix).selection([1, 5, 7, 11], [1, 5, 7, 11]);
  const mass = integral(deflections)
    .add(integral(rotations).mul(IZZ / AREA))
    .mul((DENS * AREA + ADDMAS) * (1 - ISTRN));
  expect(inPlane(consistentMass(beam)).sub(mass).norm()).toBeLessThan(1e-6);
  expect(inPlane(stressStiffness(beam, 3)).sub(integral(slopes).mul(3)).norm()).toBeLessThan(1e-5);
});
