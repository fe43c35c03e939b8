// Runs the analysis that a frame's settings ask for. A frame that is being drawn often has no
// answer, so that is an outcome here and not an error.
import { sweepSpeeds } from '../analysis/solve/campbell';
import { braced, planeNormals, planeNote, solveInPlane } from '../analysis/solve/plane';
import { missingSupports } from '../analysis/solve/remedy';
import type { Solver } from '../analysis/solve/solver';
import type { Mode, ModeSet, StaticResult } from '../analysis/result';
import { divideBeams, type Divided } from '../editing/divide';
import { diagnosticOf, InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { Unsolved } from '../results/frame-summary';
import { summariseModes, type ModeSummary } from '../results/mode-summary';
import { findModes } from './find-modes';
import {
  isBraced,
  solvesLoads,
  usualDivisions,
  type FrameAnalysis,
  type FrameStudy,
} from './protocol';

export interface Studied {
  /** With any bracing of a plane frame. */
  readonly held: Model;
  readonly loaded?: StaticResult;
  /** Of the divided frame, or the motion of a mechanism. */
  readonly modes: readonly Mode[];
  readonly summary?: ModeSummary | Unsolved;
  readonly divided?: Divided;
  readonly diagnostics: readonly Diagnostic[];
}

const SWEEP_STEPS = 12;

/** The user never sees the pieces, so a message names the member that they are of. */
function inUsersNumbers(
  diagnostic: Diagnostic,
  { nodeOrigins, elementOrigins }: Divided,
): Diagnostic {
  const { severity, message, node = 0, element = 0 } = diagnostic;
  const [ofNode, ofPiece] = [nodeOrigins.get(node), elementOrigins.get(element)];
  if (ofNode !== undefined) {
    return {
      severity,
      element: ofNode,
      message: message.replace(new RegExp(`node ${node}\\b`, 'i'), `a point of element ${ofNode}`),
    };
  }
  if (ofPiece === undefined) return { ...diagnostic, motion: undefined };
  return {
    severity,
    element: ofPiece,
    message: message.replace(`lement ${element} `, `lement ${ofPiece} `),
  };
}

function summarisedModes(
  model: Model,
  analysis: ModeSet['analysis'],
  study: FrameStudy,
  solver: Solver,
): [ModeSet, ModeSummary] {
  const { found, request } = findModes(model, analysis, study, solver);
  const isSpinning = found.modes.some(({ direction = 'none' }) => direction !== 'none');
  const campbell = isSpinning
    ? sweepSpeeds(model, { ...request, steps: SWEEP_STEPS }, solver)
    : undefined;
  return [found, summariseModes(found, campbell)];
}

function unsolved(error: unknown, held: Model, reword = (fault: Diagnostic) => fault): Studied {
  if (!(error instanceof InputError)) throw error;
  const fault = reword(diagnosticOf(error));
  return { held, modes: [], summary: { kind: 'unsolved', fault }, diagnostics: [fault] };
}

export function studyFrame(
  model: Model,
  analysis: FrameAnalysis,
  study: FrameStudy,
  solver: Solver,
): Studied {
  if (model.elements.ids.length === 0) {
    return { held: model, modes: [], summary: { kind: 'unsolved' }, diagnostics: [] };
  }
  const isPlane = isBraced(analysis, study);
  const normals = isPlane ? planeNormals(model) : [];
  let normal: number | undefined = normals.at(0);
  let loaded: StaticResult | undefined;
  if (solvesLoads(analysis, study)) {
    try {
      ({ result: loaded, normal } = solveInPlane(model, normals, solver));
    } catch (error) {
      const failed = unsolved(error, braced(model, normal));
      const [{ motion, ...fault }] = failed.diagnostics;
      if (!motion) return failed;
      const remedy = missingSupports(model, motion, (trial) =>
        solveInPlane(trial, normals, solver),
      );
      const isUsed = new Uint8Array(motion.length).fill(1);
      const mode: Mode = { kind: 'mode', model, isUsed, value: 0, displacements: motion };
      return { ...failed, modes: [mode], summary: { kind: 'unsolved', fault, remedy } };
    }
  }
  const held = braced(model, normal);
  const notes = isPlane ? [planeNote(normal)] : [];
  if (analysis === 'static') {
    return { held, loaded, modes: [], diagnostics: [...(loaded?.diagnostics ?? []), ...notes] };
  }

  const divided = divideBeams(model, model.elements.ids, study.divisions ?? usualDivisions(model));
  const reword = (diagnostic: Diagnostic): Diagnostic => inUsersNumbers(diagnostic, divided);
  try {
    const [{ modes, diagnostics }, summary] = summarisedModes(
      braced(divided.model, normal),
      analysis,
      study,
      solver,
    );
    return {
      held,
      loaded,
      modes,
      summary: { ...summary, isPlane: normal !== undefined },
      divided,
      diagnostics: [...diagnostics.map(reword), ...notes],
    };
  } catch (error) {
    return { ...unsolved(error, held, reword), loaded };
  }
}
