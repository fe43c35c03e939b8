// AssemblyScript: the arithmetic of polynomial-fit.ts.
// A row is 16 doubles: the terms of the polynomial at one point, and then that point's height.
import { at, plusProduct } from '../../linalg/doubles.as';
import { along, BEND, NORMAL, SPACING, U, V } from './chart.as';
import { MOST_MEMBERS } from './neighbourhood.as';

const ROW: usize = 128;
/** A fit holds a matrix and its first diagonal, then a weight and a row for each member. */
const WEIGHTS: usize = 17 * ROW;
const ROWS: usize = WEIGHTS + 8 * MOST_MEMBERS;
/** A term of which less than this share is new, beside the terms before it, is left out. */
const LEAST_NEW_SHARE = 1e-5;
/** 1 / d⁴, for the distance d in reaches at which a point is remote. */
const PER_REMOTE = 1 / 256.0;
/** A bit for each term that is a derivative. Only their rows of the inverse are wanted. */
const DERIVATIVE_TERMS = 0b111110;

function storePair(doubles: usize, index: usize, first: f64, second: f64): void {
  v128.store(doubles + 8 * index, f64x2(first, second));
}

/** 1, u, v, u²/2, uv, v²/2, then the cubic and quartic terms, then the height. */
function storeRow(row: usize, size: i32, u: f64, v: f64, height: f64): void {
  const uu = 0.5 * u * u;
  const uv = u * v;
  const vv = 0.5 * v * v;
  storePair(row, 0, 1, u);
  storePair(row, 2, v, uu);
  storePair(row, 4, uv, vv);
  if (size === 6) {
    storePair(row, 6, height, 0);
    return;
  }
  storePair(row, 6, uu * u, uv * u);
  storePair(row, 8, vv * u, vv * v);
  storePair(row, 10, uu * uu, uu * uv);
  storePair(row, 12, uu * vv, uv * vv);
  storePair(row, 14, vv * vv, height);
}

/**
 * Writes the row and the weight of each member. Along each principal direction the projection is
 * stretched to the chord c. A circle's height is then exactly κ c² / 2, where over the projection
 * it is a square root that no polynomial follows far.
 */
export function sample(
  fit: usize,
  chart: usize,
  offsets: usize,
  size: i32,
  from: usize,
  to: usize,
  perSquaredReach: f64,
): void {
  const rows = fit + ROWS;
  const cos = at(chart, BEND + 2);
  const sin = at(chart, BEND + 3);
  const perU = 1 / at(chart, SPACING);
  const perV = 1 / at(chart, SPACING + 1);
  const bends = v128.load(chart + 8 * BEND);
  const one = f64x2.splat(1);
  for (let member = from; member < to; member++) {
    const flatU = along(chart, U, offsets, member);
    const flatV = along(chart, V, offsets, member);
    const height = along(chart, NORMAL, offsets, member);
    const flat = f64x2(cos * flatU + sin * flatV, cos * flatV - sin * flatU);
    const squaredCosines = f64x2.sub(one, f64x2.mul(bends, f64x2.splat(0.5 * height)));
    const chords = f64x2.div(flat, f64x2.sqrt(f64x2.pmax(squaredCosines, f64x2.splat(0.25))));
    const first = f64x2.extract_lane(chords, 0);
    const second = f64x2.extract_lane(chords, 1);
    storePair(
      rows + ROW * member,
      0,
      (cos * first - sin * second) * perU,
      (sin * first + cos * second) * perV,
    );
    store<f64>(rows + ROW * member, height, 16);
  }
  // As two short loops, the processor overlaps the roots and divisions of several members.
  for (let member = from; member < to; member++) {
    const row = rows + ROW * member;
    const u = at(row, 0);
    const v = at(row, 1);
    storeRow(row, size, u, v, at(row, 2));
    // What the polynomial leaves out grows with distance, and the faster the higher its degree.
    const distance = (u * u + v * v) * perSquaredReach;
    const growth = (1 + distance) * (1 + distance);
    // The far end of a much larger face, such as a flat beside a fillet, has no say.
    const remoteness = distance * distance * PER_REMOTE;
    const doubt = (size === 6 ? growth : growth * growth) * (1 + remoteness * remoteness);
    store<f64>(fit + WEIGHTS + 8 * member, 1 / doubt);
  }
}

/** Two rows of a symmetric matrix from column j on, and their mirror image. */
function storeMirrored(matrix: usize, i: usize, j: usize, upper: v128, lower: v128): void {
  v128.store(matrix + ROW * i + 8 * j, upper);
  v128.store(matrix + ROW * i + 8 * j, lower, ROW);
  v128.store(matrix + ROW * j + 8 * i, v128.shuffle<f64>(upper, lower, 0, 2));
  v128.store(matrix + ROW * j + 8 * i, v128.shuffle<f64>(upper, lower, 1, 3), ROW);
}

/** The 4×4 block of XᵀWX at row i and column j. */
function formBlock(matrix: usize, count: usize, i: usize, j: usize): void {
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;
  for (let member: usize = 0; member < count; member++) {
    const row = matrix + ROWS + ROW * member;
    const weight = v128.load64_splat(matrix + WEIGHTS + 8 * member);
    const left = f64x2.mul(weight, v128.load(row + 8 * j));
    const right = f64x2.mul(weight, v128.load(row + 8 * j, 16));
    let term = v128.load64_splat(row + 8 * i);
    left0 = plusProduct(left0, term, left);
    right0 = plusProduct(right0, term, right);
    term = v128.load64_splat(row + 8 * i, 8);
    left1 = plusProduct(left1, term, left);
    right1 = plusProduct(right1, term, right);
    term = v128.load64_splat(row + 8 * i, 16);
    left2 = plusProduct(left2, term, left);
    right2 = plusProduct(right2, term, right);
    term = v128.load64_splat(row + 8 * i, 24);
    left3 = plusProduct(left3, term, left);
    right3 = plusProduct(right3, term, right);
  }
  storeMirrored(matrix, i, j, left0, left1);
  storeMirrored(matrix, i, j + 2, right0, right1);
  storeMirrored(matrix, i + 2, j, left2, left3);
  storeMirrored(matrix, i + 2, j + 2, right2, right3);
}

function addPair(row: usize, pair: usize, factor: v128, source: v128): void {
  v128.store(row + 16 * pair, plusProduct(v128.load(row + 16 * pair), factor, source));
}

/** One step of Gauss–Jordan inversion in place. A `perPivot` of 0 leaves the term out. */
function eliminate(matrix: usize, size: i32, term: i32, perPivot: f64): void {
  const pivotRow = matrix + ROW * term;
  const scale = f64x2.splat(-perPivot);
  const pair0 = f64x2.mul(scale, v128.load(pivotRow));
  const pair1 = f64x2.mul(scale, v128.load(pivotRow, 16));
  const pair2 = f64x2.mul(scale, v128.load(pivotRow, 32));
  const pair3 = f64x2.mul(scale, v128.load(pivotRow, 48));
  const pair4 = f64x2.mul(scale, v128.load(pivotRow, 64));
  const pair5 = f64x2.mul(scale, v128.load(pivotRow, 80));
  const pair6 = f64x2.mul(scale, v128.load(pivotRow, 96));
  const pair7 = f64x2.mul(scale, v128.load(pivotRow, 112));
  // A bit for each row that is still wanted.
  const later = (2 << size) - (2 << term);
  for (let rest = (later | DERIVATIVE_TERMS) & ~(1 << term); rest !== 0; rest &= rest - 1) {
    const row = matrix + ROW * ctz(rest);
    const entry = at(row, term);
    const factor = f64x2.splat(entry);
    addPair(row, 0, factor, pair0);
    addPair(row, 1, factor, pair1);
    addPair(row, 2, factor, pair2);
    addPair(row, 3, factor, pair3);
    if (size > 6) {
      addPair(row, 4, factor, pair4);
      addPair(row, 5, factor, pair5);
      addPair(row, 6, factor, pair6);
      addPair(row, 7, factor, pair7);
    }
    store<f64>(row + 8 * term, -entry * perPivot);
  }
  if (((DERIVATIVE_TERMS >> term) & 1) === 0) return;
  for (let pair = pivotRow; pair < pivotRow + 8 * size; pair += 16) {
    v128.store(pair, f64x2.mul(v128.load(pair), f64x2.splat(perPivot)));
  }
  store<f64>(pivotRow + 8 * term, perPivot);
}

/**
 * Forms and inverts the normal equations. Rows 1 to 5 of the matrix become those of the inverse,
 * and row `size` the coefficients, negated. `allowed` and the result have a bit for each term.
 */
export function solve(matrix: usize, size: i32, count: usize, allowed: i32): i32 {
  for (let i = 0; i <= size; i += 4) {
    for (let j = 0; j <= i; j += 4) formBlock(matrix, count, i, j);
  }
  const diagonal = matrix + 16 * ROW;
  for (let term = 0; term < size; term++) store<f64>(diagonal + 8 * term, at(matrix, 17 * term));
  let kept = 0;
  for (let term = 0; term < size; term++) {
    const pivot = at(matrix, 17 * term);
    const isKept = (allowed >> term) & 1 && pivot > LEAST_NEW_SHARE * at(diagonal, term);
    eliminate(matrix, size, term, isKept ? 1 / pivot : 0);
    if (isKept) kept |= 1 << term;
  }
  return kept;
}

function pairProduct(a: usize, b: usize, offset: usize): v128 {
  return f64x2.mul(v128.load(a + offset), v128.load(b + offset));
}

function sixProducts(a: usize, b: usize, offset: usize): v128 {
  const four = f64x2.add(pairProduct(a, b, offset), pairProduct(a, b, offset + 16));
  return f64x2.add(four, pairProduct(a, b, offset + 32));
}

/** The sum over the terms of a row, without its height, times some factors. */
function combined(row: usize, factors: usize, size: i32): f64 {
  let pairs = sixProducts(row, factors, 0);
  let last: f64 = 0;
  if (size > 6) {
    pairs = f64x2.add(
      pairs,
      f64x2.add(sixProducts(row, factors, 48), pairProduct(row, factors, 96)),
    );
    last = at(row, 14) * at(factors, 14);
  }
  return f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1) + last;
}

export function squaredMisfit(matrix: usize, size: i32, from: usize, to: usize): f64 {
  let sum: f64 = 0;
  for (let row = matrix + ROWS + ROW * from; row < matrix + ROWS + ROW * to; row += ROW) {
    const misfit = at(row, size) + combined(row, matrix + ROW * size, size);
    sum += misfit * misfit;
  }
  return sum;
}

/** How much a member's height counts in the coefficient of a term. */
export function influence(fit: usize, size: i32, term: i32, member: usize): f64 {
  return at(fit + WEIGHTS, member) * combined(fit + ROWS + ROW * member, fit + ROW * term, size);
}

export function squaredInfluences(fit: usize, size: i32, term: i32, count: usize): f64 {
  let sum: f64 = 0;
  for (let member: usize = 0; member < count; member++) {
    const share = influence(fit, size, term, member);
    sum += share * share;
  }
  return sum;
}
