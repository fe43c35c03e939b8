import { warning, type Diagnostic } from './diagnostics';
import type { Material } from './model';
import { unitFactor } from './unit-sets';
import { GRAVITY } from './units';

/** Young's modulus in pascals and density in kg/m³. */
const COMMON_MATERIALS = [
  { name: 'steel', modulus: 2.05e11, density: 7850 },
  { name: 'aluminium or glass', modulus: 7e10, density: 2600 },
  { name: 'concrete', modulus: 3e10, density: 2450 },
];

/** The usual sets of units: each one's force in newtons and length in metres. */
const USUAL_UNITS = (['SI', 'KPA', 'MPA', 'GPA', 'BIN', 'KSI', 'BFT', 'KSF'] as const).map(
  (set) => [unitFactor('force', set, 'SI'), unitFactor('length', set, 'SI')],
);
const METRIC_GRAVITY = GRAVITY / 1000;

function isNear(value: number, typical: number, share: number): boolean {
  return Math.abs(value / typical - 1) < share;
}

/** A deck has no units, but the modulus of a common material gives them away, and so its density. */
export function densityWarnings(id: number, { EX = 0, DENS = 0 }: Material): Diagnostic[] {
  for (const { name, modulus, density } of COMMON_MATERIALS) {
    for (const [force, length] of USUAL_UNITS) {
      if (!isNear(EX, (modulus * length ** 2) / force, 0.2)) continue;
      // Kilograms are right with newtons and metres, and with kN, millimetres and milliseconds.
      const mistaken = [
        { what: 'as a weight', value: (density * METRIC_GRAVITY * length ** 3) / force },
        {
          what: 'in kilograms',
          value: [1, 1e6].includes(force / length) ? NaN : density * length ** 3,
        },
      ].find(({ value }) => isNear(DENS, value, 0.1));
      if (!mistaken) continue;
      const expected = Number(((density * length ** 4) / force).toPrecision(2));
      const message =
        `DENS of material ${id} looks like the density of ${name}, but ${mistaken.what}. Beside ` +
        `this EX, its mass per volume would be about ${expected}. Weight and inertia follow DENS as given.`;
      return [warning(message)];
    }
  }
  return [];
}
