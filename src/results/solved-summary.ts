// The figures of a solution that stand beside its plot.
import { activeNodesOf } from '../elements/kinds';
import { faceOf } from '../geometry/face-mesh';
import { severity } from '../linalg/tensor';
import { length, vectorAt } from '../linalg/vector';
import type { FaceName } from '../model/model';
import { cornerPoint, type SheetPoint } from '../model/sheet-point';
import type { DepthProfile } from './depth-profile';
import { largestDeflection, memberPeaks, type Peak, type Supported } from './frame-summary';
import { hasLimits } from './limit-rules';
import type { ModeSummary } from './mode-summary';
import { hasValue } from './plot';
import { SHEET_ITEMS, type SheetItem } from './sheet-items';
import { isInScope, type Solution } from './solution';
import { valueWithin } from './solved-field';
import { facesOfLayers, shellReader, type OnLack, type ShellView } from './solved-readers';
import { FORCE_ITEMS, MEMBER_STRESS_ITEMS, MOTION_ITEMS, type ViewItemName } from './view-items';

/** On a face of a layer, at a corner of an element. */
export interface ShellPeak extends Peak {
  readonly layer: number;
  readonly layerCount: number;
  readonly face: FaceName;
  readonly point: SheetPoint;
}

export interface Figures {
  readonly deflection: {
    readonly value: number;
    readonly node?: number;
    readonly element?: number;
  };
  /** Absent where the solution has no such values. */
  readonly equivalent?: ShellPeak;
  readonly tension?: ShellPeak;
  readonly compression?: ShellPeak;
  /** The equivalent strain where that stress peaks, as a measure of what is large. */
  readonly strain?: number;
  readonly limit?: ShellPeak;
  readonly members?: { readonly tension: Peak; readonly compression: Peak };
  /** Whether a file lacks some of the faces that those peaks are sought on. */
  readonly lacksFaces: boolean;
  readonly hasMembers: boolean;
  /** The most that any shell has. */
  readonly layerCount: number;
  readonly offered: readonly ViewItemName[];
}

export interface SolveSummary extends Figures {
  readonly kind: 'solve';
  /** From 0: which of the modes, or of a file's sets, is shown. */
  readonly chosen: number;
  readonly modes?: ModeSummary;
  /** Of a result file: what each of its sets is called. */
  readonly sets?: readonly string[];
  /** Whether it is a shape that has no size of its own. */
  readonly isMode: boolean;
  readonly supported?: Supported;
  /** At the peak of the equivalent stress. */
  readonly profile?: DepthProfile;
  /** Why the view, or some of it, has no values. */
  readonly lacks: readonly string[];
}

/** Over the faces of all layers, of the elements' own values. The top wins a tie. */
function shellPeak(
  solution: Solution,
  item: ShellView['item'],
  onLack?: OnLack,
): ShellPeak | undefined {
  const { sheet, model } = solution;
  if (!sheet) return undefined;
  const sign = item === 'S,3' ? -1 : 1;
  const facesByPart = sheet.laminates.map((laminate) =>
    facesOfLayers(laminate)
      .reverse()
      .map((face) => ({
        ...face,
        read: shellReader(solution, { item, system: 'layer', ...face }, onLack),
      })),
  );
  let best: ShellPeak | undefined;
  for (const element of sheet.elements) {
    const faces = facesByPart[sheet.partIndices[element]];
    for (const { layer, depth, read } of faces) {
      for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
        const value = read(corner);
        const margin = 1e-9 * severity(value);
        if (!hasValue(value) || (best && sign * (value - best.value) <= margin)) continue;
        const place = { element: model.elements.ids[faceOf(corner)], point: cornerPoint(corner) };
        best = { value, layer, layerCount: faces.length / 2, face: depth, ...place };
      }
    }
  }
  return best;
}

/** A file has the nodes' alone. A solve also knows how each beam sags between them. */
export function deflectionOf(solution: Solution): Figures['deflection'] {
  const { model, displacements = [], members, isRecorded } = solution;
  let best = { value: 0, node: model.nodeIds[0] };
  model.elements.ids.forEach((id, element) => {
    if (!isInScope(solution, id)) return;
    for (const node of activeNodesOf(model, element)) {
      const value = length(vectorAt(displacements, 2 * node));
      if (value > best.value) best = { value, node: model.nodeIds[node] };
    }
  });
  const inSpan = isRecorded
    ? best
    : largestDeflection(members.filter(({ id }) => isInScope(solution, id)));
  return inSpan.value > (1 + 1e-9) * best.value ? inSpan : best;
}

function strainAt(solution: Solution, { layer, face, point }: ShellPeak): number | undefined {
  const read = shellReader(solution, { item: 'EPEL,EQV', system: 'layer', layer, depth: face });
  const strain = valueWithin(point, read);
  return hasValue(strain) ? strain : undefined;
}

export function figuresOf(solution: Solution): Figures {
  const { sheet, forces, isRecorded } = solution;
  const isShown = ({ id }: { id: number }): boolean => isInScope(solution, id);
  const [members, rods] = [solution.members.filter(isShown), solution.rods.filter(isShown)];
  const lacks: unknown[] = [];
  const equivalent = shellPeak(solution, 'S,EQV', (lack) => lacks.push(lack));
  const [tension, compression] = (['S,1', 'S,3'] as const).map((item) => shellPeak(solution, item));
  const strain = equivalent && strainAt(solution, equivalent);
  const holds = (item: SheetItem): boolean =>
    sheet?.recorded?.holds(item.measure) ?? sheet !== undefined;
  const limit = sheet && !isRecorded && hasLimits(sheet) ? shellPeak(solution, 'LIMIT') : undefined;
  const hasMemberStress = forces.size > 0 && !isRecorded;
  const offered = [
    ...Object.keys(MOTION_ITEMS),
    ...Object.entries(SHEET_ITEMS).flatMap(([name, item]) => (holds(item) ? name : [])),
    ...(limit ? ['LIMIT'] : []),
    ...(forces.size > 0 ? Object.keys(FORCE_ITEMS) : []),
    ...(hasMemberStress ? Object.keys(MEMBER_STRESS_ITEMS) : []),
  ] as ViewItemName[];
  return {
    ...{ equivalent, tension, compression, strain, limit, offered },
    lacksFaces: lacks.length > 0,
    hasMembers: members.length > 0 || forces.size > 0,
    layerCount: (sheet?.laminates ?? []).reduce(
      (most, { plies }) => Math.max(most, plies.length),
      1,
    ),
    deflection: deflectionOf(solution),
    members: hasMemberStress ? memberPeaks(members, rods) : undefined,
  };
}

/** Which of a file's sets, or which mode, some values are of. Nothing for a static solve. */
export function stateCaptions({
  sets,
  modes,
  chosen,
}: Pick<SolveSummary, 'sets' | 'modes' | 'chosen'>): string[] {
  if (sets) return [sets[chosen]];
  return modes ? [`Mode ${chosen + 1}, for a largest deflection of 1 mm`] : [];
}
