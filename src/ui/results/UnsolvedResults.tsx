import type { ReactNode } from 'react';
import { withHolds, type Hold } from '../../analysis/solve/remedy';
import { DOFS } from '../../model/model';
import type { Unsolved } from '../../results/frame-summary';
import { editModel } from '../../store/steps';
import { isStale, useStore, warningsOf, type Shown } from '../../store/store';
import { Section } from '../controls/Section';
import { WAYS } from '../frame/common';
import { Message, Messages } from '../Message';

function Remedy({ holds }: { holds: readonly Hold[] }): ReactNode {
  const isOld = useStore(isStale);
  return (
    <Section title="What would stop it">
      <ol aria-label="Missing supports">
        {holds.map(({ node, dof }) => (
          <li key={`${node} ${dof}`}>
            Hold node {node} {WAYS[dof]} <span className="muted">· {DOFS[dof]}</span>
          </li>
        ))}
      </ol>
      <div className="steps">
        <button
          className="button primary"
          disabled={isOld}
          onClick={() => editModel((model) => withHolds(model, holds))}
        >
          {holds.length > 1 ? 'Add these supports' : 'Add this support'}
        </button>
      </div>
      <p className="muted">
        This is one way to hold it. A member or one hinge fewer may be what the real frame has.
      </p>
    </Section>
  );
}

export default function UnsolvedResults({
  shown,
  summary: { fault, remedy },
}: {
  shown: Shown;
  summary: Unsolved;
}): ReactNode {
  const isSheet = shown.design.kind === 'sheet';
  if (!fault) {
    return (
      <Section title="Nothing to solve yet">
        <p>
          {isSheet
            ? 'The model has no elements.'
            : 'Click points on the grid to draw members. Then place supports and loads with the tools beside it.'}
        </p>
        <Messages list={warningsOf(shown)} />
      </Section>
    );
  }
  return (
    <>
      <Section title={remedy ? 'A mechanism' : 'No answer'}>
        <div role="status">
          <Message diagnostic={fault} />
        </div>
        {isSheet && <p className="muted">The model is drawn as it stands.</p>}
        <Messages list={warningsOf(shown)} />
      </Section>
      {remedy && <Remedy holds={remedy} />}
    </>
  );
}
