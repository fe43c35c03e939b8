import { isComponentName } from '../../model/components';
import { InputError, quoted } from '../../model/diagnostics';
import { removeComponent, setComponent } from '../../model/edits';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import { ENTITIES, type Entity } from '../geometry/geometry';
import { allIds, componentNamed, selectedIds } from './entities';
import { cornerIds } from './model-items';
import { among, MATCHING, select } from './select';

function defineComponent(
  deck: DeckState,
  name: string,
  entity: Entity,
  ids: readonly number[],
): void {
  const { draft, geometry } = deck;
  geometry.components.delete(name);
  if (entity !== 'NODE' && entity !== 'ELEM') {
    geometry.components.set(name, { entity, ids });
    return draft.apply((model) => removeComponent(model, name));
  }
  const isMember = among(ids);
  const within = (): number[] =>
    allIds(deck, 'ELEM').filter((id) => cornerIds(deck, id).every(isMember));
  const component =
    entity === 'ELEM'
      ? { elementIds: Int32Array.from(ids) }
      : { elementIds: Int32Array.from(within()), nodeIds: Int32Array.from(ids) };
  draft.apply((model) => setComponent(model, name, component));
}

export const COMPONENT_COMMANDS: Commands = {
  CM: {
    fields: ['Cname', 'Entity'],
    summary: `Names what is selected of ${ENTITIES.join(', ')} as a component.`,
    run(deck, fields) {
      const name = fields.word('Cname');
      if (!isComponentName(name)) {
        throw fields.error(
          'Cname',
          'must be letters, digits and _, begin with a letter, and not be ALL',
        );
      }
      const entity = fields.label('Entity', ENTITIES);
      defineComponent(deck, name, entity, selectedIds(deck, entity));
    },
  },
  CMSEL: {
    fields: ['Type', 'Name', 'Entity'],
    summary: `Selects the members of a component (${MATCHING.join(', ')}), or of ALL components.`,
    run(deck, fields) {
      const operation = fields.label('Type', [...MATCHING, 'ALL'], 'S');
      const all = [...deck.draft.settled.components.keys(), ...deck.geometry.components.keys()];
      for (const name of operation === 'ALL' ? all : [fields.word('Name')]) {
        const component = componentNamed(deck, name);
        if (!component) {
          throw new InputError(
            `There is no component ${quoted(fields.string('Name'))}. Make it with CM.`,
          );
        }
        select(deck, component.entity, operation === 'ALL' ? 'A' : operation, among(component.ids));
      }
    },
  },
};
