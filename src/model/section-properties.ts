// The constants of a beam's section, from the rectangles or the circles that make it up.

export type Fibre = readonly [y: number, z: number];

/** What decides the stress in a section, measured from its centroid. */
export interface Outline {
  /** The corners at which the stress can peak. A round section has its radius in their place. */
  readonly fibres: readonly Fibre[];
  readonly radius?: number;
  readonly innerRadius?: number;
  /** The rectangles that make up any other. */
  readonly plates: readonly Plate[];
  /** The torque over the largest shear stress that it causes. */
  readonly torsionModulus?: number;
}

export interface SectionProperties extends Outline {
  readonly constants: Readonly<
    Record<'AREA' | 'IZZ' | 'IYY' | 'IXX' | 'TKY' | 'TKZ' | 'SHEARZ' | 'SHEARY', number>
  >;
  /** Whether its centroid and shear centre coincide, and y and z are its principal axes. */
  readonly isDoublySymmetric: boolean;
}

/** A rectangle, as its range along y and its range along z. */
export type Plate = readonly [y: Fibre, z: Fibre];
type Torsion = { readonly constant: number; readonly modulus: number };

const SLICES = 400;

function sum<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((total, item) => total + of(item), 0);
}

function span([low, high]: Fibre): number {
  return high - low;
}

export function cornersOf([ys, zs]: Plate): Fibre[] {
  return ys.flatMap((y) => zs.map((z): Fibre => [y, z]));
}

/** Saint-Venant's series for a solid rectangle. */
export function rectangleTorsion(width: number, depth: number): Torsion {
  const [a, b] = [Math.max(width, depth), Math.min(width, depth)];
  const odd = Array.from({ length: 100 }, (_, k) => 2 * k + 1);
  const tanhs = sum(odd, (n) => Math.tanh((n * Math.PI * a) / (2 * b)) / n ** 5);
  const sechs = sum(odd, (n) => 1 / Math.cosh((n * Math.PI * a) / (2 * b)) / n ** 2);
  const constant = ((a * b ** 3) / 3) * (1 - (192 * b * tanhs) / (Math.PI ** 5 * a));
  return { constant, modulus: constant / (b * (1 - (8 * sechs) / Math.PI ** 2)) };
}

/** An open section twists as its plates do, each alone. */
function openTorsion(plates: readonly Plate[]): Torsion {
  const constant = sum(plates, ([y, z]) => rectangleTorsion(span(y), span(z)).constant);
  const thickest = Math.max(...plates.map(([y, z]) => Math.min(span(y), span(z))));
  return { constant, modulus: constant / thickest };
}

/**
 * Along one axis: the centroid, the second moment about it, and A ∫ Q²/b ds / I², which is A over
 * the shear area.
 */
function momentsAlong(
  plates: readonly Plate[],
  axis: 0 | 1,
): Record<'centre' | 'inertia' | 'shear', number> {
  /** ∫ (s − centre)ⁿ⁻¹ dA over the section beyond a level. */
  const beyond = (level: number, centre: number, n: number): number =>
    sum(plates, (plate) => {
      const [low, high] = plate[axis].map((end) => Math.max(end, level) - centre);
      return (span(plate[1 - axis]) * (high ** n - low ** n)) / n;
    });
  const area = beyond(-Infinity, 0, 1);
  const centre = beyond(-Infinity, 0, 2) / area;
  const inertia = beyond(-Infinity, centre, 3);
  const levels = [...new Set(plates.flatMap((plate) => plate[axis]))].sort((a, b) => a - b);
  let energy = 0;
  for (let band = 1; band < levels.length; band++) {
    const step = (levels[band] - levels[band - 1]) / SLICES;
    for (let slice = 0.5; slice < SLICES; slice++) {
      const level = levels[band - 1] + slice * step;
      const cut = plates.filter((plate) => plate[axis][0] <= level && level <= plate[axis][1]);
      energy += (step * beyond(level, centre, 2) ** 2) / sum(cut, (plate) => span(plate[1 - axis]));
    }
  }
  return { centre, inertia, shear: (area * energy) / inertia ** 2 };
}

export function ofPlates(
  plates: Plate[],
  isDoublySymmetric: boolean,
  torsion?: Torsion,
): SectionProperties | undefined {
  if (plates.some(([y, z]) => !(span(y) > 0 && span(z) > 0))) return undefined;
  const { constant, modulus } = torsion ?? openTorsion(plates);
  const [alongY, alongZ] = [momentsAlong(plates, 0), momentsAlong(plates, 1)];
  const placed = plates.map(([[left, right], [bottom, top]]) =>
    plate(left - alongY.centre, right - alongY.centre, bottom - alongZ.centre, top - alongZ.centre),
  );
  const fibres = placed.flatMap(cornersOf);
  const extent = (axis: number): number =>
    Math.max(...fibres.map((fibre) => fibre[axis])) -
    Math.min(...fibres.map((fibre) => fibre[axis]));
  const constants = {
    AREA: sum(plates, ([y, z]) => span(y) * span(z)),
    IZZ: alongY.inertia,
    IYY: alongZ.inertia,
    IXX: constant,
    TKY: extent(0),
    TKZ: extent(1),
    SHEARZ: alongY.shear,
    SHEARY: alongZ.shear,
  };
  return { constants, fibres, plates: placed, torsionModulus: modulus, isDoublySymmetric };
}

export function tube(inner: number, radius: number): SectionProperties | undefined {
  if (!(inner >= 0 && radius > inner)) return undefined;
  const inertia = (Math.PI * (radius ** 4 - inner ** 4)) / 4;
  const squared = (inner / radius) ** 2;
  // Cowper's coefficient for ν = 0.
  const shear = 7 / 6 + (10 * squared) / (3 * (1 + squared) ** 2);
  const constants = {
    AREA: Math.PI * (radius ** 2 - inner ** 2),
    IZZ: inertia,
    IYY: inertia,
    IXX: 2 * inertia,
    TKY: 2 * radius,
    TKZ: 2 * radius,
    SHEARZ: shear,
    SHEARY: shear,
  };
  return {
    constants,
    fibres: [],
    plates: [],
    radius,
    innerRadius: inner,
    torsionModulus: (2 * inertia) / radius,
    isDoublySymmetric: true,
  };
}

export function plate(left: number, right: number, bottom: number, top: number): Plate {
  return [
    [left, right],
    [bottom, top],
  ];
}
