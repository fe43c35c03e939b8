import { clamp } from '../../linalg/dense';
import type { Vector } from '../../linalg/vector';
import type { Handle } from '../../shapes/kinds/shape-kind';
import { newDesign, type Design, type Subject } from '../design';
import type { Example } from '../examples';
import { projectText } from '../project';
import type { Knob, Lesson, Values } from './lesson';
import { buckling, mass, whirl } from './mode-lessons';
import { curvature, dome } from './sheet-lessons';
import { moments, orientation, shear } from './static-lessons';

export const LESSONS: Readonly<Record<string, Lesson>> = {
  moments,
  shear,
  orientation,
  mass,
  buckling,
  whirl,
  curvature,
  dome,
};

function subjectAt(
  name: string,
  values: Values,
): ReturnType<Lesson['subject']> & Pick<Subject, 'lesson'> {
  return {
    analysis: undefined,
    study: undefined,
    shape: undefined,
    ...LESSONS[name].subject(values),
    lesson: { name, values },
  };
}

export function lessonExample(name: string): Example {
  const { title, knobs, view } = LESSONS[name];
  const values = Object.fromEntries(Object.entries(knobs).map(([key, { first }]) => [key, first]));
  return {
    label: title,
    about: 'lesson',
    build: () => newDesign(subjectAt(name, values)),
    view: { ...view, drawer: 'lessons' },
  };
}

export function onKnob({ range: [low, high, step] }: Knob, value: number): number {
  return clamp(low + step * Math.round((value - low) / step), low, high);
}

/** The lesson's own model at other values. Whatever else was changed in it goes. */
export function withValues(design: Design, changes: Values): Design {
  const { lesson, id, kept, model } = design;
  if (!lesson) return design;
  const subject = subjectAt(lesson.name, { ...lesson.values, ...changes });
  const probes =
    subject.model.elements.ids.length === model.elements.ids.length ? design.probes : [];
  // On the same mesh, a drag keeps its preparation and shows the last estimate of the stretch.
  const mesh = design.kind === 'sheet' &&
    isAsTaught(design) && {
      nodeIds: model.nodeIds,
      elements: model.elements,
      elementTypes: model.elementTypes,
      grain: model.grain,
    };
  return { id, kept, probes, diagnostics: [], ...subject, model: { ...subject.model, ...mesh } };
}

const verdicts = new WeakMap<Subject, boolean>();

/** A file that is read has its own order of keys, and another browser its own last digits. */
function fingerprint({ model, analysis, study, scope, holding }: Partial<Subject>): string {
  const data: unknown = JSON.parse(
    projectText([{ ...model, title: '' }, analysis, study, scope, holding]),
  );
  return JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === 'number') return Math.abs(value) < 1e-12 ? 0 : Math.fround(value);
    return value?.constructor === Object
      ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
      : value;
  });
}

/** Whether the model is still the one that the lesson's formulas describe. */
export function isAsTaught(subject: Subject): boolean {
  const { lesson } = subject;
  const verdict =
    verdicts.get(subject) ??
    (lesson !== undefined &&
      fingerprint(subject) === fingerprint(subjectAt(lesson.name, lesson.values)));
  verdicts.set(subject, verdict);
  return verdict;
}

const TRACK_SHARES = Array.from({ length: 41 }, (_, k) => (k / 40) ** 2);

interface LessonHandle extends Handle {
  /** The places that it can be dragged to. */
  readonly track: readonly Vector[];
  readonly moved: (to: Vector) => Values;
}

/** None outside a lesson, or once its model has been changed by hand. */
export function lessonHandles(subject: Subject): LessonHandle[] | undefined {
  const { lesson } = subject;
  if (!lesson || !isAsTaught(subject)) return undefined;
  return Object.entries(LESSONS[lesson.name].knobs).flatMap(([key, knob]) => {
    const handle = knob.handle?.(lesson.values);
    if (!handle) return [];
    const moved = (to: Vector): Values => ({ [key]: onKnob(knob, handle.valueAt(to)) });
    const [low, high] = knob.range;
    const track = TRACK_SHARES.map(
      (share) =>
        (knob.handle?.({ ...lesson.values, [key]: low + share * (high - low) }) ?? handle).position,
    );
    return { ...handle, track, label: `${knob.label.replace(/,.*/, '')} handle`, moved };
  });
}
