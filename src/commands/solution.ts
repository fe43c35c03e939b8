import { evaluateEens } from '../analysis/eens';
import type { Result } from '../analysis/result';
import { solveStatic } from '../analysis/static';
import type { Commands } from './command';
import type { DeckState } from './deck-state';

function keep(deck: DeckState, result: Result): void {
  const isLoadStep = result.kind === 'static';
  deck.steps = deck.isSolving && isLoadStep ? [...deck.steps, result] : [result];
  deck.isSolving = isLoadStep;
  deck.chosenStep = undefined;
  deck.report(result.diagnostics);
}

export const SOLUTION_COMMANDS: Commands = {
  ANTYPE: {
    fields: ['Antype', 'Status'],
    summary: 'Chooses the analysis: STATIC.',
    run(_, fields) {
      fields.label('Antype', ['STATIC', '0'], 'STATIC');
      fields.label('Status', ['NEW'], 'NEW');
    },
  },
  SOLVE: {
    fields: [],
    summary: 'Solves a frame. Each SOLVE before FINISH is one load step.',
    run: (deck) => keep(deck, solveStatic(deck.draft.model)),
  },
  EENS: {
    fields: ['Elem'],
    summary: 'Evaluates ALL shells from their curvature.',
    run(deck, fields) {
      fields.label('Elem', ['ALL'], 'ALL');
      keep(deck, evaluateEens(deck.draft.model));
    },
  },
};
