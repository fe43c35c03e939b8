import { ZERO } from '../../linalg/vector';
import { note, warning, type Diagnostic } from '../../model/diagnostics';
import { elementError, typeOf } from '../../model/lookup';
import type { Model } from '../../model/model';
import { ALL_DOFS, type ElementKind, type Part, type RecordName } from '../element';
import { dofsToGlobal, matrixToGlobal } from './axes';
import { beamOf, type Beam } from './beam';
import { condensed, hingesOf, times, type Hinges } from './hinges';
import {
  consistentMass,
  gyroscopicMatrix,
  borrowedStiffness,
  lumpedMass,
  massPerLength,
  stressStiffness,
} from './matrices';
import { thermalAt } from './particular';
import { loadedBeam, loadingOf, meanAxialForce, resultantsAt, type LoadedBeam } from './response';
import { cornerTemperatures } from './span-loads';
import { extremeStress, fibreStress } from './stresses';

/** The direct part, then the bending parts at +y, −y, +z and −z. */
function fiveParts({ stock }: Beam, at: (y: number, z: number) => number): number[] {
  const { fibres, radius } = stock.outline;
  const reach = (axis: number, sign: number): number =>
    sign * (radius ?? Math.max(...fibres.map((fibre) => sign * fibre[axis])));
  const bending = [
    at(reach(0, 1), 0),
    at(reach(0, -1), 0),
    at(0, reach(1, 1)),
    at(0, reach(1, -1)),
  ];
  return [at(0, 0), ...bending.map((value) => value - at(0, 0))];
}

function stressesAt(beam: LoadedBeam, xi: number): number[] {
  return fiveParts(beam, (y, z) => fibreStress(beam, resultantsAt(beam, xi), y, z));
}

const RECORDS: Readonly<Record<RecordName, (beam: LoadedBeam, xi: number) => readonly number[]>> = {
  SMISC: resultantsAt,
  NMISC: (beam, xi) =>
    ([1, -1] as const).map((sign) => extremeStress(beam, resultantsAt(beam, xi), sign)),
  LS: stressesAt,
  LEPEL: (beam, xi) => stressesAt(beam, xi).map((stress) => stress / beam.stock.young),
  LEPTH(beam, xi) {
    const [mean, alongY, alongZ] = beam.loading ? thermalAt(beam.loading.thermal, xi) : ZERO;
    return fiveParts(beam, (y, z) => mean + alongY * y + alongZ * z);
  },
};

class BeamPart implements Part {
  readonly expands = true;
  private readonly beam: Beam;
  private readonly hinges: Hinges | undefined;
  private listed?: { ends: Float64Array; bearsLoads: boolean; beam: LoadedBeam };

  constructor(
    private readonly model: Model,
    private readonly element: number,
  ) {
    this.beam = beamOf(model, element);
    this.hinges = hingesOf(this.beam);
  }

  stiffness(): Float64Array {
    return this.inGlobal(borrowedStiffness(this.beam));
  }

  mass(): Float64Array {
    return this.inGlobal(
      (this.model.environment.isMassLumped ? lumpedMass : consistentMass)(this.beam),
    );
  }

  loads(): Float64Array | undefined {
    const { beam, hinges } = this;
    const vector = loadingOf(this.model, this.element, beam)?.vector;
    return (
      vector &&
      dofsToGlobal(beam.axes, hinges ? times(hinges.following.transpose(), vector) : vector)
    );
  }

  axialForce(ends: Float64Array): number {
    return meanAxialForce(loadedBeam(this.model, this.element, ends, true));
  }

  stressStiffness(force: number): Float64Array {
    return this.inGlobal(stressStiffness(this.beam, force));
  }

  eulerLoad(): number {
    const { stock, length } = this.beam;
    return (Math.PI / length) ** 2 * Math.min(stock.planeXY.bending, stock.planeXZ.bending);
  }

  ownRate(): number {
    return (Math.PI / this.beam.length) * Math.sqrt(this.eulerLoad() / massPerLength(this.beam));
  }

  spinning(): { rate: number; matrix: Float64Array } | undefined {
    const { model, element } = this;
    const { SPIN, IYY, IZZ } = this.beam.stock.constants;
    if (SPIN === 0) return undefined;
    if (!typeOf(model, element).keyOptions[7]) {
      throw elementError(model, element, 'has a SPIN, which needs KEYOPT(7) = 1 to take effect.');
    }
    if (Math.abs(IYY / IZZ - 1) > 1e-6) {
      throw elementError(model, element, 'spins, and so needs IYY = IZZ, as in a round shaft.');
    }
    return { rate: SPIN, matrix: this.inGlobal(gyroscopicMatrix(this.beam)) };
  }

  /** All the items at I, then those at each station that KEYOPT(9) adds, then those at J. */
  records(name: RecordName, ends: Float64Array, bearsLoads: boolean): number[] {
    // A result file asks for all five lists in turn.
    if (this.listed?.ends !== ends || this.listed.bearsLoads !== bearsLoads) {
      this.listed = {
        ends,
        bearsLoads,
        beam: loadedBeam(this.model, this.element, ends, bearsLoads),
      };
    }
    const { beam } = this.listed;
    const gaps = 1 + (typeOf(this.model, this.element).keyOptions[9] ?? 0);
    return Array.from({ length: gaps + 1 }, (_, k) => RECORDS[name](beam, k / gaps)).flat();
  }

  cautions(): Diagnostic[] {
    const { model, element } = this;
    const { unsymmetricSection } = this.beam.stock;
    const found: Diagnostic[] = [];
    if (unsymmetricSection !== undefined) {
      const message =
        `Section ${unsymmetricSection} is not doubly symmetric. The beam runs through its centroid and ` +
        'bends about y and z alone, so the twist and sideways bending that such a section adds are missing.';
      found.push(warning(message));
    }
    if (model.elementTemperatures.has(model.elements.ids[element])) {
      const corners = cornerTemperatures(model, element);
      const message =
        'Corner temperatures are taken in the order (−y,−z), (+y,−z), (+y,+z), (−y,+z). That is ' +
        'Camber’s choice, and is not confirmed against MAPDL.';
      if (corners.some((value, k) => value !== corners[k & 4])) found.push(note(message));
    }
    return found;
  }

  private inGlobal(local: Float64Array): Float64Array {
    return matrixToGlobal(this.beam.axes, condensed(local, this.hinges));
  }
}

export const beam4: ElementKind = {
  number: 4,
  nodeCounts: [2, 3],
  activeNodes: 2,
  // KEYOPT(6) only prints the member forces.
  keyOptions: { 6: [1], 7: [1], 9: [1, 2, 3, 4, 5, 6, 7, 8, 9], 10: [1] },
  dofs: () => ALL_DOFS,
  part: (model, element) => new BeamPart(model, element),
};
