import { addScaled, boundingDiagonal } from '../../linalg/vector';
import { DIAGRAMS, type Curve, type Diagram } from '../../results/diagrams';
import type { ScreenPoint } from '../camera-store';
import type { Scene } from './scene';
import { heading, polyline, step, type InkName } from './sketch';

/** The largest value is drawn this share of the frame's size from its member. What is even along a member takes less. */
const REACH = { moment: 0.1, shear: 0.07, torsion: 0.04, axial: 0.025 };
/** A value below this share of the largest gets no label. */
const LEAST_LABELLED = 0.004;
const MOST_LABELLED_CURVES = 120;

export function drawDiagram(scene: Scene, { name, curves, largest }: Diagram): void {
  const { model, sketch, units } = scene;
  const { quantity, isSigned } = DIAGRAMS[name];
  const perValue = (REACH[name] * boundingDiagonal(model.coordinates)) / largest;
  const sideOf = ({ sides }: Curve): Curve['start'] =>
    sides.length > 1 && scene.way(sides[0])[1] < 0.5 * scene.way(sides[1])[1] ? sides[1] : sides[0];
  const pointOn = (curve: Curve, xi: number, value: number): ScreenPoint =>
    scene.at(addScaled(addScaled(curve.start, curve.along, xi), sideOf(curve), value * perValue));
  const inkOf = (value: number): InkName => (isSigned && value > 0 ? 'tension' : 'diagram');

  for (const curve of curves) {
    for (const sign of isSigned ? [1, -1] : [0]) {
      if (sign !== 0 && curve.points.every(({ value }) => value * sign <= 0)) continue;
      const points = curve.points.map(({ xi, value }) =>
        pointOn(curve, xi, value * sign < 0 ? 0 : value),
      );
      sketch.path(inkOf(sign), polyline([pointOn(curve, 0, 0), ...points, pointOn(curve, 1, 0)]));
    }
  }

  const peaks = curves.slice(0, MOST_LABELLED_CURVES).flatMap((curve) => {
    const { value } = curve.peaks[0];
    const isEven = curve.peaks.every((peak) => Math.abs(peak.value - value) <= 1e-6 * largest);
    return (isEven ? [{ xi: 0.5, value }] : curve.peaks).map((peak) => ({ ...peak, curve }));
  });
  for (const { curve, xi, value } of peaks.sort((a, b) => Math.abs(b.value) - Math.abs(a.value))) {
    if (Math.abs(value) < LEAST_LABELLED * largest) break;
    const tip = pointOn(curve, xi, value);
    const [outward] = heading(pointOn(curve, xi, 0), tip);
    const [inward] = heading(pointOn(curve, xi, 0), pointOn(curve, 0.5, 0));
    const text = units.bare(isSigned ? value : Math.abs(value), quantity, value, 4);
    const isOnMember = name === 'axial' && xi === 0.5;
    if (isOnMember) {
      sketch.label(inkOf(value), text, pointOn(curve, xi, value / 2), [0, 0], outward);
    } else sketch.label(inkOf(value), text, tip, outward, step(outward, inward, 1.3));
  }
}
