import katex from 'katex';
import { expect, test } from 'vitest';
import { setEntry } from '../../model/edits';
import { stretchOf } from '../../results/sheet-stretch';
import { Engine } from '../../worker/engine';
import { withHandle } from '../handles';
import { projectText } from '../project';
import { readProject } from '../project-reader';
import { questionOf } from '../question';
import { FIRST_VIEW } from '../view';
import { isAsTaught, lessonExample, lessonHandles, LESSONS, withValues } from './lessons';

const RPM = Math.PI / 30;
const designAt = (name, values = {}) => withValues(lessonExample(name).build(), values);

const engine = new Engine();
await engine.load({ kind: 'frame' });

function compared(name, values) {
  const design = designAt(name, values);
  const question = questionOf(design, { ...FIRST_VIEW, ...LESSONS[name].view });
  const { value } = engine.answer({ changes: design.model, question, isDragging: false });
  const stretch = name === 'dome' ? stretchOf(design.model) : undefined;
  return LESSONS[name].compare(design.lesson.values, { ...value, stretch });
}

const camber = (name, values) => compared(name, values).map((row) => row.camber);
const gap = (found, expected) => Math.abs(expected === 0 ? found : found / expected - 1);

// Worked by hand from the formulas, for E = 210 GPa and ρ = 7850 kg/m³, or glass of 70 GPa and ν = 0.22.
test.each([
  ['moments', { load: 3000, roller: 6000 }, [10_000, 30e6], 1e-9],
  ['moments', { load: 8000, roller: 6000 }, [26_666.67, 40e6], 1e-6],
  ['shear', { span: 600, depth: 300 }, [0.0761905 + 0.0148571, 0.195], 1e-5],
  ['orientation', { roll: 90 }, [90, 12.857143], 1e-6],
  ['mass', { count: 4, lumping: 1 }, [8.35517], 2e-4],
  ['buckling', { load: 0 }, [10.42406], 2e-4],
  ['buckling', { load: -48_000 }, [10.42406 * Math.sqrt(1 + 48 / 49.1287)], 2e-4],
  ['buckling', { load: 20_000, sought: 1 }, [49.1287 / 20], 1e-4],
  ['whirl', { spin: 30_000 * RPM, diameter: 120 }, [238.296, 247.101], 1e-4],
  ['curvature', { radius: 2000, thickness: 4 }, [0.001, 73.5603], 1e-3],
  ['dome', { rise: 30 }, [43.1287, -126.303], 0.03],
])('%s at %j gives the textbook’s answer in both columns', (name, values, expected, tolerance) => {
  const rows = compared(name, values);
  expect(rows).toHaveLength(expected.length);
  rows.forEach(({ textbook, camber }, k) => {
    expect(gap(textbook, expected[k])).toBeLessThan(Math.min(tolerance, 1e-4));
    expect(gap(camber, expected[k])).toBeLessThan(tolerance);
  });
});

test.each([
  ['moments', 1e-9],
  ['shear', 1e-5],
  ['orientation', 1e-9],
  ['buckling', 1e-3],
  ['whirl', 1e-4],
  ['curvature', 1e-3],
  ['dome', 0.04],
])('%s agrees at both ends of every slider', (name, tolerance) => {
  for (const [key, { range }] of Object.entries(LESSONS[name].knobs)) {
    for (const end of range.slice(0, 2)) {
      for (const { textbook, camber, formula } of compared(name, { [key]: end })) {
        expect(gap(camber, textbook), `${key} at ${end}`).toBeLessThan(tolerance);
        katex.renderToString(formula, { strict: 'error' });
      }
    }
  }
});

test('the answers that the lessons give in words hold', () => {
  expect(camber('moments', { load: 3200, roller: 6400 })[1]).toBeCloseTo(
    camber('moments', { load: 8000, roller: 6400 })[1],
    2,
  );
  expect(camber('shear', { span: 840, depth: 300 })[1]).toBeCloseTo(0.1, 2);
  expect(camber('shear', { span: 1800, depth: 200 })[1]).toBeLessThan(0.01);
  expect(
    camber('orientation', { roll: 10 })[0] / camber('orientation', { roll: 0 })[0],
  ).toBeCloseTo(1.68, 2);
  expect(camber('curvature', { radius: 2100 })[1]).toBeCloseTo(69.8, 0);
  const outdoes = (rise) => camber('dome', { rise }).reduce((bending, rim) => -rim > bending);
  expect([9, 11].map(outdoes)).toEqual([false, true]);
});

test('one element has the textbook’s √6 and 3.533, and a lumped mass needs seven', () => {
  const factor = (count, lumping) => (3.516015 * camber('mass', { count, lumping })[0]) / 8.35517;
  expect(factor(1, 0)).toBeCloseTo(Math.sqrt(6), 4);
  expect(factor(1, 1)).toBeCloseTo(3.533, 2);
  expect([6, 7].map((count) => factor(count, 0) > 0.99 * 3.516015)).toEqual([false, true]);
});

test.each(Object.keys(LESSONS))(
  'the handles of %s stay under the pointer, and a saved copy is still the lesson',
  (name) => {
    const design = designAt(name);
    lessonHandles(design).forEach(({ track }, k) => {
      const moved = withHandle(design, k, track.at(-1));
      expect(lessonHandles(moved)[k].position).toEqual(
        track.at(-1).map((value) => expect.closeTo(value, 6)),
      );
    });
    const text = projectText({ format: 'camber', version: 1, design, view: FIRST_VIEW });
    expect(isAsTaught(readProject(Buffer.from(text)).design)).toBe(true);
    expect(
      isAsTaught({ ...design, model: setEntry(design.model, 'materials', 1, { EX: 1 }) }),
    ).toBe(false);
  },
);
