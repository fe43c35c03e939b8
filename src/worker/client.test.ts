import { afterEach, expect, test, vi } from 'vitest';
import { quads, R, sheet, STOCK, SURFACES } from '../analysis/sheets.fixture';
import { moveNodes } from '../model/edits';
import { WorkerClient } from './client';
import { localThreads } from './thread.fixture';

const question = { kind: 'sheet', item: 'S,X', layer: 0, depth: 'TOP', system: 'layer' };
const rolled = sheet(quads(SURFACES.cylinder.at, 20));
const scaled = (factor) =>
  moveNodes(
    rolled,
    rolled.coordinates.map((value) => factor * value),
  );
const STRESS = (STOCK.material.EX * STOCK.thickness) / 2 / R / (1 - STOCK.material.PRXY ** 2);

function connect() {
  const { start, log } = localThreads();
  const client = new WorkerClient(start, () => undefined);
  return {
    client,
    log,
    ask: (model, isDragging = false) => client.ask({ model, question, isDragging }),
  };
}

afterEach(() => vi.restoreAllMocks());

test('during a drag only coordinates go out, and no lines come back', async () => {
  const { ask, log } = connect();
  const first = await ask(rolled);
  const dragged = await ask(scaled(2), true);
  expect(Object.keys(log.requests[1].changes)).toEqual(['coordinates']);
  expect(log.replies[1].value.lines).toBeUndefined();
  expect(dragged.value.plot.lines).toBe(first.value.plot.lines);
  expect(dragged.value.plot.max.value).toBeCloseTo(STRESS / 2, 1);
});

test('a drag sends back the buffers of old plots, but not of the latest two', async () => {
  const { ask, log } = connect();
  const plots = [(await ask(rolled)).value.plot];
  for (const factor of [2, 3, 4, 5]) plots.push((await ask(scaled(factor), true)).value.plot);
  const sentBack = log.requests.map(({ spare }) =>
    plots.findIndex((p) => p.values === spare?.[0].values),
  );
  expect(sentBack).toEqual([-1, -1, -1, -1, 1]);
  expect(Math.max(...plots[4].values)).toBeCloseTo(STRESS / 5, 1);
});

test('a shape that fails during a drag does not spoil the one that is returned to', async () => {
  const { ask } = connect();
  await ask(rolled);
  expect(await ask(scaled(0), true)).toMatchObject({ failure: { severity: 'error' } });
  expect((await ask(rolled)).value.plot.max.value).toBeCloseTo(STRESS, 1);
});

test('of the jobs that arrive while one runs, only the latest is done', async () => {
  const { ask, log } = connect();
  const outcomes = await Promise.all([1, 2, 3, 4].map((factor) => ask(scaled(factor))));
  expect(log.requests.length).toBe(2);
  expect(outcomes.slice(1, 3)).toEqual([undefined, undefined]);
  expect(outcomes[3].value.plot.max.value).toBeCloseTo(STRESS / 4, 1);
});

test('a settled answer does not depend on how the shape was reached', async () => {
  const cone = moveNodes(rolled, sheet(quads(SURFACES.cone.at, 20)).coordinates);
  const { ask } = connect();
  await ask(rolled);
  await ask(cone, true);
  expect(await ask(cone)).toEqual(await connect().ask(cone));
});

test('a worker that is cancelled is replaced by one that gets the whole model', async () => {
  const { ask, client, log } = connect();
  await ask(rolled);
  const lost = ask(scaled(2));
  client.cancel();
  expect(await lost).toBeUndefined();
  expect((await ask(scaled(2))).value.plot.max.value).toBeCloseTo(STRESS / 2, 1);
  expect(log.started).toBe(2);
});

test('work that a crash cuts short is done in a new worker', async () => {
  const { ask, log } = connect();
  await ask(rolled);
  const answer = ask(scaled(2));
  log.events.onCrash('out of memory');
  expect((await answer).value.plot.max.value).toBeCloseTo(STRESS / 2, 1);
  expect(log.started).toBe(2);
});

test('work that crashes two workers fails with the reason, and the next is done', async () => {
  const { ask, log } = connect();
  log.isHeld = true;
  const answer = ask(scaled(2));
  log.events.onCrash('out of memory');
  await vi.waitFor(() => expect(log.started).toBe(2));
  log.events.onCrash('out of memory');
  expect((await answer).failure.message).toMatch(/unexpectedly: out of memory/);
  log.isHeld = false;
  expect((await ask(rolled)).value.plot.max.value).toBeCloseTo(STRESS, 1);
});

test('long work on a mesh that has been replaced is not waited for', async () => {
  const { ask, log } = connect();
  log.isHeld = true;
  const abandoned = ask(sheet(quads(SURFACES.cone.at, 5)));
  log.isHeld = false;
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 1000);
  expect((await ask(rolled)).value.plot.max.value).toBeCloseTo(STRESS, 1);
  expect(await abandoned).toBeUndefined();
});
