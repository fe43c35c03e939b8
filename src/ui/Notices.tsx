import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { warning } from '../model/diagnostics';
import { useAutosave } from '../store/autosave';
import { useConsole } from '../store/console/console-store';
import { cancelWork } from '../store/live-analysis';
import { useStore } from '../store/store';
import { IconButton } from './controls/IconButton';
import { useLayout } from './layout';
import { Message } from './Message';
import { UpdateNotice } from './UpdateNotice';

function Problem(): ReactNode {
  const problem = useStore((state) => state.problem);
  if (!problem) return null;
  return (
    <div className="notice" role="alert">
      <div>
        <Message diagnostic={problem} />
        {problem.severity === 'error' && <p className="muted">The model stays as it was.</p>}
      </div>
      <IconButton
        label="Dismiss"
        icon={X}
        onClick={() => useStore.setState({ problem: undefined, selection: undefined })}
      />
    </div>
  );
}

function AutosaveTrouble(): ReactNode {
  const trouble = useAutosave((state) => state.trouble);
  if (!trouble) return null;
  return (
    <div className="notice" role="alert">
      <Message diagnostic={warning(trouble)} />
      <IconButton
        label="Dismiss"
        icon={X}
        onClick={() => useAutosave.setState({ trouble: undefined })}
      />
    </div>
  );
}

/** The style sheet keeps it hidden through work that is over in a moment. */
function Work(): ReactNode {
  const job = useConsole((state) => state.job);
  const analysis = useStore((state) => (state.isDragging ? undefined : state.progress));
  const progress = job ?? analysis;
  if (!progress) return null;
  return (
    <div className="notice work">
      <span>{progress.task}…</span>
      <progress aria-label={progress.task} value={progress.fraction || undefined} />
      <button className="link" onClick={job?.cancel ?? cancelWork}>
        Cancel
      </button>
    </div>
  );
}

/** On a narrow screen the results fold away, and a warning must not fold away with them. */
function FoldedWarning(): ReactNode {
  const first = useStore((state) =>
    state.shown?.diagnostics.find(({ severity }) => severity !== 'note'),
  );
  const isFolded = useLayout((state) => state.sidePanel !== 'results');
  if (!first || !isFolded) return null;
  return (
    <div className="notice when-narrow">
      <Message diagnostic={first} />
    </div>
  );
}

export function Notices(): ReactNode {
  return (
    <div className="notices">
      <FoldedWarning />
      <Work />
      <UpdateNotice />
      <AutosaveTrouble />
      <Problem />
    </div>
  );
}
