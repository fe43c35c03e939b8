import { dot, RADIANS_PER_DEGREE, type Axes, type Vector } from '../linalg/vector';

/** With y this near to global Z, the first and the last turn are about one line. */
const UPRIGHT = 1e-12;

/** THXY, THYZ and THZX in degrees: the turns from which `turnedAxes` makes these axes. */
export function eulerAngles([x, y]: Axes): Vector {
  const level = Math.sqrt(y[0] * y[0] + y[1] * y[1]);
  const [cos, sin] = level > UPRIGHT ? [y[1] / level, -y[0] / level] : [1, 0];
  // Where x and z are after the first two turns.
  const turnedX: Vector = [cos, sin, 0];
  const turnedZ: Vector = [sin * y[2], -cos * y[2], level];
  return [
    Math.atan2(sin, cos) / RADIANS_PER_DEGREE,
    Math.atan2(y[2], level) / RADIANS_PER_DEGREE,
    Math.atan2(-dot(x, turnedZ), dot(x, turnedX)) / RADIANS_PER_DEGREE,
  ];
}
