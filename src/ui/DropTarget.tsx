import { useEffect, useState, type ReactNode } from 'react';
import { MESH_FORMATS } from '../formats/formats';
import { openFile } from '../store/opening';
import { useStore } from '../store/store';

function openDropped(files: FileList): void {
  if (files.length === 1) {
    void openFile(files[0]);
    return;
  }
  const message = `${files.length} files were dropped. Drop one file at a time.`;
  useStore.setState({ problem: { severity: 'error', message } });
}

/** Makes the whole window take a dropped file. */
export function DropTarget(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const isLeaving = event.type === 'dragleave' && event.relatedTarget === null;
      setIsOver(!isLeaving && event.type !== 'drop');
      if (event.type === 'drop') openDropped(event.dataTransfer.files);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  const formats = MESH_FORMATS.map(({ name }) => name).join(', ');
  return <div className="drop-target">Drop a mesh ({formats}) or a Camber project</div>;
}
