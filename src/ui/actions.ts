import { MESH_FORMATS } from '../formats/formats';
import { openFile } from '../store/opening';
import { PROJECT_ENDING } from '../store/project';
import { redo, undo } from '../store/steps';
import { currentDesign, setSheetView, useStore, type Tool } from '../store/store';
import { fitView, STANDARD_VIEWS } from '../viewport/camera-store';
import { saveProject } from './downloads';

export interface Action {
  readonly label: string;
  /** "Mod" is Ctrl, or ⌘ on a Mac. The first is the one that is shown. */
  readonly shortcuts: readonly string[];
  readonly run: () => void;
}

/** Across the middle, with the half that faces the usual camera taken away. */
const FIRST_CUT = { axis: 1, keeps: 1, share: 0.5 } as const;

function chooseFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = [PROJECT_ENDING, ...MESH_FORMATS.map(({ extension }) => extension)].join();
  input.onchange = () => input.files?.[0] && void openFile(input.files[0]);
  input.click();
}

function toggleThick(): void {
  setSheetView({ isThick: !useStore.getState().sheetView.isThick, cut: undefined });
}

function toggleCut(): void {
  setSheetView(
    useStore.getState().sheetView.cut ? { cut: undefined } : { cut: FIRST_CUT, isThick: true },
  );
}

/** A frame has no tools, and only a mesh can be pulled. */
export function chooseTool(tool: Tool): void {
  const { kind, shape } = currentDesign();
  if (kind === 'sheet' && !(tool === 'pull' && shape)) {
    useStore.setState({ tool, lineStart: undefined });
  }
}

function letGo(): void {
  useStore.setState({
    tool: 'probe',
    picked: undefined,
    lineStart: undefined,
    selection: undefined,
  });
}

export const ACTIONS = {
  open: { label: 'Open a project or a mesh', shortcuts: ['Mod+O'], run: chooseFile },
  save: { label: 'Save', shortcuts: ['Mod+S'], run: saveProject },
  undo: { label: 'Undo', shortcuts: ['Mod+Z'], run: undo },
  redo: { label: 'Redo', shortcuts: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
  fit: { label: 'Fit', shortcuts: ['F'], run: () => fitView() },
  thick: { label: 'Thick', shortcuts: ['T'], run: toggleThick },
  cut: { label: 'Cut', shortcuts: ['C'], run: toggleCut },
  mesh: {
    label: 'Mesh',
    shortcuts: ['M'],
    run: () => useStore.setState(({ showsMesh }) => ({ showsMesh: !showsMesh })),
  },
  probe: { label: 'Pin a probe', shortcuts: ['P'], run: () => chooseTool('probe') },
  line: { label: 'Plot along a line', shortcuts: ['L'], run: () => chooseTool('line') },
  elements: { label: 'Select elements', shortcuts: ['E'], run: () => chooseTool('elements') },
  nodes: { label: 'Select nodes', shortcuts: ['N'], run: () => chooseTool('nodes') },
  pull: { label: 'Pull the mesh', shortcuts: ['G'], run: () => chooseTool('pull') },
  letGo: { label: 'Clear the selection', shortcuts: ['ESCAPE'], run: letGo },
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
  if (event.altKey || event.defaultPrevented || belongsToControl(event.target, hasModifier)) return;
  const prefix = hasModifier ? `Mod+${event.shiftKey ? 'Shift+' : ''}` : '';
  const pressed = prefix + event.key.toUpperCase();
  const actions: Action[] = [...Object.values(ACTIONS), ...VIEW_ACTIONS];
  const action = actions.find(({ shortcuts }) => shortcuts.includes(pressed));
  if (!action) return;
  event.preventDefault();
  action.run();
}
