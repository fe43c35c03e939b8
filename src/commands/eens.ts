import { evaluateEens, prepareEens } from '../analysis/eens';
import { nativeModel } from '../elements/mapped/native-model';
import { filtered, indices } from '../linalg/lists';
import { setEensOptions } from '../model/edits';
import { elementIndex } from '../model/lookup';
import { DEFAULT_EENS_OPTIONS, type Model } from '../model/model';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { addToInitialState } from './initial-state';
import { plainName } from './file-names';
import { typedModel } from './typed-model';
import { groupIn } from './selection/entities';

function chosenElements(deck: DeckState, model: Model, fields: Fields): Int32Array {
  if (fields.isBlank('Elem')) return deck.selectedIn(model);
  const ids = groupIn(deck, fields, 'ELEM', 'Elem') ?? [fields.id('Elem')];
  const chosen = new Set(ids.map((id) => elementIndex(model, id)));
  return filtered(indices(model.elements.ids.length), (element) => chosen.has(element));
}

export const EENS_COMMANDS: Commands = {
  EENS: {
    fields: ['Elem', 'Fname', '-', 'KOut'],
    summary:
      'Evaluates one shell, a component or ALL that are selected, and keeps the result under a ' +
      'name: the job’s when blank. With KOut = 1 it adds the stresses to the initial state instead.',
    run(deck, fields) {
      const output = fields.number('KOut');
      if (output !== 0 && output !== 1) throw fields.error('KOut', `must be 0 or 1, not ${output}`);
      const name = plainName(deck, fields.string('Fname'));
      deck.analysis = { kind: 'eens' };
      // With KOut = 1 it changes the model, which is then wrong without it.
      if (!deck.run.solves && output === 0) return;
      const model = nativeModel(typedModel(deck));
      const prepared = prepareEens(model, { chosen: chosenElements(deck, model, fields) });
      const result = evaluateEens(model, prepared);
      deck.analysis = {
        kind: 'eens',
        isSpecial: result.elements.length < model.elements.ids.length,
      };
      if (output === 1) {
        addToInitialState(deck, result);
        deck.report(result.diagnostics);
        return;
      }
      deck.keep(name, [result], result.diagnostics);
      if (name === '') deck.openSteps = [];
    },
  },
  EENSOPT: {
    fields: ['Method', 'Neutral', 'Radius', 'Crease'],
    isOwn: true,
    summary:
      'Camber’s own: curvature by FIT or AVERAGE, strain from the NODES or BALANCED, the ' +
      'smoothing length, and the crease angle. A blank field restores its default.',
    run({ draft }, fields) {
      const { method, neutral, creaseAngle } = DEFAULT_EENS_OPTIONS;
      const options = {
        method: fields.label('Method', ['FIT', 'AVERAGE'], method),
        neutral: fields.label('Neutral', ['NODES', 'BALANCED'], neutral),
        radius: fields.number('Radius'),
        creaseAngle: fields.number('Crease') || creaseAngle,
      };
      draft.apply((model) => setEensOptions(model, options));
    },
  },
};
