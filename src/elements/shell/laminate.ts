import { LuDecomposition, Matrix, solve } from 'ml-matrix';
import { RADIANS_PER_DEGREE } from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { InputError } from '../../model/diagnostics';
import { elasticityOf, type Elasticity } from '../../model/elasticity';
import { elementError } from '../../model/lookup';
import type { Layer, Model, ShellSection } from '../../model/model';

/** A layer with its input looked up and checked. Heights are measured from the nodes. */
export interface Ply {
  readonly bottom: number;
  readonly top: number;
  readonly points: number;
  readonly material: number;
  readonly elasticity: Elasticity;
  /** Turns the strains ε11, ε22, γ12 from the element's axes into the ply's. */
  readonly turn: Matrix;
  /** Radians from the element's x to the ply's. */
  readonly angle: number;
  /** Q, from those strains to the stresses σ11, σ22, τ12 in the ply's axes. */
  readonly stiffness: Matrix;
}

/** N = A ε0 + B κ and M = B ε0 + D κ, in the element's axes and about its nodes. */
export interface Laminate {
  /** What a message calls it: "section 2" or "real set 1". */
  readonly name: string;
  /** Bottom first. */
  readonly plies: readonly Ply[];
  readonly thickness: number;
  readonly A: Matrix;
  readonly B: Matrix;
  readonly D: Matrix;
  /** ε0 = membrane κ: zero, or −A⁻¹B where the sheet is to carry no net force. */
  readonly membrane: Matrix;
  /** Whether B ≠ 0, so that bending about the nodes leaves a net force. */
  readonly isCoupled: boolean;
}

const DEFAULT_SECTION_POINTS = 3;
/** Where the nodes lie, in thicknesses above the bottom. */
export const FACE_SHARES = { TOP: 1, MID: 0.5, BOT: 0 } as const;

function sectionOf(model: Model, element: number): ShellSection & { name: string } {
  const sectionId = model.elements.sections[element];
  const section = model.sections.get(sectionId);
  if (section && section.layers.length > 0) return { ...section, name: `section ${sectionId}` };
  const realId = model.elements.realSets[element];
  const [thickness, ...others] = model.realSets.get(realId)?.values ?? [];
  if (thickness === undefined) {
    throw elementError(model, element, 'has no thickness. Give it one with SECTYPE and SECDATA.');
  }
  if (others.some((value, k) => value !== 0 && !(k < 3 && value === thickness))) {
    throw new InputError(`Real set ${realId} gives a shell more than one uniform thickness.`);
  }
  return { layers: [{ thickness }], offset: section?.offset, name: `real set ${realId}` };
}

function planeStiffness({ EX, EY, GXY, PRXY }: Elasticity): Matrix {
  const divisor = 1 - (PRXY * PRXY * EY) / EX;
  return new Matrix([
    [EX / divisor, (PRXY * EY) / divisor, 0],
    [(PRXY * EY) / divisor, EY / divisor, 0],
    [0, 0, GXY],
  ]);
}

/** Turns engineering strains into axes at an angle from the present ones. */
function strainTurn(angle: number): Matrix {
  const c = Math.cos(angle);
  const s = Math.sin(angle);
  return new Matrix([
    [c * c, s * s, c * s],
    [s * s, c * c, -c * s],
    [-2 * c * s, 2 * c * s, c * c - s * s],
  ]);
}

function plyOf(model: Model, layer: Layer, material: number): Omit<Ply, 'bottom' | 'top'> {
  const elasticity = elasticityOf(material, model.materials.get(material));
  const angle = (layer.angle ?? 0) * RADIANS_PER_DEGREE;
  return {
    points: layer.points ?? DEFAULT_SECTION_POINTS,
    material,
    elasticity,
    angle,
    turn: strainTurn(angle),
    stiffness: planeStiffness(elasticity),
  };
}

/** ∫ Q̄ zⁿ⁻¹ dz through the plies, where Q̄ = Tᵀ Q T is a ply's stiffness in the element's axes. */
function moment(plies: readonly Ply[], n: number): Matrix {
  const sum = new Matrix(3, 3);
  for (const { bottom, top, turn, stiffness } of plies) {
    const inElement = turn.transpose().mmul(stiffness).mmul(turn);
    sum.add(inElement.mul((top ** n - bottom ** n) / n));
  }
  return sum;
}

/** The height at which bending along x (0) or y (1) leaves no strain in that direction. */
export function neutralHeight({ membrane }: Laminate, axis: 0 | 1 = 0): number {
  return -membrane.get(axis, axis);
}

export function laminateOf(model: Model, element: number): Laminate {
  return sectionLaminate(model, sectionOf(model, element), model.elements.materials[element]);
}

/** `material` is for the layers that name none. */
export function sectionLaminate(
  model: Model,
  section: ShellSection & { name: string },
  material = 1,
): Laminate {
  const { name, layers, offset = 'MID' } = section;
  const levels = [0];
  for (const [k, layer] of layers.entries()) {
    levels.push(levels[k] + checkPositive(`The thickness of ${name}`, layer.thickness));
  }
  const thickness = levels[layers.length];
  const nodes =
    typeof offset === 'number' ? thickness / 2 + offset : FACE_SHARES[offset] * thickness;
  const plies = layers.map((layer, k) => ({
    ...plyOf(model, layer, layer.material ?? material),
    bottom: levels[k] - nodes,
    top: levels[k + 1] - nodes,
  }));
  const [A, B, D] = [1, 2, 3].map((n) => moment(plies, n));
  if (new LuDecomposition(A).isSingular()) {
    throw new InputError(
      `The moduli or thicknesses of ${name} are too far apart to calculate with.`,
    );
  }
  const balancing = solve(A, B).neg();
  const isCoupled = balancing.norm('frobenius') > 1e-9 * thickness;
  const isBalanced = isCoupled && model.eensOptions.neutral === 'BALANCED';
  const membrane = isBalanced ? balancing : Matrix.zeros(3, 3);
  return { name, plies, thickness, A, B, D, membrane, isCoupled };
}
