import type { Model } from '../model/model';
import type { DeckState } from './deck-state';
import { transferLoads } from './geometry/transfer';

/** The model as the deck has given it, with the loads of its geometry and the count of what was left out. */
export function typedModel(deck: DeckState): Model {
  const { draft, foreignElements, foreignTypes } = deck;
  transferLoads(deck);
  const omitted = new Map<string, number>();
  for (const type of foreignElements.values()) {
    const name = foreignTypes.get(type) ?? `type ${type}`;
    omitted.set(name, (omitted.get(name) ?? 0) + 1);
  }
  const isCounted = omitted.size === 0 || [...omitted].join() === [...draft.settled.omitted].join();
  if (!isCounted) draft.apply((model) => ({ ...model, omitted }));
  return draft.model;
}
