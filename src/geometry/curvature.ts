/** A surface that turns more than this across one element is not resolved by its mesh. */
export const MOST_TURN_DEGREES = 15;
