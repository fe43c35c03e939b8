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

/** Matches within a share of the value, or of `size` where the value is zero. */
export function within(share, value, size = 1) {
  return expect.closeTo(value, -Math.log10(2 * share * (Math.abs(value) || size)));
}

/** Nodes from `first` on along a straight line, and the elements between them. */
export function memberCommands(count, from, to, first = 1) {
  const steps = Array.from({ length: count + 1 }, (_, k) => k);
  return [
    ...steps.map(
      (k) =>
        `N,${first + k},${from.map((start, axis) => start + ((to[axis] - start) * k) / count)}`,
    ),
    ...steps.slice(1).map((k) => `E,${first + k - 1},${first + k}`),
  ].join(' $ ');
}
