// M q̈ + C q̇ + K q = 0, on a basis that is small enough to solve at many speeds.
import { Matrix } from 'ml-matrix';
import { accumulate, innerProduct, multiplyDense, scaled } from '../../linalg/dense';
import { gyroscopicModes, type ComplexMode } from '../../linalg/eigen/gyroscopic';
import { spectrumOf } from '../../linalg/eigen/symmetric';
import { multiply } from '../../linalg/sparse/block-matrix';
import { InputError, warning, type Diagnostic } from '../../model/diagnostics';
import type { WhirlDirection } from '../result';
import { forEachMatrix, type Structure } from './assembly';
import { coarseRateWarnings, searchWarnings } from './cautions';
import { naturalModes, type ModalRequest, type NaturalModes } from './natural-modes';
import type { Solver } from './solver';

/** A vector of the basis, with K, M and C times it. */
type Member = Readonly<Record<'x' | 'stiffness' | 'mass' | 'spin', Float64Array>>;

/** Of the square of a frequency. */
const TOLERANCE = 1e-9;
const MOST_ROUNDS = 8;
/** In a sweep, branches from above come down among the wanted ones and push those up the list. */
const SPARE_MODES = 4;

/**
 * The basis starts as natural modes. It then takes in the static response to whatever forces the
 * wanted whirl modes leave unbalanced at the top speed, until there are none to speak of.
 */
export class Rotor {
  /** The largest |SPIN|. At another speed, every SPIN changes in proportion. */
  readonly ownSpeed: number;
  readonly count: number;
  readonly diagnostics: Diagnostic[];
  private readonly natural: NaturalModes;
  private readonly spinning: { equations: number[]; matrix: Float64Array }[] = [];
  private readonly members: Member[] = [];
  /** The modes of the basis at rest, and C between them at unit speed. */
  private rest = { rates: [0], shapes: new Matrix(1, 1), coupling: new Matrix(1, 1) };

  constructor(structure: Structure, solver: Solver, request: ModalRequest, topSpeed?: number) {
    if (structure.model.environment.isMassLumped) {
      throw new InputError(
        'Whirl needs the rotary inertia that a lumped mass lacks. Turn the lumped mass off (LUMPM,OFF).',
      );
    }
    const spins = structure.parts.map((part) => part.spinning?.());
    this.ownSpeed = spins.reduce((most, spin) => Math.max(most, Math.abs(spin?.rate ?? 0)), 0);
    this.natural = naturalModes(structure, solver, { ...request, count: 2 * request.count + 8 });
    this.count = Math.min(request.count, this.natural.values.length);
    this.diagnostics = [
      ...searchWarnings(this.natural, request.count),
      ...coarseRateWarnings(structure, this.natural.values.slice(0, this.count).map(Math.sqrt)),
      ...this.natural.diagnostics,
    ];
    forEachMatrix(
      structure,
      (_, element) => spins[element]?.matrix,
      this.natural.idle,
      (equations, matrix) => {
        this.spinning.push({
          equations: [...equations],
          matrix: scaled(matrix, 1 / this.ownSpeed),
        });
      },
    );

    const factor = solver.factorOf(structure, this.natural.pencil.shifted);
    const speed = topSpeed ?? this.ownSpeed;
    let additions = this.natural.vectors;
    for (let round = 0; round < MOST_ROUNDS && additions.length > 0; round++) {
      additions.forEach((x) => this.add(x));
      this.project();
      const wanted = this.modesAt(speed)
        .slice(0, this.count + SPARE_MODES)
        .filter(({ rate }) => rate > 0);
      additions = wanted.flatMap((mode) => {
        const forces = this.unbalancedForces(mode, speed);
        const responses = factor.solve(forces);
        const energy =
          innerProduct(forces[0], responses[0]) + innerProduct(forces[1], responses[1]);
        return energy > TOLERANCE * mode.rate ** 2 ? responses : [];
      });
    }
    if (additions.length > 0) {
      this.diagnostics.push(
        warning('The whirl frequencies did not settle, and may be a little off.'),
      );
    }
  }

  /** All the modes of the basis, rising. Only about the first `count` are accurate. */
  modesAt(speed: number): ComplexMode[] {
    return gyroscopicModes(this.rest.rates, Matrix.mul(this.rest.coupling, speed));
  }

  /**
   * Forward whirl is that in which the sections precess the way they spin, and its frequency rises
   * with speed.
   */
  directionOf({ real, imaginary, rate }: ComplexMode, speed: number): WhirlDirection {
    const turned = this.rest.coupling.mmul(Matrix.columnVector(imaginary)).to1DArray();
    const rise = -speed * innerProduct(real, Float64Array.from(turned));
    if (Math.abs(rise) <= 1e-9 * rate) return 'none';
    return rise > 0 ? 'forward' : 'backward';
  }

  /** A mode's real or imaginary part, by equation; or K, M or C times that. */
  expanded(coordinates: Float64Array, of: keyof Member = 'x'): Float64Array {
    const weights = this.rest.shapes.mmul(Matrix.columnVector(coordinates));
    const sum = new Float64Array(this.members[0].x.length);
    this.members.forEach((member, k) => accumulate(sum, member[of], weights.get(k, 0)));
    return sum;
  }

  /** The real and imaginary parts of (K − ω² M + i ω C) q. */
  private unbalancedForces({ real, imaginary, rate }: ComplexMode, speed: number): Float64Array[] {
    const part = (own: Float64Array, other: Float64Array, sign: number): Float64Array => {
      const forces = accumulate(
        this.expanded(own, 'stiffness'),
        this.expanded(own, 'mass'),
        -rate * rate,
      );
      return accumulate(forces, this.expanded(other, 'spin'), sign * rate * speed);
    };
    return [part(real, imaginary, -1), part(imaginary, real, 1)];
  }

  /** Adds what is new in a vector, at unit modal mass. */
  private add(given: Float64Array): void {
    const { stiffness, weight } = this.natural.pencil;
    const x = given.slice();
    const before = innerProduct(x, multiply(weight, x));
    for (let pass = 0; pass < 2; pass++) {
      for (const member of this.members) accumulate(x, member.x, -innerProduct(member.mass, x));
    }
    const after = innerProduct(x, multiply(weight, x));
    if (!(after > 1e-10 * before)) return;
    const unit = scaled(x, 1 / Math.sqrt(after));
    const spin = new Float64Array(x.length);
    for (const { equations, matrix } of this.spinning) {
      const forces = multiplyDense(
        matrix,
        equations.map((equation) => unit[equation] ?? 0),
      );
      for (const [k, equation] of equations.entries()) {
        if (equation >= 0) spin[equation] += forces[k];
      }
    }
    this.members.push({
      x: unit,
      stiffness: multiply(stiffness, unit),
      mass: multiply(weight, unit),
      spin,
    });
  }

  private project(): void {
    const between = (of: keyof Member): Matrix =>
      new Matrix(
        this.members.map((row) => this.members.map((column) => innerProduct(row.x, column[of]))),
      );
    const { values, vectors: shapes } = spectrumOf(between('stiffness'));
    const rates = values.map((value, k) =>
      this.natural.values[k] === 0 ? 0 : Math.sqrt(Math.max(0, value)),
    );
    this.rest = { rates, shapes, coupling: shapes.transpose().mmul(between('spin')).mmul(shapes) };
  }
}
