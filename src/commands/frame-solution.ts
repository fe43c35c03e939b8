import { solveBuckling } from '../analysis/solve/buckling';
import { sweepSpeeds } from '../analysis/solve/campbell';
import { solveModal } from '../analysis/solve/modal';
import type { ModalRequest } from '../analysis/solve/natural-modes';
import { solveStatic } from '../analysis/solve/static';
import { solveWhirl } from '../analysis/solve/whirl';
import type { ModeSet, StaticResult } from '../analysis/result';
import { checkMappedElements, nativeModel } from '../elements/mapped/native-model';
import { InputError } from '../model/diagnostics';
import type { Model } from '../model/model';
import { campbellListing, modeListing } from '../results/mode-listings';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import { writeStateFile } from './initial-state';
import { warnOfUnmeshedLoads } from './geometry/transfer';
import { typedModel } from './typed-model';

const USUAL_STEPS = 10;
const MOST_STEPS = 500;
/** To find the modes above a frequency, the search takes in up to this many below it. */
const MOST_SKIPPED = 200;

function solvableModel(deck: DeckState): Model {
  const typed = typedModel(deck);
  if (deck.selectedIn(typed).length < typed.elements.ids.length) {
    throw new InputError(
      'Camber solves the whole model, but not all of it is selected. Use ALLSEL.',
    );
  }
  warnOfUnmeshedLoads(deck);
  checkMappedElements(typed);
  return nativeModel(typed);
}

function prestressOf({ lastStatic }: DeckState): StaticResult {
  if (lastStatic) return lastStatic;
  throw new InputError(
    'This analysis needs the axial forces of a static one. Run ANTYPE,STATIC and SOLVE first.',
  );
}

function modalRequest(deck: DeckState): ModalRequest {
  const { modeCount, isPrestressed } = deck.options;
  if (modeCount === undefined) {
    throw new InputError('Say how many modes to find, as with MODOPT,LANB,6.');
  }
  return { count: modeCount, prestress: isPrestressed ? prestressOf(deck) : undefined };
}

function vibration(deck: DeckState, model: Model): ModeSet {
  const {
    isDamped,
    range: [low, high],
  } = deck.options;
  const request = modalRequest(deck);
  const solve = isDamped ? solveWhirl : solveModal;
  for (let skipped = 0; ;) {
    const found = solve(model, { ...request, count: request.count + skipped }, deck.solver);
    const below = found.modes.filter(({ value }) => value < low).length;
    if (below <= skipped) {
      const modes = found.modes.slice(below, below + request.count);
      return { ...found, modes: modes.filter(({ value }) => value <= high) };
    }
    skipped = below < found.modes.length ? below : 2 * below;
    if (skipped > MOST_SKIPPED) {
      throw new InputError(`Over ${MOST_SKIPPED} modes lie below FREQB of MODOPT. Lower it.`);
    }
  }
}

function solve(deck: DeckState): void {
  const { type, bucklingCount: count, modeCount, isDamped, isPrestressed } = deck.options;
  deck.analysis = {
    STATIC: { kind: 'static' } as const,
    MODAL: { kind: isDamped ? 'whirl' : 'vibration', modeCount, isPrestressed } as const,
    BUCKLE: { kind: 'buckling', modeCount: count } as const,
  }[type];
  if (!deck.run.solves) return;
  const model = solvableModel(deck);
  const [low, high] = deck.options.range;
  const isOtherwiseLoaded =
    (type === 'BUCKLE' || isPrestressed) && deck.lastStatic?.model !== model;
  const isRanged = type === 'MODAL' && (low > 0 || high < Infinity);
  if (type !== 'STATIC' && (isOtherwiseLoaded || isRanged)) {
    deck.analysis = { ...deck.analysis, isSpecial: true };
  }
  deck.sorted = {};
  if (type === 'STATIC') {
    deck.lastStatic = solveStatic(model, deck.solver);
    deck.openSteps = [...deck.openSteps, deck.lastStatic];
    deck.keep('', deck.openSteps, deck.lastStatic.diagnostics);
    if (deck.writesState) writeStateFile(deck, deck.lastStatic);
    return;
  }
  deck.modeSet =
    type === 'MODAL'
      ? vibration(deck, model)
      : solveBuckling(model, { count, prestress: prestressOf(deck) }, deck.solver);
  deck.openSteps = [];
  deck.keep('', deck.modeSet.modes, deck.modeSet.diagnostics);
  deck.current = deck.modeSet.modes.at(0);
  deck.print(modeListing(deck.modeSet));
}

export const SOLVE_COMMANDS: Commands = {
  SOLVE: {
    fields: [],
    summary:
      'Solves the model, and lists any modes. Each static SOLVE before FINISH is one load step.',
    run: solve,
  },
  SPINSWEEP: {
    fields: ['SPEED', 'NSTEP'],
    isOwn: true,
    summary:
      'Camber’s own Campbell diagram: lists the whirl of MODOPT’s modes from rest to SPEED (blank: ' +
      `the largest SPIN) in NSTEP steps (${USUAL_STEPS}), with their directions and critical speeds.`,
    run(deck, fields) {
      if (!deck.run.solves) return;
      const steps = fields.id('NSTEP', USUAL_STEPS);
      if (steps > MOST_STEPS) throw fields.error('NSTEP', `must be at most ${MOST_STEPS}`);
      if (fields.number('SPEED') < 0) throw fields.error('SPEED', 'must not be negative');
      const request = {
        ...modalRequest(deck),
        steps,
        topSpeed: fields.number('SPEED') || undefined,
      };
      deck.campbell = sweepSpeeds(solvableModel(deck), request, deck.solver);
      deck.report(deck.campbell.diagnostics);
      deck.print(campbellListing(deck.campbell));
    },
  },
};
