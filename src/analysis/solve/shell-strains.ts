// The generalised strains of every shell in a solve, from the motion of its nodes.
import { shellElements, valuesAtEnds } from '../../elements/kinds';
import { placeOfCorner } from '../../elements/shell/corner-states';
import { STRAIN_COUNT } from '../../elements/shell/solve/section';
import { nodalDofsOf, solvedShell } from '../../elements/shell/solve/shell-part';
import { accumulate } from '../../linalg/dense';
import { turnedStrain } from '../../linalg/tensor';
import { cross, dot, setVector, vectorAt, type Axes } from '../../linalg/vector';
import type { Model } from '../../model/model';

/** N, M and Q, the generalised strains, and the thickness. */
const RECORD_COUNT = 2 * STRAIN_COUNT + 1;

/** The same strains, in axes that are turned about the normal. */
export function turnedStrains(strains: Float64Array, from: Axes, to: Axes): Float64Array {
  if (from === to) return strains;
  const angle = Math.atan2(dot(from[1], to[0]), dot(from[0], to[0]));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = new Float64Array(STRAIN_COUNT);
  for (const k of [0, 1]) setVector(turned, k, turnedStrain(strains, k, angle));
  turned[6] = cos * strains[6] + sin * strains[7];
  turned[7] = cos * strains[7] - sin * strains[6];
  return turned;
}

/** Corner 4e + k is corner k of element e. A triangle repeats its third. */
export class ShellStrains {
  /** The shells. */
  readonly elements: Int32Array;
  /** STRAIN_COUNT at each corner: those of the solve alone, without any initial state. */
  readonly values: Float64Array;
  private readonly records: Float64Array;
  /** x, then the normal, at each corner. */
  private readonly directions: Float32Array;

  constructor(
    readonly model: Model,
    displacements: Float64Array,
    readonly bearsLoads: boolean,
  ) {
    this.elements = shellElements(model);
    const count = 1 + (this.elements.at(-1) ?? -1);
    this.values = new Float64Array(4 * STRAIN_COUNT * count);
    this.records = new Float64Array(RECORD_COUNT * count);
    this.directions = new Float32Array(24 * count);
    for (const element of this.elements) {
      this.recover(element, valuesAtEnds(model, element, displacements));
    }
  }

  at(corner: number): Float64Array {
    return this.values.subarray(STRAIN_COUNT * corner, STRAIN_COUNT * (corner + 1));
  }

  axesAt(corner: number): Axes {
    const x = vectorAt(this.directions, 2 * corner);
    const normal = vectorAt(this.directions, 2 * corner + 1);
    return [x, cross(normal, x), normal];
  }

  /** An element's SMISC items, which come at no cost with its strains. */
  recordsAt(element: number): Float64Array {
    return this.records.subarray(RECORD_COUNT * element, RECORD_COUNT * (element + 1));
  }

  private recover(element: number, ends: Float64Array): void {
    const { model, directions } = this;
    const shell = solvedShell(model, element, this.bearsLoads);
    const { surface } = shell;
    const { stressPoints, toCorners, nodes } = surface.layout;
    const atPoints = shell.strainsAt(stressPoints, nodalDofsOf(model, element, ends));
    this.records.set(shell.records(atPoints), RECORD_COUNT * element);
    // The axes of a quadratic element turn from place to place.
    const pointAxes = stressPoints.map((sample) => surface.axesAt(sample));
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      const own = placeOfCorner(model, corner);
      const axes = surface.axesAt(nodes[own]);
      const strains = this.at(corner);
      toCorners[own].forEach((weight, point) =>
        accumulate(strains, turnedStrains(atPoints[point], pointAxes[point], axes), weight),
      );
      setVector(directions, 2 * corner, axes[0]);
      setVector(directions, 2 * corner + 1, axes[2]);
    }
  }
}

/** By their displacements, and of the last solve alone, as a deck may keep many. */
let latest = new WeakMap<Float64Array, ShellStrains>();

/** A static solve checks its strains, and whoever reads it next has them at no cost. */
export function shellStrainsOf(
  model: Model,
  displacements: Float64Array,
  bearsLoads: boolean,
): ShellStrains {
  const known = latest.get(displacements);
  if (known?.model === model && known.bearsLoads === bearsLoads) return known;
  const strains = new ShellStrains(model, displacements, bearsLoads);
  latest = new WeakMap([[displacements, strains]]);
  return strains;
}
