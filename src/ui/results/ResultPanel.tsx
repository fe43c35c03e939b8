import type { ReactNode } from 'react';
import { isStale, useStore, type Shown } from '../../store/store';
import { Section } from '../controls/Section';
import { Message } from '../Message';
import { FrameResults } from './FrameResults';
import { SheetResults } from './SheetResults';

function Results({ shown: { summary, diagnostics } }: { shown: Shown }): ReactNode {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const warningSection = warnings.length > 0 && (
    <Section title="Warnings">
      {warnings.map((diagnostic, index) => (
        <Message key={index} diagnostic={diagnostic} />
      ))}
    </Section>
  );
  return (
    <div className="fades">
      {summary.kind === 'sheet' ? (
        <SheetResults summary={summary} warnings={warningSection} />
      ) : (
        <FrameResults summary={summary} warnings={warningSection} />
      )}
    </div>
  );
}

export function ResultPanel(): ReactNode {
  const shown = useStore((state) => state.shown);
  const stale = useStore(isStale);
  return (
    <aside className="panel result-panel" aria-label="Results" data-stale={stale}>
      {shown && <Results shown={shown} />}
    </aside>
  );
}
