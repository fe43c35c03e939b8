import type { ReactNode } from 'react';
import type { Values } from '../../store/lessons/lesson';
import { isAsTaught, lessonExample, LESSONS } from '../../store/lessons/lessons';
import { openExample } from '../../store/opening';
import { hasLessonMatrix } from '../../store/question';
import { designOf, useStore } from '../../store/store';
import { Disclosure } from '../controls/Section';
import { useLayout } from '../layout';
import { Choices } from './Choices';
import { Comparisons } from './Comparisons';
import { KnobControl } from './KnobControl';
import { MatrixTable } from './MatrixTable';

const OPTIONS = Object.entries(LESSONS).map(([name, { title }]) => [name, title] as const);

/** The whole frame's stiffness, with its loads as a last column. */
function Equations(): ReactNode {
  const explanation = useStore((state) => state.shown?.explanation);
  const assembled = explanation?.kind === 'beam' ? explanation.assembled : undefined;
  if (!assembled?.loads) return null;
  const { labels, values, loads } = assembled;
  const count = labels.length;
  return (
    <MatrixTable
      name="Stiffness and loads"
      rows={labels}
      columns={[...labels, 'f']}
      values={labels.flatMap((_, row) => [
        ...values.subarray(row * count, (row + 1) * count),
        loads[row],
      ])}
      isMarked={(_, column) => column === count}
    />
  );
}

function OpenLesson({ name, values }: { name: string; values: Values }): ReactNode {
  const { question, guide, moral, knobs } = LESSONS[name];
  const hasMatrix = useStore(
    (state) => hasLessonMatrix(designOf(state)) && isAsTaught(designOf(state)),
  );
  const showsMatrix = useLayout((state) => state.showsLessonMatrix === true) && hasMatrix;
  const matrixSwitch = hasMatrix && (
    <button
      className="link"
      onClick={() => useLayout.setState({ showsLessonMatrix: !showsMatrix })}
    >
      {showsMatrix ? 'Hide the matrix' : 'Show the matrix'}
    </button>
  );
  // The matrix takes the room of the question, so that it and the formulas are in view together.
  return (
    <div className="scrolling lesson" data-matrix={showsMatrix}>
      <div className="stack">
        {!showsMatrix && <h2>{question}</h2>}
        {!showsMatrix && <p className="muted">{guide}</p>}
        {Object.entries(knobs).map(([key, knob]) => (
          <KnobControl key={key} name={key} knob={knob} value={values[key]} />
        ))}
        {showsMatrix && <Comparisons name={name} />}
      </div>
      <div className="stack">
        {showsMatrix ? <Equations /> : <Comparisons name={name} />}
        <div className="row lesson-links">
          {showsMatrix ? (
            <span className="muted small">K u = f, in N, mm and radians</span>
          ) : (
            <Disclosure title="Show the answer">
              <p>{moral}</p>
            </Disclosure>
          )}
          {matrixSwitch}
        </div>
      </div>
    </div>
  );
}

export default function Lessons(): ReactNode {
  const open = useStore((state) => designOf(state).lesson);
  return (
    <>
      <Choices
        label="Lessons to open"
        value={open?.name}
        options={OPTIONS}
        onChange={(name) => openExample(lessonExample(name))}
      />
      {open && LESSONS[open.name] ? (
        <OpenLesson key={open.name} {...open} />
      ) : (
        <p className="scrolling muted">
          Each lesson opens a live model, with a question, something to drag, and the textbook’s
          answer beside Camber’s. Your own work is kept.
        </p>
      )}
    </>
  );
}
