import { Dialog } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { isOnScreen, openEarlierWork } from '../store/autosave';
import { isNewer } from '../store/project';
import { deleteSlot, listSlots, type Slot } from '../store/shelf';
import { useLayout } from './layout';

const UNREADABLE = "This browser's storage cannot be read.";

function close(): void {
  useLayout.setState({ showsEarlierWork: false });
}

/** Why a slot can be neither opened nor deleted. */
function remarkOn(slot: Slot): string | undefined {
  if (isNewer(slot.version)) return `version ${slot.version}: needs a newer Camber`;
  return isOnScreen(slot) ? 'open now' : undefined;
}

function SlotRow({ slot, onDelete }: { slot: Slot; onDelete: () => void }): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const when = new Date(slot.savedAt).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const remark = remarkOn(slot);
  function open(): void {
    close();
    void openEarlierWork(slot);
  }
  return (
    <li className="row">
      <span className="spacer clipped">
        {slot.title}
        <br />
        <span className="muted">{when}</span>
      </span>
      {remark ? (
        <span className="muted">{remark}</span>
      ) : (
        <>
          <button
            className={isAsking ? 'link error' : 'link'}
            onClick={isAsking ? onDelete : () => setIsAsking(true)}
          >
            {isAsking ? 'Delete for good' : 'Delete'}
          </button>
          <button className="button" onClick={open}>
            Open
          </button>
        </>
      )}
    </li>
  );
}

function SlotList(): ReactNode {
  const [slots, setSlots] = useState<readonly Slot[]>();
  const [trouble, setTrouble] = useState<string>();
  useEffect(() => void listSlots().then(setSlots, () => setTrouble(UNREADABLE)), []);
  async function remove({ id, title }: Slot): Promise<void> {
    setTrouble((await deleteSlot(id)) ? undefined : `${title} is open in another tab.`);
    setSlots(await listSlots());
  }
  const worked = slots?.filter(({ isUntouched }) => !isUntouched);
  return (
    <>
      {worked?.length === 0 && <p>Nothing yet. Whatever you change is saved here.</p>}
      <ol className="stack">
        {worked?.map((slot) => (
          <SlotRow
            key={slot.id}
            slot={slot}
            onDelete={() => void remove(slot).catch(() => setTrouble(UNREADABLE))}
          />
        ))}
      </ol>
      {trouble && (
        <p className="error" role="alert">
          {trouble}
        </p>
      )}
    </>
  );
}

export function EarlierWork(): ReactNode {
  const isOpen = useLayout((state) => state.showsEarlierWork);
  return (
    <Dialog.Root open={isOpen === true} onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content className="dialog">
          <Dialog.Title>Earlier work</Dialog.Title>
          <Dialog.Description className="muted">
            Saved in this browser only. Clearing its data deletes them.
          </Dialog.Description>
          <SlotList />
          <div className="dialog-buttons">
            <Dialog.Close className="button">Close</Dialog.Close>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
