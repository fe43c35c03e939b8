// The baseline: MAPDL's way to curvature, in plain JavaScript and for quads alone.
import type { Model } from '../src/model/model';

/** The unit normal of each quad, averaged at the nodes. */
export function nodalNormals({ coordinates: xyz, elements }: Model): Float64Array {
  const normals = new Float64Array(xyz.length);
  const nodes = elements.nodes.items;
  for (let at = 0; at < nodes.length; at += 4) {
    const i = 3 * nodes[at];
    const j = 3 * nodes[at + 1];
    const k = 3 * nodes[at + 2];
    const l = 3 * nodes[at + 3];
    const a = [xyz[k] - xyz[i], xyz[k + 1] - xyz[i + 1], xyz[k + 2] - xyz[i + 2]];
    const b = [xyz[l] - xyz[j], xyz[l + 1] - xyz[j + 1], xyz[l + 2] - xyz[j + 2]];
    const x = a[1] * b[2] - a[2] * b[1];
    const y = a[2] * b[0] - a[0] * b[2];
    const z = a[0] * b[1] - a[1] * b[0];
    const size = Math.sqrt(x * x + y * y + z * z);
    for (let corner = at; corner < at + 4; corner++) {
      normals[3 * nodes[corner]] += x / size;
      normals[3 * nodes[corner] + 1] += y / size;
      normals[3 * nodes[corner] + 2] += z / size;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const size = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    for (let k = at; k < at + 3; k++) normals[k] /= size;
  }
  return normals;
}

/** κ11, κ22 and κ12 at the centre of each quad, from those normals. */
export function averagedCurvatures(model: Model): Float64Array {
  const xyz = model.coordinates;
  const normals = nodalNormals(model);
  const nodes = model.elements.nodes.items;
  const curvatures = new Float64Array((3 * nodes.length) / 4);
  for (let at = 0, out = 0; at < nodes.length; at += 4, out += 3) {
    // The two fundamental forms, in the parameters s and t.
    let ss = 0;
    let st = 0;
    let tt = 0;
    let bendSS = 0;
    let bendST = 0;
    let bendTT = 0;
    for (let axis = 0; axis < 3; axis++) {
      const i = 3 * nodes[at] + axis;
      const j = 3 * nodes[at + 1] + axis;
      const k = 3 * nodes[at + 2] + axis;
      const l = 3 * nodes[at + 3] + axis;
      const rs = xyz[j] - xyz[i] + xyz[k] - xyz[l];
      const rt = xyz[l] - xyz[i] + xyz[k] - xyz[j];
      const ns = normals[j] - normals[i] + normals[k] - normals[l];
      const nt = normals[l] - normals[i] + normals[k] - normals[j];
      ss += rs * rs;
      st += rs * rt;
      tt += rt * rt;
      bendSS += rs * ns;
      bendST += rs * nt + rt * ns;
      bendTT += rt * nt;
    }
    const skew = st / ss;
    const across = tt - skew * st;
    curvatures[out] = bendSS / ss;
    curvatures[out + 1] = (bendTT - skew * bendST + skew * skew * bendSS) / across;
    curvatures[out + 2] = (bendST - 2 * skew * bendSS) / Math.sqrt(ss * across);
  }
  return curvatures;
}
