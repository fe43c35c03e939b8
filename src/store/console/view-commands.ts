// The commands that would give a view.
import { unitFactor, type UnitSetName } from '../../model/unit-sets';
import type { Quantity } from '../../model/units';
import type { FrameItemName } from '../../results/frame-items';
import type { SystemName } from '../../results/systems';
import { sourceUnitsOf, type Design } from '../design';
import type { ColourScale, View } from '../view';

type SheetView = View['sheetView'];

/** What `RSYS` calls them. */
export const SYSTEM_NUMBERS: Readonly<Record<SystemName, number | 'SOLU'>> = {
  ...{ layer: 'SOLU', global: 0, aboutZ: 1 },
  ...{ spherical: 2, aboutY: 5, aboutX: 6 },
};

/** The sequence numbers of BEAM4's stresses, at I and at J. */
const BEAM_RECORDS: Partial<
  Record<FrameItemName, readonly [name: string, atI: number, atJ: number]>
> = {
  SMAX: ['NMISC', 1, 3],
  SMIN: ['NMISC', 2, 4],
  SDIR: ['LS', 1, 6],
};
/** The same for its forces. A diagram shows both planes, and a command one. */
const DIAGRAM_RECORDS = { axial: [1], shear: [2, 3], torsion: [4], moment: [5, 6] };

function depthCommand(depth: SheetView['depth']): string {
  if (depth === 'WORST') return '! No command chooses the worst face.';
  if (typeof depth === 'string') return `SHELL,${depth}`;
  return 'share' in depth ? `SHELL,DEPTH,${depth.share}` : `SHELL,POINT,${depth.point}`;
}

export function levelCommands({ layer, depth, system }: SheetView): string[] {
  const number = typeof system === 'string' ? SYSTEM_NUMBERS[system] : system;
  return [`LAYER,${layer}`, depthCommand(depth), `RSYS,${number}`];
}

function alongMembers(name: string, atI: number, atJ: number): string {
  return `ETABLE,AT_I,${name},${atI} $ ETABLE,AT_J,${name},${atJ} $ PLLS,AT_I,AT_J`;
}

function sheetPlot({ item, isNodal }: SheetView): string {
  if (item.startsWith('U,')) return `PLNSOL,${item}`;
  if (!/^(S|EPEL),/.test(item)) return `! No command plots ${item}.`;
  return `${isNodal ? 'PLNSOL' : 'PLESOL'},${item}`;
}

function framePlot({ frameItem: item, frameLook: { diagram } }: View): string {
  if (diagram) {
    return DIAGRAM_RECORDS[diagram].map((k) => alongMembers('SMISC', k, k + 6)).join('\n');
  }
  if (item.startsWith('U,')) return `PLNSOL,${item}`;
  const records = BEAM_RECORDS[item];
  if (records) return alongMembers(...records);
  return (
    { 'S,X': 'PLESOL,S,X', SEQV: 'PLESOL,S,EQV' }[item as string] ?? `! No command plots ${item}.`
  );
}

/** From the numbers of `/CONTOUR` to those of the legend's range. */
export function rangeFactor(quantity: Quantity, units: UnitSetName): number {
  const dimensions = ['stress', 'length', 'force', 'moment', 'curvature'] as const;
  return unitFactor(dimensions.find((name) => name === quantity) ?? 'none', units);
}

function contourCommand({ bands, range }: ColourScale, units: UnitSetName): string {
  if (!range) return `/CONTOUR,,${bands},AUTO`;
  const [low, high] = [range.low, range.high].map((end) =>
    Number((end / rangeFactor(range.quantity, units)).toPrecision(9)),
  );
  return `/CONTOUR,,${bands},${low},,${high}`;
}

function scaleCommand(magnification: number | undefined): string {
  return `/DSCALE,,${magnification === 0 ? 'OFF' : (magnification ?? 'AUTO')}`;
}

/** The settings, each in a fixed place, and then the plot. */
function commandsOf(
  kind: Design['kind'],
  view: View,
  units: UnitSetName,
  hasModes: boolean,
): string[] {
  const { sheetView, frameLook, resultSet, scale } = view;
  const set = hasModes ? `SET,1,${resultSet + 1}` : `SET,${resultSet + 1}`;
  const shared = [set, contourCommand(scale, units)];
  if (kind === 'frame') {
    const size = scaleCommand(frameLook.isDeflected ? frameLook.magnification : 0);
    return [...shared, size, hasModes ? 'PLDISP' : framePlot(view)];
  }
  return [
    ...shared,
    ...levelCommands(sheetView),
    scaleCommand(sheetView.magnification),
    `/ESHAPE,${sheetView.isThick ? 1 : 0}`,
    sheetPlot(sheetView),
  ];
}

/** The settings that differ, and the plot that shows them. None if no command differs. */
export function viewCommands(
  design: Pick<Design, 'kind' | 'analysis' | 'sourceUnits'>,
  before: View,
  after: View,
): string[] {
  const { kind, analysis = 'static' } = design;
  const [old, now] = [before, after].map((view) =>
    commandsOf(kind, view, sourceUnitsOf(design), analysis !== 'static'),
  );
  if (now.every((command, k) => command === old[k])) return [];
  return now.filter((command, k) => command !== old[k] || k === now.length - 1);
}
