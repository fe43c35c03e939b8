// The design that a run of commands leaves.
import type { AnalysisRun } from '../../commands/database';
import { ELEMENT_TABLES, NODE_TABLES, type Model } from '../../model/model';
import type { DeckPlot, DeckReply } from '../../worker/deck-protocol';
import { studyOf } from '../../worker/protocol';
import { givesSameResults } from '../../worker/same-results';
import { isSameMesh, sourceUnitsOf, type Design } from '../design';
import { withoutResultFile } from '../outdated';
import { withUnits } from '../source-units';
import { lastingDiagnostics, showsStoredPlot } from './deck-warnings';

/** A shape makes its mesh anew at every change, which would leave these on the wrong numbers. */
const OF_MESH: readonly string[] = [
  ...['nodeIds', 'coordinates', 'elements', 'elementTypes', 'couplings'],
  ...NODE_TABLES,
  ...ELEMENT_TABLES,
];

/** A result file is always shown in the sheet's view, which draws beams too. */
function kindOf({ model: { elements, elementTypes }, resultFile }: Design): Design['kind'] {
  const isShell = (type: number): boolean =>
    elementTypes.get(type)?.name.startsWith('SHELL') === true;
  return resultFile || [...new Set(elements.types)].some(isShell) ? 'sheet' : 'frame';
}

function solvedLive(design: Design): Design {
  if (!design.resultFile) return design;
  if (!showsStoredPlot(design)) return withoutResultFile(design);
  const analysis = design.model.supports.size > 0 ? 'static' : undefined;
  return { ...design, resultFile: undefined, analysis };
}

function unreleased({ holding }: Design): Design['holding'] {
  return holding && { ...holding, isReleased: false };
}

function withAnalysis(design: Design, run: AnalysisRun): Design {
  return {
    ...solvedLive(design),
    analysis: run.kind === 'eens' ? undefined : run.kind,
    study: studyOf(run),
    holding: unreleased(design),
    lesson: undefined,
    elementTable: undefined,
  };
}

function withChanges(design: Design, changes: Partial<Model>): Design {
  const model = { ...design.model, ...changes };
  const parts = Object.keys(changes);
  const labelled = {
    ...design,
    model,
    sourceUnits: sourceUnitsOf(design),
    scope: model.components.has(design.scope ?? '') ? design.scope : undefined,
  };
  if (givesSameResults(design.model, model)) return labelled;
  const edited = {
    ...solvedLive(labelled),
    ...{ lesson: undefined, elementTable: undefined },
    ...(parts.some((part) => OF_MESH.includes(part)) && { shape: undefined }),
    ...(!isSameMesh(model, design.model) && { probes: [], line: undefined }),
    ...(changes.coordinates && { fit: (design.fit ?? 0) + 1 }),
  };
  if (kindOf(edited) === 'frame') return edited;
  // A sheet is solved once it has supports, and is otherwise taken to be bent.
  const isNewSheet = design.kind === 'frame';
  if (model.supports.size > 0 && (isNewSheet || changes.supports)) {
    return { ...edited, analysis: edited.analysis ?? 'static', holding: unreleased(design) };
  }
  return isNewSheet ? { ...edited, analysis: undefined } : edited;
}

function withPlot(design: Design, { source, analysis, table }: DeckPlot): Design {
  if (source === 'lost') return design;
  if (typeof source !== 'string') {
    return { ...design, resultFile: source, analysis: undefined, elementTable: table };
  }
  const isOther = analysis && (design.resultFile || analysis.kind !== (design.analysis ?? 'eens'));
  const shown = isOther ? withAnalysis(design, analysis) : design;
  return table === shown.elementTable ? shown : { ...shown, elementTable: table };
}

/** The same object if the run has changed nothing. */
export function designAfter(before: Design, reply: DeckReply, isDeck: boolean): Design {
  const { changes, analysis, units, display } = reply;
  let design = Object.keys(changes).length > 0 ? withChanges(before, changes) : before;
  if (analysis) design = withAnalysis(design, analysis);
  if (units) design = withUnits(design, units);
  if (display.plot) design = withPlot(design, display.plot);
  if (display.viewpoint) design = { ...design, fit: (design.fit ?? 0) + 1 };
  if (design === before && display.plot?.source !== 'lost') return before;
  const diagnostics = lastingDiagnostics(before, design, reply, isDeck);
  return { ...design, kind: kindOf(design), diagnostics };
}
