// What earlier versions wrote. fixtures/README.md says what to do when one of these fails.
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { startComparison } from '../comparison';
import { meshOfShape } from '../link';
import { openFiles, openLink, openProject } from '../opening';
import { PROJECT_VERSION, projectOf, projectText } from '../project';
import { checkProject } from '../project-reader';
import { useStore } from '../store';
import { design, liveStore, settled, state } from '../store.fixture';
import { changeHolding } from '../supports';
import { keysUsedIn, namesThatAreRead } from './stored-names.fixture';

const live = liveStore();

const FOLDER = new URL('fixtures/', import.meta.url);
const textOf = (name) => readFileSync(new URL(name, FOLDER), 'utf8');
const endingIn = (ending) =>
  readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(ending));
const namesIn = (name) => textOf(name).trim().split('\n');

const saved = () => JSON.parse(projectText(projectOf(state())));
const near = (value, share = 1e-6) =>
  expect.closeTo(value, -Math.log10(2 * share * Math.abs(value)));

async function open(name) {
  if (name.endsWith('.link')) await openLink(textOf(name));
  else await openFiles([new File([textOf(name)], name)]);
  await settled();
  expect(state().problem).toBeUndefined();
  return state().shown;
}

describe('the names', () => {
  test('that are read are those of the present version', () => {
    expect(namesThatAreRead()).toEqual(namesIn(`version-${PROJECT_VERSION}/names.txt`));
  });

  test('of every key are used by some frozen project', () => {
    const projects = endingIn('.camber').map((name) => JSON.parse(textOf(name)));
    const used = new Set(projects.flatMap((project) => keysUsedIn(project)));
    const keys = endingIn('names.txt')
      .flatMap(namesIn)
      .filter((name) => !name.includes('='));
    expect(keys).toContain('design.model.materials.limit.across');
    expect(keys.filter((key) => !used.has(key))).toEqual([]);
  });

  test.each(endingIn('names.txt'))('in %s are still read', (name) => {
    expect(namesThatAreRead()).toEqual(expect.arrayContaining(namesIn(name)));
  });
});

describe('opening and saving again drops nothing', () => {
  test.each(endingIn('.camber'))('of %s', async (name) => {
    await open(name);
    expect(saved()).toMatchObject({ ...JSON.parse(textOf(name)), version: PROJECT_VERSION });
  });

  test.each(endingIn('.link'))('of %s', async (name) => {
    await open(name);
    const packed = Buffer.from(textOf(name).replace('#camber=', ''), 'base64url');
    expect(saved()).toMatchObject({ ...JSON.parse(gunzipSync(packed)), version: PROJECT_VERSION });
  });
});

describe('version 1', () => {
  /** In the middle of the top layer, of 2 + 0.4 + 2 mm. */
  const glassStress = (radius) => (70_000 * 1.2) / radius / (1 - 0.22 ** 2);

  test.each(['sheet.camber', 'sheet.link'])(
    '%s has the stress of a laminate on a cylinder, beside that of a tighter one',
    async (name) => {
      const { readings } = await open(`version-1/${name}`);
      expect(readings.probes[0].value).toEqual(near(glassStress(4000), 1e-3));
      expect(readings.line.distances.at(-1)).toEqual(near((4000 * 12 * Math.PI) / 180, 1e-3));
      const stop = startComparison(live.threads.start);
      const kept = await vi.waitUntil(() => state().keptShown, { timeout: 60_000 });
      stop();
      expect(kept.plot.max.value).toEqual(near(glassStress(2500), 1e-3));
    },
  );

  test('the sheet’s supports carry its weight and its wind', async () => {
    await open('version-1/sheet.camber');
    changeHolding({ isReleased: true });
    await settled();
    const chordOf = (degrees) => 2 * 4000 * Math.sin((degrees * Math.PI) / 360);
    const weight = 8 * chordOf(12 / 8) * 400 * (4 * 2.5e-9 + 0.4 * 1.07e-9) * 9806.65;
    const wind = 0.0012 * chordOf(12) * 400;
    const { supports } = state().shown.release;
    expect(supports.reduce((sum, { force }) => sum - force[2], 0)).toEqual(near(weight + wind));
  });

  test('every shape still gives the mesh that it did, which a link leaves out', async () => {
    await open('version-1/sheet.camber');
    for (const { subject } of design().kept) {
      const { nodeIds, elements, coordinates } = meshOfShape(subject.shape);
      expect(subject.model).toMatchObject({ nodeIds, elements });
      expect([...coordinates]).toEqual(
        Array.from(subject.model.coordinates, (at) => expect.closeTo(at, 6)),
      );
    }
    expect(new Set(design().kept.map(({ subject }) => subject.shape.kind)).size).toBe(8);
  });

  test('the mesh of plywood, bent along its grain, uses t / 2 R of its strain', async () => {
    const { plot } = await open('version-1/mesh.camber');
    expect(plot.max.value).toEqual(near(0.75 / 500 / 0.002, 1e-3));
  });

  test('each member of the frame moves as its section and its load say', async () => {
    await open('version-1/frame.camber');
    useStore.setState({ drawer: 'tables', table: 'resultMotions' });
    await settled();
    const { frameListing, summary } = state().shown;
    const [UX, UY, UZ, ROTX] = [0, 1, 2, 3];
    const [E, G, L, P, g] = [200_000, 80_000, 2000, 1000, 10_000];
    const bent = (inertia) => L ** 3 / (3 * E * inertia);
    const sagged = (inertia) => L ** 4 / (8 * E * inertia);
    const motions = {
      'typed constants, under a force': [2, UZ, -P * bent(4e6)],
      'a rectangle, under an even load': [4, UZ, -2 * sagged((50 * 100 ** 3) / 12)],
      'a bar, under a torque': [6, ROTX, (1e6 * L) / ((G * Math.PI * 30 ** 4) / 2)],
      'a tube, with warm nodes': [8, UX, 1e-5 * 30 * L],
      'an I, pulled all along': [10, UX, (10 * L * L) / (2 * E * 2900)],
      'a channel that is warm': [12, UX, 1e-5 * 50 * L],
      'a T whose support settles': [14, UZ, -3],
      'an angle, pushed in its node’s axes': [16, UX, (-19_000 * L) / (E * 1900)],
      'a box, pulled at a point': [18, UX, (30_000 * L) / 4 / (E * 1500)],
      'a rectangle on its side': [20, UZ, -P * bent((100 * 50 ** 3) / 12)],
      'weight, and a mass': [22, UZ, -g * (8e-9 * 5000 * sagged(4e6) + 0.05 * bent(4e6))],
      'a spring to the ground': [24, UZ, -P / (700 + 1 / bent(4e6))],
      'two that are coupled': [30, UZ, (-P * bent(4e6)) / 2],
      'a tapered load': [32, UY, (-3 * L ** 4) / (30 * E * 1e6)],
      'a push on the end': [32, UX, (-5000 * L) / (E * 5000)],
      'a load on the inner half': [34, UY, (7 * 2 * L ** 4) / (384 * E * 1e6)],
      'a link and a spring in a row': [37, UX, (P * L) / (E * 10) + P / 500],
    };
    for (const [what, [node, dof, value]] of Object.entries(motions)) {
      const at = 6 * design().model.nodeIds.indexOf(node) + dof;
      expect(frameListing.displacements[at], what).toEqual(near(value));
    }
    const atHinge = summary.reactions.find(({ node }) => node === 26);
    expect(atHinge.force[2]).toEqual(near((3 * 2 * L) / 8));
  });

  // A pinned steel strut, 3000 by 40 by 40, under 20 kN.
  const euler = ((Math.PI / 3000) ** 2 * 210_000 * 40 ** 4) / 12;

  test('the strut’s note falls with its load', async () => {
    const { summary } = await open('version-1/vibration.camber');
    const unloaded = (Math.PI / 2 / 3000 ** 2) * Math.sqrt((210_000 * 40 ** 2) / 12 / 7.85e-9);
    expect(summary.rows[0].value).toEqual(near(unloaded * Math.sqrt(1 - 20_000 / euler), 1e-3));
  });

  test('the strut buckles at Euler’s load', async () => {
    const { summary } = await open('version-1/buckling.camber');
    expect(summary.rows[0].value).toEqual(near(euler / 20_000, 1e-3));
  });

  test('the shaft’s two whirls lie 2 Ω r²k² / (1 + r²k²) apart', async () => {
    const [backward, forward] = (await open('version-1/whirl.camber')).summary.rows;
    const q = (120 ** 2 / 16) * (Math.PI / 1000) ** 2;
    expect(forward.value - backward.value).toEqual(near((2 * 500 * q) / (1 + q), 1e-3));
  });

  test('the lesson’s link has P a b / s under its load', async () => {
    const { diagram } = await open('version-1/lesson.link');
    expect(diagram.largest).toEqual(near((20_000 * 2000 * 4000) / 6000));
  });

  // A strip of 100 by 2 mm, given in metres, whose edge is pulled by 100 N/mm and then by 300.
  test('the deck’s strip stretches by what its pull adds to its initial stress', async () => {
    const { plot } = await open('version-1/deck.camber');
    expect(plot.max.value).toEqual(near(((50 - 20) * 100) / 200_000));
  });

  test('the result file gives its second set, in the local axes', async () => {
    const { plot } = await open('version-1/results.camber');
    expect(plot.max.value).toEqual(near(150));
  });

  test('so does the autosave, which is saved again as it was', async () => {
    const revive = (_, value) => (value?.$type ? new globalThis[value.$type](value.items) : value);
    const { autosaves } = JSON.parse(textOf('version-1/browser.json'), revive).camber;
    const record = autosaves['project 1830264177-402951118'];
    openProject(checkProject(record));
    await settled();
    expect(state().shown.plot.max.value).toEqual(near(150));
    expect(projectOf(state())).toMatchObject({ ...record, version: PROJECT_VERSION });
  });
});
