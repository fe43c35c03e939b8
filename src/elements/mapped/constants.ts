// From the real constants of a mapped type to those of the type that it runs as.
import { withBeamConstants, type BeamConstants } from '../../model/beam-section';
import { checkPositive } from '../../model/checks';
import { InputError } from '../../model/diagnostics';
import type { MappedName } from '../../model/model';
import type { BeamShape } from '../../model/section-shapes';

export interface Stock {
  readonly values: readonly number[];
  readonly shape?: BeamShape;
}

/** A real set, read by the places of its constants from 1. */
class Given {
  private readonly unread: Set<number>;

  constructor(
    private readonly values: readonly number[],
    readonly name: string,
  ) {
    this.unread = new Set(values.map((_, k) => k + 1));
  }

  at(place: number): number {
    this.unread.delete(place);
    return this.values[place - 1] ?? 0;
  }

  /** These must be blank, or repeat a value. */
  repeats(places: readonly number[], value: number, what: string, size = value): void {
    const place = places.find((k) =>
      [0, value].every((allowed) => Math.abs(this.at(k) - allowed) > 1e-9 * Math.abs(size)),
    );
    if (place) {
      throw new InputError(
        `Constant ${place} of ${this.name} gives ${what}, which Camber does not support.`,
      );
    }
  }

  checkAllRead(): void {
    const place = [...this.unread].find((k) => this.at(k) !== 0);
    if (place) throw new InputError(`Camber does not support constant ${place} of ${this.name}.`);
  }
}

function beam(constants: Partial<BeamConstants>): Stock {
  return withBeamConstants({ values: [] }, constants);
}

function planeBeam(given: Given): Stock {
  const [AREA, IZZ, TKY, SHEARZ, ISTRN, ADDMAS] = [1, 2, 3, 4, 5, 6].map((k) => given.at(k));
  // Nothing bends out of the plane, so IYY and TKZ only have to be plausible.
  return beam({ AREA, IZZ, IYY: IZZ, TKY, TKZ: TKY && AREA / TKY, SHEARZ, ISTRN, ADDMAS });
}

function uniformBeam(given: Given): Stock {
  const first = [1, 2, 3, 4, 5, 6].map((k) => given.at(k));
  const [AREA, IZZ, IYY, toZ, toY, IXX] = first;
  first.forEach((value, k) => given.repeats([7 + k], value, 'a taper'));
  given.repeats([13, 14, 15, 16, 17, 18, 31, 32, 33, 34], 0, 'an offset', Math.sqrt(AREA));
  given.repeats([21, 23], toZ, 'faces at unequal distances from the centroid');
  given.repeats([22, 24], toY, 'faces at unequal distances from the centroid');
  // These only serve its printed stresses.
  for (let place = 25; place <= 52; place++) if (place <= 30 || place >= 37) given.at(place);
  const [SHEARZ, SHEARY, THETA, ISTRN, ADDMAS] = [19, 20, 53, 54, 55].map((k) => given.at(k));
  return beam({
    AREA,
    IZZ,
    IYY,
    TKZ: 2 * toZ,
    TKY: 2 * toY,
    IXX,
    SHEARZ,
    SHEARY,
    THETA,
    ISTRN,
    ADDMAS,
  });
}

function pipe(given: Given): Stock {
  const outer = checkPositive(`OD of ${given.name}`, given.at(1)) / 2;
  const wall = checkPositive(`TKWALL of ${given.name}`, given.at(2));
  if (wall > outer * (1 + 1e-9)) {
    throw new InputError(`TKWALL of ${given.name} is over half its OD.`);
  }
  given.repeats([3, 4, 5], 1, 'a stress or flexibility factor');
  const shape: BeamShape =
    wall < outer
      ? { shape: 'CTUBE', dimensions: [outer - wall, outer] }
      : { shape: 'CSOLID', dimensions: [outer] };
  return { ...beam({ SHEARZ: 2, SHEARY: 2, SPIN: given.at(12) }), shape };
}

function shell(given: Given): Stock {
  given.repeats([2, 3, 4], given.at(1), 'a varying thickness');
  return { values: [given.at(1)] };
}

function elasticShell(given: Given): Stock {
  given.repeats([7], 1, 'a ratio of bending stiffness');
  return shell(given);
}

const READERS: Readonly<Partial<Record<MappedName, (given: Given) => Stock>>> = {
  BEAM3: planeBeam,
  BEAM44: uniformBeam,
  PIPE16: pipe,
  SHELL63: elasticShell,
  SHELL93: shell,
};

/** Whether the type has real constants. The newer beams have a section in their place. */
export function takesConstants(name: MappedName): boolean {
  return name in READERS;
}

export function stockFromConstants(name: MappedName, id: number, values: readonly number[]): Stock {
  const given = new Given(values, `real set ${id} (${name})`);
  const stock = READERS[name]?.(given) ?? { values: [] };
  given.checkAllRead();
  return stock;
}

/** From A, Iyy, Iyz, Izz, Iw, J, the centroid, the shear centre and the two depths of an ASEC. */
export function stockFromSection(values: readonly number[]): Stock {
  const [AREA, IYY, , IZZ, , IXX, , , , , TKZ = 0, TKY = 0] = values;
  return beam({ AREA, IYY, IZZ, IXX, TKZ, TKY, SHEARZ: 1, SHEARY: 1 });
}
