import { ALL_DOFS, type ElementKind } from '../element';
import { averagedBending } from './averaged-bending';
import { fittedBending } from './fitted-bending';
import { shellGroup } from './shell-group';
import { shellPart } from './solve/shell-part';

const METHODS = { FIT: fittedBending, AVERAGE: averagedBending };

export const shell181: ElementKind = {
  number: 181,
  nodeCounts: [4],
  activeNodes: 4,
  keyOptions: { 1: [1], 3: [2], 5: [1], 8: [1, 2] },
  dofs: () => ALL_DOFS,
  part: shellPart,
  bending: (request) => METHODS[request.model.eensOptions.method](request, shellGroup(request)),
};
