import { GLOBAL_SYSTEMS, type CoordinateSystem } from '../model/coordinate-systems';

export interface ResultSystem {
  readonly label: string;
  /** When absent, each layer's own axes. */
  readonly system?: CoordinateSystem;
}

export const SYSTEMS = {
  layer: { label: 'Layer axes' },
  global: { label: 'Global axes', system: GLOBAL_SYSTEMS[0] },
  aboutZ: { label: 'Cylindrical about Z', system: GLOBAL_SYSTEMS[1] },
  aboutY: { label: 'Cylindrical about Y', system: GLOBAL_SYSTEMS[5] },
  aboutX: { label: 'Cylindrical about X', system: GLOBAL_SYSTEMS[6] },
  spherical: { label: 'Spherical', system: GLOBAL_SYSTEMS[2] },
} as const satisfies Record<string, ResultSystem>;

export type SystemName = keyof typeof SYSTEMS;

export function resultSystem(choice: SystemName | ResultSystem): ResultSystem {
  return typeof choice === 'string' ? SYSTEMS[choice] : choice;
}
