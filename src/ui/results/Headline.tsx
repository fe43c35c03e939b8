import type { ReactNode } from 'react';
import type { Diagnostic } from '../../model/diagnostics';
import { Messages } from '../Message';

interface HeadlineProps {
  readonly figure: string;
  readonly caption: string;
  readonly warnings: readonly Diagnostic[];
}

/** The one number that people will quote, so whatever casts doubt on it stands right below. */
export function Headline({ figure, caption, warnings }: HeadlineProps): ReactNode {
  const isInDoubt = warnings.length > 0;
  return (
    <>
      <p className="headline">
        <strong className={isInDoubt ? 'warning' : undefined}>{figure}</strong>{' '}
        <span className="muted">{caption}</span>
      </p>
      {isInDoubt && (
        <div className="doubts">
          <Messages list={warnings} />
        </div>
      )}
    </>
  );
}
