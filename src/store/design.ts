import type { Diagnostic } from '../model/diagnostics';
import { MATERIAL_LIBRARY } from '../model/materials';
import type { Model } from '../model/model';
import { cantilever, pavilion, shaft } from '../shapes/frames';
import { profileModel, type Profile } from '../shapes/profile';
import type { Stock } from '../shapes/sheet';
import type { FrameAnalysis } from '../worker/protocol';

/** What the user is working on, in mm, N and MPa. Undo steps through these. */
export interface Design {
  /** Stays the same through edits, so that the camera is fitted only to something newly opened. */
  readonly id: number;
  readonly kind: 'sheet' | 'frame';
  readonly model: Model;
  /** Of a frame; static when absent. */
  readonly analysis?: FrameAnalysis;
  /** The parameters from which the mesh was made, unless it came from a file. */
  readonly profile?: Profile;
  /** What the analysis cannot know: how a file was repaired, or that the mesh misses the shape. */
  readonly diagnostics: readonly Diagnostic[];
}

let designsMade = 0;

export function newDesign(kind: Design['kind'], model: Model): Design {
  return { id: ++designsMade, kind, model, diagnostics: [] };
}

export const THIN_GLASS: Stock = {
  layers: [{ thickness: 1.6, material: MATERIAL_LIBRARY.glass.material }],
};

function canopy(): Design {
  const heights = [0, 350, 700, -700, -350, 0];
  const profile: Profile = {
    handles: heights.map((z, k) => [600 * k, 0, z]),
    width: 1400,
    element: 'SHELL181',
    divisions: [60, 28],
  };
  return { ...newDesign('sheet', profileModel('Canopy pane', profile, THIN_GLASS)), profile };
}

export const EXAMPLES = {
  canopy: { label: 'Canopy pane', about: 'bent sheet', build: canopy },
  pavilion: { label: 'Pavilion', about: 'frame', build: () => newDesign('frame', pavilion()) },
  cantilever: {
    label: 'Cantilever',
    about: 'one beam',
    build: () => newDesign('frame', cantilever()),
  },
  shaft: {
    label: 'Spinning shaft',
    about: 'whirl',
    build: (): Design => ({ ...newDesign('frame', shaft()), analysis: 'whirl' }),
  },
};
