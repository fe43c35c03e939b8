import { axesAbout, cross, GLOBAL_AXES, length, type Axes, type Vector } from '../linalg/vector';

export interface System {
  readonly label: string;
  /** What `RSYS` calls it. */
  readonly rsys: readonly string[];
  /** Its axes at a position; when absent, each element's own. */
  readonly axesAt?: (position: Vector) => Axes;
}

/** Radial, hoop and axial. On the axis itself any radial direction serves. */
function cylindrical(axis: Vector): (position: Vector) => Axes {
  return (position) => axesAbout(axis, length(cross(axis, position)) > 0 ? position : undefined);
}

const [X, Y, Z] = GLOBAL_AXES;

export const SYSTEMS = {
  element: { label: 'Element axes', rsys: ['SOLU', 'LSYS'] },
  global: { label: 'Global axes', rsys: ['0'], axesAt: () => GLOBAL_AXES },
  aboutZ: { label: 'Cylindrical about Z', rsys: ['1'], axesAt: cylindrical(Z) },
  aboutY: { label: 'Cylindrical about Y', rsys: ['5'], axesAt: cylindrical(Y) },
  aboutX: { label: 'Cylindrical about X', rsys: ['6'], axesAt: cylindrical(X) },
} as const satisfies Record<string, System>;

export type SystemName = keyof typeof SYSTEMS;
