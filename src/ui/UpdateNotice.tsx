import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './controls/IconButton';
import { useOffline } from './offline';

export function UpdateNotice(): ReactNode {
  const takeUpdate = useOffline((state) => state.takeUpdate);
  if (!takeUpdate) return null;
  return (
    <div className="notice" role="status">
      <span>A newer Camber is ready.</span>
      <button className="link" onClick={takeUpdate}>
        Reload
      </button>
      <IconButton
        label="Later"
        icon={X}
        onClick={() => useOffline.setState({ takeUpdate: undefined })}
      />
    </div>
  );
}
