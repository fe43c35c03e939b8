import { expect } from 'vitest';
import { vectorAt } from '../linalg/vector';
import { runDeck } from './run-deck';

/** The N and E commands of a mesh. */
export function meshCommands({ nodes, faces }) {
  return [
    ...Array.from(nodes.ids, (id, node) => `N,${id},${vectorAt(nodes.coordinates, node)}`),
    ...faces.map((face) => `E,${face}`),
  ].join('\n');
}

/** The parameters that a deck leaves. It must give just the diagnostics that match these patterns. */
export function parameters(deck, ...patterns) {
  const outcome = runDeck(deck);
  expect(outcome.diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    patterns.map((pattern) => expect.stringMatching(pattern)),
  );
  return Object.fromEntries(outcome.parameters);
}
