import { expect, test } from 'vitest';
import { evaluateEens } from './eens';
import { messages, quadraticTriangles, quads, sheet, SURFACES, worstError } from './sheets.fixture';

function bent(surface, meshOf) {
  const { at, exact } = SURFACES[surface];
  const result = evaluateEens(sheet(meshOf(at, 20)));
  return { error: worstError(result, exact), said: messages(result) };
}

test.each(['cone', 'sphere'])('six-node triangles that miss a %s say so', (surface) => {
  const { error, said } = bent(surface, quadraticTriangles);
  expect(error).toBeGreaterThan(0.02);
  expect(said).toMatch(/steps between six-node triangles/);
});

test.each(['cylinder', 'torus', 'saddle'])('those that follow a %s say nothing', (surface) => {
  expect(bent(surface, quadraticTriangles)).toEqual({ error: expect.closeTo(0, 1.7), said: '' });
});

test.each(['cone', 'sphere'])('nor do quads on a %s', (surface) => {
  const meshOf = (at, count) => quads(at, count, count, 'SHELL281');
  expect(bent(surface, meshOf)).toEqual({ error: expect.closeTo(0, 2), said: '' });
});
