// A deck that MAPDL runs, and from which Camber gets the same model back.
import { USUAL_MODE_COUNT, type ModeSet } from '../../analysis/result';
import { warning, type Diagnostic } from '../../model/diagnostics';
import { EMPTY_MODEL, type Component, type Model } from '../../model/model';
import { componentBlocks } from './blocks';
import { commandsBetween } from './commands-between';
import { translate, type Translation } from './mapdl-model';
import { OWN_MARK, plainText, runsOf } from './statement';

export interface DeckAnalysis {
  readonly kind: 'eens' | 'static' | ModeSet['analysis'];
  readonly modeCount?: number;
  readonly isPrestressed?: boolean;
}

/** 1 in Camber and 0 in MAPDL. */
const SWITCH = 'CAMBER_';

const solution = (...commands: string[]): string[] => ['/SOLU', ...commands, 'SOLVE', 'FINISH'];
const PRESTRESS = solution('ANTYPE,STATIC', 'PSTRES,ON');

function modal(method: string, count: number, isPrestressed?: boolean): string[] {
  const options = ['ANTYPE,MODAL', `MODOPT,${method},${count}`, `MXPAND,${count},,,YES`];
  return isPrestressed
    ? [...PRESTRESS, ...solution(...options, 'PSTRES,ON')]
    : solution(...options);
}

const SOLUTIONS: Record<
  DeckAnalysis['kind'],
  (count: number, isPrestressed?: boolean) => string[]
> = {
  eens: () => ['/PREP7', 'EENS', 'FINISH'],
  static: () => solution('ANTYPE,STATIC'),
  vibration: (count, isPrestressed) => modal('LANB', count, isPrestressed),
  whirl: (count, isPrestressed) => modal('DAMP', count, isPrestressed),
  buckling: (count) => [
    ...PRESTRESS,
    ...solution('ANTYPE,BUCKLE', `BUCOPT,LANB,${count}`, `MXPAND,${count},,,YES`),
  ],
};

export function solutionCommands({ kind, modeCount, isPrestressed }: DeckAnalysis): string[] {
  return SOLUTIONS[kind](modeCount ?? USUAL_MODE_COUNT, isPrestressed);
}

function eensWarnings({ eensOptions, elementTypes }: Model): Diagnostic[] {
  const hasFacets = [...elementTypes.values()].some(({ name }) => name === 'SHELL181');
  const differences = [
    hasFacets && eensOptions.method === 'FIT' && 'averages normals where Camber fits the surface',
    eensOptions.neutral === 'BALANCED' &&
      'has no strain at the nodes where Camber balances the layers',
  ].filter(Boolean);
  if (differences.length === 0) return [];
  return [warning(`MAPDL's EENS ${differences.join(', and ')}, so its stresses may differ.`)];
}

/** Where MAPDL will give another answer than Camber. The file repeats them as comments. */
export function mapdlWarnings(model: Model, analysis?: DeckAnalysis): Diagnostic[] {
  return [
    ...translate(model).diagnostics,
    ...(analysis?.kind === 'eens' ? eensWarnings(model) : []),
  ];
}

export function* heading(warnings: readonly Diagnostic[], units?: string): Iterable<string> {
  yield `! Written by Camber. A line that starts with ${OWN_MARK}is a command for Camber alone.`;
  for (const { message } of warnings) yield `! Warning: ${message.replace(/\s/g, ' ')}`;
  if (units) yield `/UNITS,${plainText(units)}`;
  yield '/PREP7';
}

/** What each program needs beyond the shared model. */
export function* ownParts(model: Model, { shared, mapdl }: Translation): Iterable<string> {
  const forMapdl = [...commandsBetween(shared, mapdl)];
  if (forMapdl.length > 0) {
    yield '! For MAPDL alone. Camber passes over this block, and takes the lines after it instead.';
    yield* [`${SWITCH}=0`, `${OWN_MARK}${SWITCH}=1`, `*IF,${SWITCH},EQ,0,THEN`];
    yield* forMapdl;
    yield* ['*ENDIF', `${SWITCH}=`];
  }
  for (const command of commandsBetween(shared, model)) yield OWN_MARK + command;
}

/** Each selection is a pass over the model, so such a component is better in a block. */
function isScattered({ nodeIds, elementIds }: Component): boolean {
  return runsOf(nodeIds ?? elementIds).length > 8;
}

/** `units` is a label of /UNITS. */
export function* writeDeck(
  model: Model,
  analysis?: DeckAnalysis,
  units?: string,
): Iterable<string> {
  const translation = translate(model);
  yield* heading(mapdlWarnings(model, analysis), units);
  const { shared } = translation;
  const scattered = new Map(
    [...shared.components].filter(([, component]) => isScattered(component)),
  );
  const components = new Map([...shared.components].filter(([name]) => !scattered.has(name)));
  yield* commandsBetween(EMPTY_MODEL, { ...shared, components });
  yield* componentBlocks(scattered);
  yield* ownParts(model, translation);
  yield 'FINISH';
  if (analysis) yield* solutionCommands(analysis);
}
