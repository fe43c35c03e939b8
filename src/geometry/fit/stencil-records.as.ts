// AssemblyScript: writes the parts of the record that stencils.ts describes.
import { at } from '../../linalg/doubles.as';
import { along, SPACING, U, V } from './chart.as';
import { influence } from './polynomial-fit.as';

/** The weights are mixed so that, within the plane, they give exactly the axes of the chart. */
export function writeTangents(
  entries: usize,
  nodes: usize,
  chart: usize,
  fit: usize,
  size: i32,
  count: usize,
  offsets: usize,
): void {
  let ux: f64 = 0;
  let uy: f64 = 0;
  let vx: f64 = 0;
  let vy: f64 = 0;
  for (let member: usize = 1; member < count; member++) {
    const entry = entries + 12 * (member - 1);
    const onU = influence(fit, size, 1, member);
    const onV = influence(fit, size, 2, member);
    const x = along(chart, U, offsets, member);
    const y = along(chart, V, offsets, member);
    store<u32>(entry, load<u32>(nodes + 4 * member));
    store<f32>(entry, f32(onU), 4);
    store<f32>(entry, f32(onV), 8);
    ux += onU * x;
    uy += onU * y;
    vx += onV * x;
    vy += onV * y;
  }
  const perArea = 1 / (ux * vy - uy * vx);
  for (let entry = entries; entry < entries + 12 * (count - 1); entry += 12) {
    const onU = f64(load<f32>(entry, 4));
    const onV = f64(load<f32>(entry, 8));
    store<f32>(entry, f32((vy * onU - uy * onV) * perArea), 4);
    store<f32>(entry, f32((ux * onV - vx * onU) * perArea), 8);
  }
}

/** A place that is left over in the last group gets the centre, and keeps its weights of 0. */
export function writeCurvatures(
  groups: usize,
  nodes: usize,
  chart: usize,
  fit: usize,
  size: i32,
  count: usize,
): void {
  const perU = 1 / at(chart, SPACING);
  const perV = 1 / at(chart, SPACING + 1);
  v128.store(groups + 64 * ((count - 2) >> 2), v128.load32_splat(nodes));
  for (let member: usize = 1; member < count; member++) {
    const place = groups + 64 * ((member - 1) >> 2) + 4 * ((member - 1) & 3);
    const uu = influence(fit, size, 3, member);
    const uv = influence(fit, size, 4, member);
    const vv = influence(fit, size, 5, member);
    store<u32>(place, load<u32>(nodes + 4 * member));
    store<f32>(place, f32(uu * perU * perU), 16);
    store<f32>(place, f32(uv * perU * perV), 32);
    store<f32>(place, f32(vv * perV * perV), 48);
  }
}
