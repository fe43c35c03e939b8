// The built app in Chromium, on its first example: three layers, in the thick view.
import { chromium, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { launchOptions } from '../.ci/find-browser.js';
import { averagedCurvatures } from './averaged-normals';
import { meanTime, median, report } from './measure';
import { installMeter } from './page-meter';
import { cone } from './sheet';

const SIZES = [
  { side: 100, moves: 61, targetMs: 16 },
  { side: 316, moves: 25, targetMs: 100 },
];
const WARM_UP_MOVES = 12;
const LONG_TASK_MS = 50;
const STEADY_DRAG = { moves: 120, intervalMs: 16 };
/** The first drags fill the undo history, which then stays the same size. */
const LEAK_DRAGS = { first: 220, counted: 500 };

const verdict = (isMet: boolean): string => (isMet ? 'met' : 'MISSED');

async function settled(page: Page): Promise<void> {
  await page.getByText('up to date').waitFor();
  await page.getByText('Checking the stretch').waitFor({ state: 'hidden' });
  await page.evaluate(() => window.meter.drawn());
}

async function openApp(browser: Browser, address: string, side?: number): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installMeter);
  await page.goto(address);
  for (const label of side ? ['Divisions along', 'Divisions across'] : []) {
    await settled(page);
    await page.getByLabel(label).fill(`${side}`);
    await page.getByLabel(label).press('Enter');
  }
  await settled(page);
  return page;
}

/** Presses on a handle, and returns what moves it some pixels up from there. */
async function grab(page: Page): Promise<(pixels: number) => Promise<void>> {
  const box = await page.getByRole('button', { name: 'Handle 3', exact: true }).boundingBox();
  if (!box) throw new Error('The handle is not on screen.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  return (pixels) => page.mouse.move(x, y - pixels);
}

/** Each move waits for the last picture, since the software renderer would take both cores. */
async function timeMoves(
  page: Page,
  { side, moves, targetMs }: (typeof SIZES)[number],
): Promise<void> {
  const model = cone('SHELL181', side);
  const lift = await grab(page);
  const pairs: number[][] = [];
  for (let move = 0; move < WARM_UP_MOVES + moves; move++) {
    // Asked for before the move, so that the asking takes no time from it.
    const answered = page.evaluate(() => window.meter.nextLatency());
    await page.waitForTimeout(20);
    await lift(10 + 6 * (move % 10));
    const latency = await answered;
    await page.evaluate(() => window.meter.drawn());
    if (move >= WARM_UP_MOVES) {
      pairs.push([meanTime(() => averagedCurvatures(model), 2), latency]);
    }
  }
  await page.mouse.up();
  report('Pointer move to new contour data', pairs);
  console.log(
    `    target ${targetMs} ms: ${verdict(median(pairs.map(([, time]) => time)) <= targetMs)}`,
  );
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds: on the clock, and on the processor. */
  readonly dur?: number;
  readonly tdur?: number;
}

/** The page's thread is the one that gets the pointer's events. */
function tasksOfPage(trace: Buffer): TraceEvent[] {
  const { traceEvents } = JSON.parse(String(trace)) as { traceEvents: TraceEvent[] };
  const page = traceEvents.find(({ name }) => name.includes('HandleInputEvent'));
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name.endsWith('RunTask') && pid === page?.pid && tid === page.tid,
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  return tasks;
}

/** By the clock, a task also takes as long as the software renderer keeps it off the processor. */
async function timeTasks(browser: Browser, page: Page): Promise<void> {
  await settled(page);
  await page.getByText('saved', { exact: true }).waitFor();
  const lift = await grab(page);
  await browser.startTracing(page, { categories: ['toplevel', 'benchmark'] });
  for (let move = 0; move < STEADY_DRAG.moves; move++) {
    await Promise.all([
      lift(40 * Math.sin(move / 10)),
      page.waitForTimeout(STEADY_DRAG.intervalMs),
    ]);
  }
  const tasks = tasksOfPage(await browser.stopTracing());
  await page.mouse.up();
  for (const [measure, words] of [
    ['tdur', 'on the processor'],
    ['dur', 'by the clock'],
  ] as const) {
    const times = tasks.map((task) => (task[measure] ?? 0) / 1000).sort((a, b) => b - a);
    const over = times.filter((time) => time > LONG_TASK_MS).length;
    console.log(
      `  Longest task of a steady drag, ${words}: ${times[0].toFixed(0)} ms; ${over} over ${LONG_TASK_MS} ms: ${verdict(over === 0)}`,
    );
  }
}

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

type Ask = (method: 'HeapProfiler.collectGarbage' | 'Runtime.getHeapUsage') => Promise<unknown>;

/** Objects and array buffers after a full collection, in MB. */
async function heapOf(ask: Ask): Promise<number> {
  for (let pass = 0; pass < 2; pass++) await ask('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = (await ask('Runtime.getHeapUsage')) as HeapUsage;
  return (usedSize + backingStorageSize) / 1e6;
}

/** Of the page, then of all its workers. */
async function memoryInUse(page: Page): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  let inWorkers = 0;
  let asked = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    inWorkers += await heapOf(async (method) => {
      const id = ++asked;
      // The worker also sends events, which have no id.
      const reply = new Promise<unknown>((settle) =>
        session.on('Target.receivedMessageFromTarget', ({ message }) => {
          const answer = JSON.parse(message) as { id?: number; result?: unknown };
          if (answer.id === id) settle(answer.result);
        }),
      );
      await session.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id, method }),
      });
      return reply;
    });
  }
  const inPage = await heapOf((method) => session.send(method));
  await session.detach();
  return [inPage, inWorkers];
}

async function checkLeaks(page: Page): Promise<void> {
  async function afterDrags(count: number): Promise<number[]> {
    for (let drag = 0; drag < count; drag++) {
      const lift = await grab(page);
      for (const pixels of [8, 16]) await lift(drag % 2 === 0 ? pixels : -pixels);
      await page.mouse.up();
    }
    await settled(page);
    return [...(await memoryInUse(page)), await page.evaluate(() => window.meter.gpuObjects)];
  }
  const before = await afterDrags(LEAK_DRAGS.first);
  const after = await afterDrags(LEAK_DRAGS.counted);
  console.log(
    `Over ${LEAK_DRAGS.counted} more drags of 1,680 elements, with the undo history full`,
  );
  ['Memory of the page, MB', 'Memory of the workers, MB', 'WebGL buffers and textures'].forEach(
    (what, k) => {
      const change = `${Number(before[k].toFixed(1))} to ${Number(after[k].toFixed(1))}`;
      console.log(
        `  ${what.padEnd(46)}${change.padStart(15)}${(after[k] / before[k]).toFixed(2).padStart(7)}×`,
      );
    },
  );
}

export async function benchBrowser(): Promise<void> {
  const server = spawn(process.execPath, ['dist/cli/camber.js', 'serve', '--port', '0']);
  const browser = await chromium.launch(launchOptions());
  try {
    const address = /http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '';
    for (const size of SIZES) {
      console.log(`In Chromium, ${(size.side ** 2).toLocaleString('en')} SHELL181`);
      const page = await openApp(browser, address, size.side);
      await timeMoves(page, size);
      await timeTasks(browser, page);
      await page.close();
    }
    await checkLeaks(await openApp(browser, address));
  } finally {
    await browser.close();
    server.kill();
  }
}
