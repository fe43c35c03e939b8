// AssemblyScript. corner-field.ts lays out the memory. Each lane is one corner of an element.
import { add, all, along, dot2, dot3, mul, sub } from '../../linalg/lanes.as';
import { STATE } from './corner-states.as';

// As MEASURED lists them.
const FIRST = 1;
const SECOND = 2;
const THIRD = 3;
const INTENSITY = 4;
const EQUIVALENT = 5;
const LARGEST = 6;

function invariant(kind: i32, xx: v128, yy: v128, zz: v128, xy: v128): v128 {
  const mean = mul(all(0.5), add(xx, yy));
  const half = sub(xx, mean);
  const squaredRadius = dot2(half, half, xy, xy);
  if (kind === EQUIVALENT) {
    const rise = sub(mean, zz);
    return f32x4.sqrt(dot2(rise, rise, all(3), squaredRadius));
  }
  const radius = f32x4.sqrt(squaredRadius);
  if (kind === LARGEST) return add(f32x4.abs(mean), radius);
  const high = add(mean, radius);
  const low = sub(mean, radius);
  if (kind === FIRST) return f32x4.pmax(high, zz);
  if (kind === SECOND) return f32x4.pmin(high, f32x4.pmax(low, zz));
  if (kind === THIRD) return f32x4.pmin(low, zz);
  return kind === INTENSITY ? sub(f32x4.pmax(high, zz), f32x4.pmin(low, zz)) : xx;
}

function writeKind(
  field: usize,
  end: usize,
  curvatures: usize,
  map: usize,
  kind: i32,
  raises: bool,
): void {
  for (; field < end; field += 16) {
    const xx = along(curvatures, map);
    const yy = along(curvatures, map + 12);
    const zz = along(curvatures, map + 24);
    const xy = along(curvatures, map + 36);
    const values = invariant(kind, xx, yy, zz, xy);
    v128.store(field, raises ? f32x4.pmax(values, v128.load(field)) : values);
    curvatures += STATE;
  }
}

/**
 * The tensor's xx, yy, zz and xy are the four rows of `map` times the curvatures. With `raises`,
 * a larger value in the field stays.
 */
export function writeInvariant(
  field: usize,
  end: usize,
  curvatures: usize,
  map: usize,
  kind: i32,
  raises: bool,
): void {
  // Every frame needs this kind, so it gets a loop of its own, with no branch in it.
  if (kind === LARGEST && !raises) writeKind(field, end, curvatures, map, LARGEST, false);
  else writeKind(field, end, curvatures, map, kind, raises);
}

function stepToNextLane(at: usize): v128 {
  const values = v128.load(at);
  return sub(values, v128.shuffle<f32>(values, values, 1, 2, 3, 0));
}

/** The squared distance between the unit normals at each corner and the next. */
export function writeTurns(field: usize, end: usize, normals: usize): void {
  for (; field < end; field += 16) {
    const x = stepToNextLane(normals);
    const y = stepToNextLane(normals + 16);
    const z = stepToNextLane(normals + 32);
    v128.store(field, dot3(x, y, z, x, y, z));
    normals += STATE;
  }
}

/** The largest of the values times a sign; NaN if any of them is not finite. */
export function largest(field: usize, end: usize, sign: f32): f32 {
  let high = all(-Infinity);
  let faults = all(0);
  for (; field < end; field += 16) {
    const values = mul(v128.load(field), all(sign));
    high = f32x4.pmax(high, values);
    faults = v128.or(faults, sub(values, values));
  }
  high = f32x4.pmax(high, v128.shuffle<f32>(high, high, 2, 3, 0, 1));
  return v128.any_true(faults)
    ? NaN
    : max(f32x4.extract_lane(high, 0), f32x4.extract_lane(high, 1));
}

function tiesAt(field: usize, value: f32, margin: f32): i32 {
  return i32x4.bitmask(f32x4.le(f32x4.abs(sub(v128.load(field), all(value))), all(margin)));
}

export function countTies(field: usize, end: usize, value: f32, margin: f32): i32 {
  let count = 0;
  for (; field < end; field += 16) count += popcnt(tiesAt(field, value, margin));
  return count;
}

/** The address of the tie that has `before` others before it. There must be one. */
export function findTie(field: usize, before: i32, value: f32, margin: f32): usize {
  let ties = tiesAt(field, value, margin);
  while (popcnt(ties) <= before) {
    before -= popcnt(ties);
    field += 16;
    ties = tiesAt(field, value, margin);
  }
  for (; before > 0; before--) ties &= ties - 1;
  return field + 4 * ctz(ties);
}
