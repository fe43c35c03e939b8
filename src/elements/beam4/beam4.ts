import type { ElementKind } from '../element';
import { matrixToGlobal } from './axes';
import { beamOf } from './beam';
import { localStiffness } from './stiffness';

export const beam4: ElementKind = {
  number: 4,
  nodeCounts: [2, 3],
  activeNodes: 2,
  // KEYOPT(6) only prints the member forces.
  keyOptions: { 6: [1] },
  stiffness(model, element) {
    const beam = beamOf(model, element);
    return matrixToGlobal(beam.axes, localStiffness(beam));
  },
};
