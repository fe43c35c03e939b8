import { Dialog } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { counted } from '../model/diagnostics';
import { fragmentOf, MOST_LINK_CHARACTERS } from '../store/link';
import { projectOf } from '../store/project';
import { useStore } from '../store/store';
import { towardCamera, useCamera } from '../viewport/camera-store';
import { saveProject } from './downloads';

const OWN_COMPUTER = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Null for a model that is too large. */
async function makeLink(): Promise<string | null> {
  const { projection } = useCamera.getState();
  const state = useStore.getState();
  const fragment = await fragmentOf(
    projectOf({ ...state, viewpoint: projection ? towardCamera(projection) : state.viewpoint }),
  );
  return fragment === undefined ? null : location.href.split('#')[0] + fragment;
}

function CopyField({
  label,
  text,
  action,
}: {
  label: string;
  text: string;
  action: string;
}): ReactNode {
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('This browser does not allow that. Select the text and copy it.');
    }
  }
  return (
    <div className="stack">
      <div className="row">
        <div className="input spacer">
          <input
            type="text"
            aria-label={label}
            readOnly
            value={text}
            onFocus={({ target }) => target.select()}
          />
        </div>
        <button className="button" onClick={() => void copy()}>
          {action}
        </button>
      </div>
      <p className="muted small" role="status">
        {outcome}
      </p>
    </div>
  );
}

function Offers(): ReactNode {
  const [link, setLink] = useState<string | null>();
  useEffect(() => void makeLink().then(setLink, () => setLink(null)), []);
  if (link === undefined) {
    return <Dialog.Description className="muted">Making the link…</Dialog.Description>;
  }
  if (link === null) {
    return (
      <Dialog.Description>
        This model is too large for a link, which holds up to{' '}
        {counted(MOST_LINK_CHARACTERS, 'character')}. Send it as a file, which opens when it is
        dropped on Camber.
      </Dialog.Description>
    );
  }
  const source = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return (
    <>
      <Dialog.Description className="muted">
        The model and this view are inside the link, in {counted(link.length, 'character')}. Nothing
        is uploaded, and later changes do not reach it.
      </Dialog.Description>
      {OWN_COMPUTER.test(location.hostname) && (
        <p className="warning">
          Camber is running on this computer, so the link opens only here. For other people, save a
          file, or share from a copy of Camber on a web site.
        </p>
      )}
      <CopyField label="Link" text={link} action="Copy the link" />
      <CopyField
        label="Frame for a web page"
        text={`<iframe title="Camber" width="100%" height="640" src="${source}"></iframe>`}
        action="Copy to embed"
      />
    </>
  );
}

export function ShareDialog(): ReactNode {
  return (
    <Dialog.Root>
      <Dialog.Trigger className="button primary">Share</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content className="dialog">
          <Dialog.Title>Share</Dialog.Title>
          <Offers />
          <div className="dialog-buttons">
            <button className="button" onClick={saveProject}>
              Save as a file
            </button>
            <Dialog.Close className="button">Close</Dialog.Close>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
