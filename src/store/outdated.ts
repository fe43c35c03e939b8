// Results that came with a model, from a file or a deck, hold only for that model.
import { warning } from '../model/diagnostics';
import { givesSameResults } from '../worker/same-results';
import type { Design } from './design';

const RESULTS_DROPPED = warning(
  'These are no longer the results of the file, but Camber’s own for its model as it now is. Check ' +
    'the supports and loads, since a result file may not hold them all. Undo brings the file’s results back.',
);

export function withoutResultFile(design: Design): Design {
  const { analysis = 'static', diagnostics } = design;
  return {
    ...design,
    resultFile: undefined,
    analysis,
    diagnostics: [RESULTS_DROPPED, ...diagnostics],
  };
}

/** The next design, less any results that its edit has left behind. */
export function withoutOutdated(before: Design, after: Design): Design {
  const keepsFile = after.resultFile !== undefined && after.resultFile === before.resultFile;
  const keepsTable = after.elementTable !== undefined && after.elementTable === before.elementTable;
  if (!(keepsFile || keepsTable) || givesSameResults(before.model, after.model)) return after;
  return {
    ...(keepsFile ? withoutResultFile(after) : after),
    ...(keepsTable && { elementTable: undefined }),
  };
}
