/** A surface that turns more than this across one element is not resolved by its mesh. */
export const MOST_TURN_DEGREES = 15;

/** The margin passes a regular mesh of exactly that angle, whatever its rounding. */
export function isResolved(turnDegrees: number): boolean {
  return turnDegrees < MOST_TURN_DEGREES + 0.01;
}
