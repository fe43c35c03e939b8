// The files that other programs take, in the units of the design's source.
import { evaluateEens } from '../analysis/eens';
import { solveStatic } from '../analysis/solve/static';
import type { Result } from '../analysis/result';
import type { DeckAnalysis } from '../formats/deck';
import { readRst } from '../formats/rst';
import { WRITERS, type Writer } from '../formats/writers';
import { InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { APP_UNITS, convertModel, UNIT_SETS, type UnitSetName } from '../model/unit-sets';
import type { ModelExportName } from './deck-export-names';
import { encodeLines } from './deck-folder';
import type { Setup } from './deck-protocol';
import { analysedModel, analysisOf } from './deck-setup';
import { findModes } from './find-modes';

export interface ModelExport {
  readonly name: ModelExportName;
  readonly model: Model;
  readonly setup: Setup;
  readonly units: UnitSetName;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** Where MAPDL will give another answer than Camber. */
  readonly warnings: readonly Diagnostic[];
}

function solved(model: Model, { kind, ...study }: DeckAnalysis): readonly Result[] {
  if (kind === 'eens') return [evaluateEens(model)];
  if (kind === 'static') return [solveStatic(model)];
  return findModes(model, kind, study).found.modes;
}

function resultsOf(model: Model, analysis: DeckAnalysis, { resultFile }: Setup): readonly Result[] {
  const results = resultFile ? readRst(resultFile).results : solved(model, analysis);
  if (results.length === 0) throw new InputError('This model has no result to write.');
  return results;
}

/** Which results each file holds. */
const HELD: Record<ModelExportName, 'none' | 'all' | 'in view'> = {
  ...({ deck: 'none', archive: 'none', rst: 'all' } as const),
  ...({ ist: 'in view', vtu: 'in view', csv: 'in view' } as const),
};

export function exportModel({ name, model: open, setup, units }: ModelExport): Exported {
  if (name === 'rst' && setup.resultFile) return { bytes: setup.resultFile, warnings: [] };
  const model = convertModel(analysedModel(open, setup), APP_UNITS, units);
  const analysis = analysisOf(setup);
  const all = HELD[name] === 'none' ? [] : resultsOf(model, analysis, setup);
  const set = Math.min(setup.set, all.length - 1);
  const results = HELD[name] === 'in view' ? [all[set]] : all;
  const content = { model, analysis, results, units: UNIT_SETS[units].names.at(0) };
  const writer: Writer = WRITERS[name];
  const written = writer.write(content);
  return {
    bytes: written instanceof Uint8Array ? written : encodeLines(written),
    warnings: writer.remarks?.(content) ?? [],
  };
}
