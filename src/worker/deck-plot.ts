// The viewport shows a live solve of the open model. A deck may plot some other result.
import type { AnalysisRun } from '../commands/database';
import type { PlotRequest } from '../commands/display';
import type { Folder } from '../commands/folder';
import { readRst, writeRst } from '../formats/rst';
import { areEqual } from '../linalg/equality';
import type { Model } from '../model/model';
import type { DeckPlot } from './deck-protocol';
import { MOST_STUDIED } from './protocol';
import { givesSameResults, haveSameElements } from './same-results';

function haveSameMesh(a: Model, b: Model): boolean {
  return haveSameElements(a, b) && areEqual(a.coordinates, b.coordinates);
}

export function isRecorded({ result }: PlotRequest): boolean {
  return 'recorded' in result && result.recorded !== undefined;
}

/** Whether that analysis of that model gives the plotted result again. */
export function isRepeatable(plot: PlotRequest, model: Model, analysis?: AnalysisRun): boolean {
  const { result, set } = plot;
  if (!analysis || analysis.isSpecial || isRecorded(plot)) return false;
  const hasModes = analysis.kind !== 'static' && analysis.kind !== 'eens';
  const isOfKind = hasModes
    ? result.kind === 'mode' && set >= 0 && set < MOST_STUDIED.modes
    : result.kind === analysis.kind;
  return isOfKind && givesSameResults(result.model, model);
}

export function screenPlot(request: PlotRequest, analysis?: AnalysisRun): DeckPlot {
  const { result, ...plot } = request;
  const hasSets = result.kind === 'mode' || isRecorded(request);
  return { ...plot, set: hasSets ? plot.set : 0, source: 'screen', analysis };
}

/** A file that the deck wrote may since have been written over, so the result gets one of its own. */
export function filedPlot(request: PlotRequest, model: Model, folder: Folder): DeckPlot {
  const { result, ...plot } = request;
  const read = isRecorded(request) && plot.set >= 0 && folder.read(plot.fileName);
  const source = read || writeRst([result]);
  if (!haveSameMesh(readRst(source).model, model)) return { ...plot, source: 'lost' };
  return { ...plot, set: read ? plot.set : 0, source };
}
