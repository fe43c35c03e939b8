import { Fragment, type ReactNode } from 'react';
import { length } from '../../linalg/vector';
import type { Release } from '../../results/released-sheet';
import { useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';

/** A movement below this share of the sheet's size is given no more digits. */
const SMALL_MOVE = 1e-4;

export function ReleaseSection({ release, size }: { release: Release; size: number }): ReactNode {
  const units = useUnits();
  const { supports, largestMove, largestTurn } = release;
  return (
    <Section title="After the release">
      <Fact label="Moves at most">
        {units.text(largestMove, 'length', Math.max(largestMove, SMALL_MOVE * size))}
      </Fact>
      <Fact label="Turns at most">
        {units.text(largestTurn, 'angle', Math.max(largestTurn, 1))}
      </Fact>
      {supports.map(({ name, force, moment }) => (
        <Fragment key={name}>
          <Fact label={`On ${name}`}>
            {force.map((part) => units.bare(part, 'force', length(force))).join(', ')}{' '}
            {units.unit('force')}
          </Fact>
          <Fact label={`Moment on ${name}`}>{units.text(length(moment), 'moment')}</Fact>
        </Fragment>
      ))}
      <p className="muted small">
        Forces are along X, Y and Z. The dashed outline is the intended shape.
      </p>
    </Section>
  );
}
