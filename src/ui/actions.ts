import { deleteParts } from '../editing/delete';
import { NO_PARTS } from '../editing/parts';
import { DIAGRAMS, type DiagramName } from '../results/diagrams';
import type { Design } from '../store/design';
import { chooseAll, editFrame } from '../store/frame-selection';
import { chooseFrameTool } from '../store/frame-tools';
import { openFiles } from '../store/opening';
import { canPull } from '../store/shell-make-up';
import { cancelDrag, redo, undo } from '../store/steps';
import {
  currentDesign,
  setFrameLook,
  setSheetView,
  tryTo,
  useStore,
  type FrameTool,
  type Tool,
} from '../store/store';
import { withDiagram } from '../store/view';
import { fitView, STANDARD_VIEWS } from '../viewport/camera-store';
import { chooseFiles } from './choose-files';
import { saveProject } from './downloads';

export interface Action {
  readonly label: string;
  /** "Mod" is Ctrl, or ⌘ on a Mac. The first is the one that is shown. */
  readonly shortcuts: readonly string[];
  /** The kind of design that it is for, if it is not for both. */
  readonly of?: Design['kind'];
  readonly run: () => void;
}

/** Across the middle, with the half that faces the usual camera taken away. */
const FIRST_CUT = { axis: 1, keeps: 1, share: 0.5 } as const;

function toggleThick(): void {
  setSheetView({ isThick: !useStore.getState().sheetView.isThick, cut: undefined });
}

function toggleCut(): void {
  setSheetView(
    useStore.getState().sheetView.cut ? { cut: undefined } : { cut: FIRST_CUT, isThick: true },
  );
}

export function chooseTool(tool: Tool): void {
  const design = currentDesign();
  if (design.kind === 'sheet' && (tool !== 'pull' || canPull(design))) {
    useStore.setState({ tool, lineStart: undefined });
  }
}

function frameTool(label: string, key: string, tool: FrameTool): Action {
  return { label, shortcuts: [key], of: 'frame', run: () => chooseFrameTool(tool) };
}

function frameToggle(
  label: string,
  key: string,
  part: 'isDeflected' | 'showsAxes' | 'showsNumbers',
): Action {
  return {
    label,
    shortcuts: [key],
    of: 'frame',
    run: () => setFrameLook({ [part]: !useStore.getState().frameLook[part] }),
  };
}

export function showDiagram(name: DiagramName | undefined): void {
  useStore.setState(({ frameLook }) => ({ frameLook: withDiagram(frameLook, name) }));
}

function nextDiagram(): void {
  const names = Object.keys(DIAGRAMS) as DiagramName[];
  showDiagram(
    names.at(names.findIndex((name) => name === useStore.getState().frameLook.diagram) + 1),
  );
}

function deleteChosen(): void {
  editFrame((model, chosen) => {
    const isEmpty = chosen.nodes.length + chosen.elements.length === 0;
    return { model: isEmpty ? model : deleteParts(model, chosen), made: NO_PARTS };
  });
}

/** It ends one thing at a time: a drag, a run of members, or the tool and the selection. */
function letGo(): void {
  const { isDragging, drawStart } = useStore.getState();
  if (isDragging) return cancelDrag();
  if (drawStart) return useStore.setState({ drawStart: undefined });
  useStore.setState({
    frameTool: 'select',
    chosen: NO_PARTS,
    tool: 'probe',
    picked: undefined,
    lineStart: undefined,
    selection: undefined,
  });
}

export const ACTIONS = {
  open: { label: 'Open a file', shortcuts: ['Mod+O'], run: () => chooseFiles(openFiles) },
  save: { label: 'Save', shortcuts: ['Mod+S'], run: saveProject },
  undo: { label: 'Undo', shortcuts: ['Mod+Z'], run: undo },
  redo: { label: 'Redo', shortcuts: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
  fit: { label: 'Fit', shortcuts: ['F'], run: () => fitView() },
  thick: { label: 'Thick', shortcuts: ['T'], of: 'sheet', run: toggleThick },
  cut: { label: 'Cut', shortcuts: ['C'], of: 'sheet', run: toggleCut },
  mesh: {
    label: 'Mesh',
    shortcuts: ['M'],
    of: 'sheet',
    run: () => useStore.setState(({ showsMesh }) => ({ showsMesh: !showsMesh })),
  },
  probe: { label: 'Pin a probe', shortcuts: ['P'], of: 'sheet', run: () => chooseTool('probe') },
  line: {
    label: 'Plot along a line',
    shortcuts: ['L'],
    of: 'sheet',
    run: () => chooseTool('line'),
  },
  elements: {
    label: 'Select elements',
    shortcuts: ['E'],
    of: 'sheet',
    run: () => chooseTool('elements'),
  },
  nodes: { label: 'Select nodes', shortcuts: ['N'], of: 'sheet', run: () => chooseTool('nodes') },
  pull: { label: 'Pull the mesh', shortcuts: ['G'], of: 'sheet', run: () => chooseTool('pull') },
  deflected: frameToggle('Deflected', 'U', 'isDeflected'),
  axes: frameToggle('Axes', 'A', 'showsAxes'),
  numbers: frameToggle('Numbers', 'N', 'showsNumbers'),
  diagram: { label: 'Next diagram', shortcuts: ['M'], of: 'frame', run: nextDiagram },
  play: {
    label: 'Play or pause',
    shortcuts: ['O'],
    run: () => useStore.setState(({ isPlaying }) => ({ isPlaying: !isPlaying })),
  },
  all: { label: 'Select all', shortcuts: ['Mod+A'], of: 'frame', run: chooseAll },
  remove: { label: 'Delete', shortcuts: ['DELETE', 'BACKSPACE'], of: 'frame', run: deleteChosen },
  present: {
    label: 'Present in large type',
    shortcuts: ['R'],
    run: () => useStore.setState(({ isPresenting }) => ({ isPresenting: !isPresenting })),
  },
  letGo: { label: 'Clear the selection', shortcuts: ['ESCAPE'], run: letGo },
} satisfies Record<string, Action>;

export const FRAME_TOOLS: Record<FrameTool, Action> = {
  select: frameTool('Select and move', 'V', 'select'),
  box: frameTool('Select by a box', 'B', 'box'),
  draw: frameTool('Draw members', 'D', 'draw'),
  support: frameTool('Place a support', 'S', 'support'),
  hinge: frameTool('Place a hinge', 'H', 'hinge'),
  spring: frameTool('Place a spring', 'K', 'spring'),
  mass: frameTool('Place a mass', 'W', 'mass'),
  force: frameTool('Place a force', 'P', 'force'),
  load: frameTool('Load a member', 'L', 'load'),
  heat: frameTool('Warm a member', 'T', 'heat'),
};

export const VIEW_ACTIONS: readonly Action[] = Object.values(STANDARD_VIEWS).map(
  ({ label, from }, index) => ({ label, shortcuts: [`${index + 1}`], run: () => fitView(from) }),
);

export function shortcutText({ shortcuts }: Action): string {
  return shortcuts[0].replace('Mod+', /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl+');
}

/** Whether the focused control has its own use for the key. */
function belongsToControl({ target, key }: KeyboardEvent, hasModifier: boolean): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('[role=dialog], [data-typing=true]')) return true;
  const isOwn = !hasModifier || key.toUpperCase() === 'A';
  return (
    isOwn && target.closest('input[type=text], textarea, select, [role=menu], [role=grid]') !== null
  );
}

export function runShortcut(event: KeyboardEvent): void {
  const hasModifier = event.ctrlKey || event.metaKey;
  if (event.altKey || event.defaultPrevented || belongsToControl(event, hasModifier)) return;
  const prefix = hasModifier ? `Mod+${event.shiftKey ? 'Shift+' : ''}` : '';
  const pressed = prefix + event.key.toUpperCase();
  const actions: Action[] = [
    ...Object.values(ACTIONS),
    ...Object.values(FRAME_TOOLS),
    ...VIEW_ACTIONS,
  ];
  const { kind } = currentDesign();
  const action = actions.find(
    ({ shortcuts, of = kind }) => of === kind && shortcuts.includes(pressed),
  );
  if (!action) return;
  event.preventDefault();
  tryTo(action.run);
}
