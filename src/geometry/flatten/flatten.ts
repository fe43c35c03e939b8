// The flat layout of a bent sheet that needs the least membrane energy, with its edges free.
import { accumulate, innerProduct } from '../../linalg/dense';
import { graphOfGroups, indices } from '../../linalg/lists';
import { blockPattern, entryIndex, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import { Ldl } from '../../linalg/sparse/ldl';
import { planFactor } from '../../linalg/sparse/panels';
import { faceOf } from '../face-mesh';
import { facetsOf, type BentSheet, type Facets } from './facets';
import { Membrane } from './membrane';
import { cutOpen, type OpenMesh } from './seams';
import { distanceBetween, unfold, type Unfolding } from './unfolding';

export interface Flattening extends OpenMesh, Pick<Unfolding, 'pieces' | 'pieceCount'> {
  /** x and y of each point, seen from the top. Each piece lies anywhere. */
  readonly layout: Float64Array;
  /** By face: its area, radians from the layout's x to its own, and ε11, ε22, γ12 in its own axes. */
  readonly areas: Float64Array;
  readonly angles: Float64Array;
  readonly strains: Float64Array;
  readonly hasConverged: boolean;
}

const MOST_STEPS = 40;
/** It ends when a step could release this share of the energy, or that of this strain. */
const TOLERANCE = { energy: 1e-5, strain: 1e-8 };
/** The stiffness is renewed when a step leaves more than this share of what the last one left. */
const SLOW = 0.1;
const SHORTEST_STEP = 1e-3;

/** Three equations a piece: both of its first corner, and one across the way to its farthest. */
function heldEquations({ pieces, places }: Unfolding, { cornerPoints }: OpenMesh): number[] {
  const ends: { first: number; farthest: number; distance: number }[] = [];
  for (let corner = 0; corner < cornerPoints.length; corner++) {
    const end = (ends[pieces[faceOf(corner)]] ??= { first: corner, farthest: corner, distance: 0 });
    const distance = distanceBetween(places, end.first, corner);
    if (distance > end.distance) Object.assign(end, { farthest: corner, distance });
  }
  return ends.flatMap(({ first, farthest, distance }) => {
    const liesAlongX = Math.abs(places[2 * farthest] - places[2 * first]) > distance * Math.SQRT1_2;
    return [
      2 * cornerPoints[first],
      2 * cornerPoints[first] + 1,
      2 * cornerPoints[farthest] + +liesAlongX,
    ];
  });
}

/** The springs carry no force, as the forces of a free sheet are in balance. */
function withSprings(matrix: BlockMatrix, equations: readonly number[]): BlockMatrix {
  for (const equation of equations) {
    matrix.values[entryIndex(matrix.pattern, equation, equation)] *= 2;
  }
  return matrix;
}

function unfoldedLayout(
  { places }: Unfolding,
  { cornerPoints, pointCount }: OpenMesh,
): Float64Array {
  const layout = new Float64Array(2 * pointCount);
  cornerPoints.forEach((point, corner) => {
    layout[2 * point] = places[2 * corner];
    layout[2 * point + 1] = places[2 * corner + 1];
  });
  return layout;
}

function faceMeans(
  { starts, areas: shares }: Facets,
  membrane: Membrane,
): Pick<Flattening, 'areas' | 'angles' | 'strains'> {
  const areas = new Float64Array(starts.length - 1);
  const angles = new Float64Array(areas.length);
  const strains = new Float64Array(3 * areas.length);
  for (let face = 0; face < areas.length; face++) {
    let cos = 0;
    let sin = 0;
    for (let facet = starts[face]; facet < starts[face + 1]; facet++) {
      areas[face] += shares[facet];
      cos += shares[facet] * membrane.turns[2 * facet];
      sin += shares[facet] * membrane.turns[2 * facet + 1];
      for (let k = 0; k < 3; k++) {
        strains[3 * face + k] += shares[facet] * membrane.strains[3 * facet + k];
      }
    }
    angles[face] = Math.atan2(sin, cos);
    for (let k = 0; k < 3; k++) strains[3 * face + k] /= areas[face];
  }
  return { areas, angles, strains };
}

/**
 * Gauss-Newton steps from the turns of an unfolding. An error δ in a turn costs only δ² in strain,
 * so one factorisation serves unless the sheet is far from developable.
 */
export function flatten(
  sheet: BentSheet,
  stiffnessOf: (face: number) => ArrayLike<number>,
): Flattening {
  const unfolding = unfold(sheet);
  const mesh = cutOpen(unfolding);
  const facets = facetsOf(sheet);
  const { cornerPoints, pointCount } = mesh;
  const faces = {
    starts: indices(facets.starts.length).map((face) => 4 * face),
    items: cornerPoints,
  };
  const pattern = blockPattern(
    indices(pointCount + 1).map((point) => 2 * point),
    graphOfGroups(pointCount, faces),
  );
  const solver = new Ldl(pattern, planFactor(pattern).panels());
  const held = heldEquations(unfolding, mesh);
  const membrane = new Membrane(facets, cornerPoints, stiffnessOf, unfolding.angles);
  const factorise = (): Ldl => solver.factorise(withSprings(membrane.stiffness(pattern), held));
  const forces = new Float64Array(2 * pointCount);
  function energyOf(trial: Float64Array): number {
    membrane.strainTo(trial);
    return membrane.energy(forces);
  }

  // A sheet shrunk to a point has a strain of 1, and so gives the scale of the energy.
  membrane.strainTo(new Float64Array(2 * pointCount), true);
  const negligible = TOLERANCE.strain ** 2 * membrane.energy(forces);
  const start = unfoldedLayout(unfolding, mesh);
  membrane.strainTo(start, true);
  membrane.energy(forces);
  let layout = accumulate(start, factorise().solve([forces])[0]);
  let energy = energyOf(layout);
  let lastGain = Infinity;
  let hasConverged = false;
  for (let count = 0; count < MOST_STEPS && !hasConverged; count++) {
    const [step] = solver.solve([forces]);
    const gain = innerProduct(step, forces) / 2;
    hasConverged = gain < TOLERANCE.energy * energy + negligible;
    const from = { layout, energy };
    for (let share = 1; share > SHORTEST_STEP; share /= 2) {
      layout = from.layout.map((at, k) => at + share * step[k]);
      energy = energyOf(layout);
      if (energy <= from.energy || hasConverged) break;
    }
    if (!hasConverged && gain > SLOW * lastGain) factorise();
    lastGain = gain;
  }
  const { pieces, pieceCount } = unfolding;
  return { ...mesh, pieces, pieceCount, layout, ...faceMeans(facets, membrane), hasConverged };
}
