import { MESH_FORMATS } from '../formats/formats';
import { readMeshFile } from '../store/import-mesh';
import { redo, undo } from '../store/steps';
import { useStore } from '../store/store';
import { fitView, STANDARD_VIEWS } from '../viewport/camera-store';

export interface Action {
  readonly label: string;
  /** "Mod" is Ctrl, or ⌘ on a Mac. The first is the one that is shown. */
  readonly shortcuts: readonly string[];
  readonly run: () => void;
}

function chooseMeshFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = MESH_FORMATS.map(({ extension }) => extension).join();
  input.onchange = () => input.files?.[0] && void readMeshFile(input.files[0]);
  input.click();
}

export const ACTIONS = {
  open: { label: 'Open a mesh', shortcuts: ['Mod+O'], run: chooseMeshFile },
  undo: { label: 'Undo', shortcuts: ['Mod+Z'], run: undo },
  redo: { label: 'Redo', shortcuts: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
  fit: { label: 'Fit', shortcuts: ['F'], run: () => fitView() },
  mesh: {
    label: 'Mesh',
    shortcuts: ['M'],
    run: () => useStore.setState(({ showsMesh }) => ({ showsMesh: !showsMesh })),
  },
} satisfies Record<string, Action>;

export const VIEW_ACTIONS: readonly Action[] = Object.values(STANDARD_VIEWS).map(
  ({ label, from }, index) => ({ label, shortcuts: [`${index + 1}`], run: () => fitView(from) }),
);

export function shortcutText({ shortcuts }: Action): string {
  return shortcuts[0].replace('Mod+', /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl+');
}

/** Whether the focused control has its own use for the key. */
function belongsToControl(target: EventTarget | null, hasModifier: boolean): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('[role=dialog], [data-typing=true]')) return true;
  return !hasModifier && target.closest('input[type=text], select, [role=menu]') !== null;
}

export function runShortcut(event: KeyboardEvent): void {
  const hasModifier = event.ctrlKey || event.metaKey;
  if (event.altKey || belongsToControl(event.target, hasModifier)) return;
  const prefix = hasModifier ? `Mod+${event.shiftKey ? 'Shift+' : ''}` : '';
  const pressed = prefix + event.key.toUpperCase();
  const actions: Action[] = [...Object.values(ACTIONS), ...VIEW_ACTIONS];
  const action = actions.find(({ shortcuts }) => shortcuts.includes(pressed));
  if (!action) return;
  event.preventDefault();
  action.run();
}
