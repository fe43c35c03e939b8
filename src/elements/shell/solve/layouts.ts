// The four shapes of a shell element, with all that does not depend on where its nodes are.
import { listAt } from '../../../linalg/lists';
import { typeOf } from '../../../model/lookup';
import type { Model } from '../../../model/model';
import { ALL_DOFS } from '../../element';
import { interpolator, pairs, POWERS, SQUARE } from '../quadratic-patch';
import { GAUSS_2, GAUSS_3, MEMBRANE_TYINGS, SHEAR_TYINGS, type Place, type Tying } from './tying';

/** The shape functions at a place, and their derivatives. A bubble, if there is one, is the last. */
export interface Sample {
  readonly at: Place;
  readonly N: readonly number[];
  readonly dr: readonly number[];
  readonly ds: readonly number[];
}

export interface StrainSample extends Sample {
  /** In its rule. */
  readonly weight: number;
  /** On the values at the corners. */
  readonly fromCorners: readonly number[];
  readonly fromShearTies: readonly number[][];
  readonly fromMembraneTies?: readonly number[][];
}

export interface Ties {
  readonly ties: Tying['ties'];
  readonly samples: readonly Sample[];
}

export interface Layout {
  /** The place in the element's list of each node that is used. The corners come first. */
  readonly slots: readonly number[];
  /** For each DOF of those nodes, its place among the element's. A triangle skips some. */
  readonly dofs: readonly number[];
  readonly cornerCount: 3 | 4;
  readonly isFlat: boolean;
  /** Of incompatible modes or a bubble. They follow the nodes' DOFs, and are condensed. */
  readonly innerDofs: number;
  /** At each node, and then at any bubble. */
  readonly nodes: readonly Sample[];
  readonly centre: Sample;
  readonly quadrature: readonly StrainSample[];
  /** Where strain is best: 2 × 2, or three in a triangle, nearest to each corner in turn. */
  readonly stressPoints: readonly StrainSample[];
  /** For each corner, its weights on those. */
  readonly toCorners: readonly number[][];
  readonly shear: Ties;
  readonly membrane?: Ties;
}

type Rule = readonly (readonly [r: number, s: number, weight: number])[];

interface Recipe extends Pick<Layout, 'slots' | 'innerDofs'> {
  readonly places: readonly Place[];
  readonly rule: Rule;
  readonly shear: Tying;
  readonly membrane?: Tying;
}

const TRIANGLE = pairs(0, 0, 1, 0, 0, 1);
const TRIANGLE_POWERS = pairs(0, 0, 1, 0, 0, 1, 2, 0, 1, 1, 0, 2);

const threeAt = (a: number, weight: number): Rule => [
  [a, a, weight],
  [1 - 2 * a, a, weight],
  [a, 1 - 2 * a, weight],
];
const THREE_POINTS = threeAt(1 / 6, 1 / 6);
const SIX_POINTS = [
  ...threeAt(0.445948490915965, 0.1116907948390057),
  ...threeAt(0.091576213509771, 0.054975871827661),
];
const FOUR_POINTS: Rule = SQUARE.map(([r, s]) => [r * GAUSS_2[1], s * GAUSS_2[1], 1]);
const NINE_POINTS: Rule = GAUSS_3.flatMap((r) =>
  GAUSS_3.map((s) => [r, s, ((r === 0 ? 8 : 5) * (s === 0 ? 8 : 5)) / 81] as const),
);

function layoutOf({ slots, places, innerDofs, rule, shear, membrane }: Recipe): Layout {
  const cornerCount = slots.length % 3 === 0 ? 3 : 4;
  const hasBubble = slots.length === 8;
  const onNodes = interpolator(places, cornerCount === 3 ? TRIANGLE_POWERS : POWERS);
  function sample(at: Place): Sample {
    const [r, s] = at;
    const bubble = [(1 - r * r) * (1 - s * s), -2 * r * (1 - s * s), -2 * s * (1 - r * r)];
    const [N, dr, ds] = pairs(0, 0, 1, 0, 0, 1).map((orders, k) => [
      ...onNodes(at, orders),
      ...(hasBubble ? [bubble[k]] : []),
    ]);
    return { at, N, dr, ds };
  }
  const corners = places.slice(0, cornerCount);
  const onCorners = interpolator(corners, POWERS);
  const samplesOf = (points: Rule): StrainSample[] =>
    points.map(([r, s, weight]) => ({
      ...sample([r, s]),
      weight,
      fromCorners: onCorners([r, s]),
      fromShearTies: shear.weightsAt([r, s]),
      fromMembraneTies: membrane?.weightsAt([r, s]),
    }));
  const tiesOf = ({ ties }: Tying): Ties => ({ ties, samples: ties.map(({ at }) => sample(at)) });
  const best = cornerCount === 3 ? THREE_POINTS : FOUR_POINTS;
  const onBest = interpolator(
    best.map(([r, s]) => [r, s]),
    POWERS,
  );
  const quadrature = samplesOf(rule);
  const centre = sample(cornerCount === 3 ? [1 / 3, 1 / 3] : [0, 0]);
  return {
    slots,
    dofs: slots.flatMap((slot) => ALL_DOFS.map((dof) => 6 * slot + dof)),
    cornerCount,
    isFlat: slots.length === cornerCount,
    innerDofs,
    nodes: [...places.map(sample), ...(hasBubble ? [centre] : [])],
    centre,
    quadrature,
    stressPoints: best === rule ? quadrature : samplesOf(best),
    toCorners: corners.map((corner) => onBest(corner)),
    shear: tiesOf(shear),
    membrane: membrane && tiesOf(membrane),
  };
}

const RECIPES = {
  quad: {
    slots: [0, 1, 2, 3],
    places: SQUARE,
    innerDofs: 4,
    rule: FOUR_POINTS,
    shear: SHEAR_TYINGS.quad,
  },
  triangle: {
    slots: [0, 1, 2],
    places: TRIANGLE,
    innerDofs: 0,
    rule: THREE_POINTS,
    shear: SHEAR_TYINGS.triangle,
  },
  quadraticQuad: {
    slots: [0, 1, 2, 3, 4, 5, 6, 7],
    places: [...SQUARE, ...pairs(0, -1, 1, 0, 0, 1, -1, 0)],
    innerDofs: 6,
    rule: NINE_POINTS,
    shear: SHEAR_TYINGS.quadraticQuad,
    membrane: MEMBRANE_TYINGS.quadraticQuad,
  },
  quadraticTriangle: {
    slots: [0, 1, 2, 4, 5, 7],
    places: [...TRIANGLE, ...pairs(0.5, 0, 0.5, 0.5, 0, 0.5)],
    innerDofs: 0,
    rule: SIX_POINTS,
    shear: SHEAR_TYINGS.quadraticTriangle,
    membrane: MEMBRANE_TYINGS.quadraticTriangle,
  },
} satisfies Record<string, Recipe>;

const layouts = new Map<Recipe, Layout>();

export function layoutFor(model: Model, element: number): Layout {
  const nodes = listAt(model.elements.nodes, element);
  const [linear, quadratic] =
    nodes[2] === nodes[3]
      ? [RECIPES.triangle, RECIPES.quadraticTriangle]
      : [RECIPES.quad, RECIPES.quadraticQuad];
  const recipe = nodes.length === 4 ? linear : quadratic;
  const layout = layouts.get(recipe) ?? layoutOf(recipe);
  layouts.set(recipe, layout);
  return layout;
}

/** How many in-plane points hold initial state: the stress points, or one at the centre. */
export function inPlanePointCount(model: Model, element: number): number {
  const { isFlat, cornerCount } = layoutFor(model, element);
  const isReduced = isFlat && (cornerCount === 3 || typeOf(model, element).keyOptions[3] !== 2);
  return isReduced ? 1 : cornerCount;
}
