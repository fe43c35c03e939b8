import { Download, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { recognise } from '../../formats/formats';
import { decodeText } from '../../formats/text';
import { editDeck } from '../../store/console/console-store';
import { isEditable, runFile } from '../../store/console/running';
import { addFiles, openStored } from '../../store/file-opening';
import { deleteFile, putFile, useFiles, type StoredFile } from '../../store/files';
import { chooseFiles } from '../choose-files';
import { IconButton } from '../controls/IconButton';
import { downloadAs } from '../downloads';
import { useFilesLoaded } from './files-loaded';
import './console.css';

const PREVIEW_BYTES = 30_000;

function sizeText(bytes: number): string {
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

interface RowProps {
  readonly file: StoredFile;
  readonly isViewed: boolean;
  readonly onView: () => void;
  readonly onDelete: () => void;
}

function FileRow({ file, isViewed, onView, onDelete }: RowProps): ReactNode {
  const { name, bytes, isOutput } = file;
  const format = useMemo(() => recognise(bytes), [bytes]);
  function action(label: string, run: () => unknown): ReactNode {
    return (
      <button className="link" aria-label={`${label} ${name}`} onClick={run}>
        {label}
      </button>
    );
  }
  return (
    <tr data-viewed={isViewed}>
      <th scope="row">
        <button title="View its text" aria-pressed={isViewed} onClick={onView}>
          {name}
        </button>
      </th>
      <td className="muted">
        {[format?.name, isOutput && 'written by a deck'].filter(Boolean).join(', ')}
      </td>
      <td className="muted">{sizeText(bytes.length)}</td>
      <td>
        {format && action('Open', () => openStored(file))}
        {format?.kind === 'deck' && action('Run', () => runFile(name))}
        {isEditable(bytes) && action('Edit', () => editDeck(name))}
        <IconButton
          label={`Download ${name}`}
          icon={Download}
          onClick={() => downloadAs(new Blob([bytes.slice()]), name)}
        />
        <IconButton label={`Delete ${name}`} icon={Trash2} onClick={onDelete} />
      </td>
    </tr>
  );
}

function Preview({ file: { name, bytes } }: { file: StoredFile }): ReactNode {
  const text = useMemo(() => decodeText(bytes.subarray(0, PREVIEW_BYTES)), [bytes]);
  const isCut = bytes.length > PREVIEW_BYTES;
  return (
    <div
      className="scrolling file-text"
      role="group"
      aria-label={`The text of ${name}`}
      tabIndex={0}
    >
      {text.includes('\0') ? (
        <p className="muted">This file is not text.</p>
      ) : (
        <>
          <pre>{text}</pre>
          {isCut && <p className="muted">This is only the start. Download it for the rest.</p>}
        </>
      )}
    </div>
  );
}

export default function Files(): ReactNode {
  const isLoaded = useFilesLoaded();
  const { files, isUnkept } = useFiles();
  const [viewedName, setViewedName] = useState('');
  const [deleted, setDeleted] = useState<StoredFile>();
  const viewed = files.get(viewedName.toLowerCase());
  const listed = [...files.values()].sort((a, b) => a.name.localeCompare(b.name));

  function remove(file: StoredFile): void {
    deleteFile(file.name);
    setDeleted(file);
  }

  return (
    <>
      <div className="console-pane" data-adds-files>
        <div className="console-bar">
          <button className="button short" onClick={() => chooseFiles(addFiles)}>
            Add files
          </button>
          <span className={isUnkept ? 'warning' : 'muted'} role="status">
            {isUnkept
              ? 'This browser’s storage is full or blocked, so these last only until the page closes.'
              : 'Decks read and write these. Drop files here to add them without opening them.'}
          </span>
          <span className="spacer" />
          {deleted && !files.has(deleted.name.toLowerCase()) && (
            <button
              className="link"
              onClick={() => putFile(deleted.name, deleted.bytes, deleted.isOutput)}
            >
              Bring back {deleted.name}
            </button>
          )}
        </div>
        <div className="scrolling">
          {isLoaded && files.size === 0 && <p className="muted">There are no files yet.</p>}
          {files.size > 0 && (
            <table className="file-list" aria-label="Files">
              <tbody>
                {listed.map((file) => (
                  <FileRow
                    key={file.name}
                    file={file}
                    isViewed={file === viewed}
                    onView={() => setViewedName(file === viewed ? '' : file.name)}
                    onDelete={() => remove(file)}
                  />
                ))}
              </tbody>
            </table>
          )}
        </div>
      </div>
      {viewed && <Preview file={viewed} />}
    </>
  );
}
