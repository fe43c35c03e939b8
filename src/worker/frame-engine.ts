import { Solver } from '../analysis/solve/solver';
import type { Mode, StaticResult } from '../analysis/result';
import { axesOf } from '../elements/beam4/beam';
import { scaled } from '../linalg/dense';
import { Memo } from '../linalg/memo';
import { boundingDiagonal } from '../linalg/vector';
import { attempt } from '../model/attempt';
import { elementIndex, typeOf } from '../model/lookup';
import type { Model } from '../model/model';
import { roundStep } from '../model/number-text';
import type { OnProgress } from '../model/progress';
import type { Quantity } from '../model/units';
import { explainBeam, type BeamExplanation } from '../results/beam-explanation';
import { diagramOf, type Diagram } from '../results/diagrams';
import { tableValue } from '../results/element-table';
import { FRAME_ITEMS } from '../results/frame-items';
import { framePlot, swayingPlot, type FrameDrawing } from '../results/frame-plot';
import { listFrame, readSection, type FrameListing } from '../results/frame-readings';
import { largestDeflection, summariseFrame, type FrameSummary } from '../results/frame-summary';
import { membersOf, type Member } from '../results/members';
import { withLinesOf, type Plot, type PlotLines } from '../results/plot';
import { linksOf, rodOf, type Rod } from '../results/rods';
import { shapeOf } from '../results/solution';
import { studyFrame, type Studied } from './frame-study';
import type { FrameQuestion, Picture } from './protocol';

/** The share of the frame's size that the largest deflection is drawn as, at most. */
const DRAWN_DEFLECTION = 0.1;
/** A drag keeps its scale, so that a change can be seen, until it draws this many times that share. */
const DRAG_ALLOWANCE = 3;
/** In radians: how far a mode of pure twist is drawn to turn. */
const DRAWN_TWIST = 0.6;

/** A deck's table takes the place of an item. A spring that has a value in it is drawn too. */
function painted(
  { item, table }: FrameQuestion,
  { model, displacements }: StaticResult | Mode,
  links: readonly Rod[],
): Pick<FrameDrawing, 'rods' | 'valueAt'> {
  if (item !== 'ETAB') return { rods: links };
  const isSpring = (element: number): boolean =>
    typeOf(model, element).name === 'COMBIN14' &&
    !Number.isNaN(tableValue(table, model.elements.ids[element]));
  const springs = [...model.elements.ids.keys()].filter(isSpring);
  return {
    rods: [...links, ...springs.map((element) => rodOf(model, element, displacements))],
    valueAt: ({ id, xi }) => tableValue(table, id, xi),
  };
}

/** Throws for a beam that has no length, or whose third node is on its axis. */
function checkAxes(model: Model): void {
  for (const element of model.elements.ids.keys()) {
    if (typeOf(model, element).name === 'BEAM4') axesOf(model, element);
  }
}

function restingPlot(model: Model, { item, table }: FrameQuestion): Plot {
  const { members, rods } = shapeOf(model);
  // Springs and masses have symbols of their own.
  const isMember = ({ id }: Rod): boolean =>
    /^(BEAM|LINK)/.test(typeOf(model, elementIndex(model, id)).name);
  const valueAt: FrameDrawing['valueAt'] = ({ id, xi }) =>
    tableValue(item === 'ETAB' ? table : undefined, id, xi);
  return framePlot(members, {
    rods: rods.filter(isMember),
    valueAt,
    exaggeration: 0,
    magnitude: 0,
  });
}

function modePlot(mode: Mode, { divided, summary }: Studied, question: FrameQuestion): Plot {
  const { model, displacements, imaginary } = mode;
  const reach = DRAWN_DEFLECTION * boundingDiagonal(model.coordinates);
  const twist = displacements.reduce(
    (most, part, dof) => Math.max(most, dof % 6 < 3 ? 0 : Math.abs(part)),
    0,
  );
  const deflection = largestDeflection(membersOf(mode), linksOf(mode)).value;
  const size = deflection > 1e-3 * twist * reach ? deflection : (twist * reach) / DRAWN_TWIST;
  // A mode has no size of its own, so it is shown with a largest deflection of 1.
  function atUnitSize(shape: Float64Array): { members: Member[]; rods: readonly Rod[] } {
    const sized = { ...mode, displacements: scaled(shape, 1 / (size || 1)) };
    return {
      members: membersOf(sized, divided),
      rods: [],
      ...painted(question, sized, linksOf(sized)),
    };
  }
  const { members, ...paint } = atUnitSize(displacements);
  const item = summary?.kind === 'modes' ? 'U,SUM' : undefined;
  const drawing = { ...paint, item, magnitude: question.item === 'ETAB' ? 0 : 1 } as const;
  if (!question.isDeflected) return framePlot(members, { ...drawing, exaggeration: 0 });
  return swayingPlot(members, imaginary && atUnitSize(imaginary), {
    ...drawing,
    exaggeration: reach,
  });
}

/** The frame's half of the engine. */
export class FrameEngine {
  private readonly solver: Solver;
  private readonly studied = new Memo<Studied>();
  private readonly loaded = new Memo<{ members: Member[]; links: Rod[]; summary: FrameSummary }>();
  private readonly diagram = new Memo<Diagram>();
  private readonly listing = new Memo<FrameListing>();
  private readonly explanation = new Memo<BeamExplanation | undefined>();
  private exaggeration = 1;
  private lines?: PlotLines;

  constructor(onProgress?: OnProgress) {
    this.solver = new Solver(onProgress);
  }

  /** Throws only for a model that cannot even be drawn. */
  picture(model: Model, question: FrameQuestion, isDragging = false): Picture {
    const { analysis, study, explained } = question;
    const studied = this.studied.get([model, analysis, JSON.stringify(study)], () =>
      studyFrame(model, analysis, study, this.solver),
    );
    const picture =
      studied.loaded && !studied.summary
        ? this.staticPicture(studied.loaded, question, isDragging)
        : this.movingPicture(model, studied, question);
    // Whatever is wrong with the beam's loads has been said by the solve.
    const explanation = this.explanation.get([studied, explained], () =>
      explained === undefined
        ? undefined
        : attempt(() => explainBeam(studied.held, explained, studied.loaded)),
    );
    const plot = withLinesOf(picture.plot, this.lines);
    this.lines = plot.lines;
    return {
      ...picture,
      plot,
      explanation,
      diagnostics: studied.diagnostics,
    };
  }

  private staticPicture(
    result: StaticResult,
    question: FrameQuestion,
    isDragging: boolean,
  ): Omit<Picture, 'diagnostics'> {
    const { item, diagram, place, isDeflected, magnification, lists } = question;
    const { members, links, summary } = this.loaded.get([result], () => {
      const members = membersOf(result);
      const links = linksOf(result);
      return { members, links, summary: summariseFrame(result, members, links) };
    });
    const { deflection, tension, compression, torsion } = summary;
    const most = (DRAWN_DEFLECTION * boundingDiagonal(result.model.coordinates)) / deflection.value;
    if (!isDragging || this.exaggeration > DRAG_ALLOWANCE * most) {
      this.exaggeration = most > 1 && most < 1e12 ? roundStep(most) : 1;
    }
    const exaggeration = isDeflected ? (magnification ?? this.exaggeration) : 0;
    const peakStress = Math.max(tension.value, -compression.value, torsion.value);
    const magnitudes: Partial<Record<Quantity, number>> = {
      stress: peakStress,
      length: deflection.value,
    };
    const magnitude = magnitudes[FRAME_ITEMS[item].quantity] ?? 0;
    const drawing = { ...painted(question, result, links), item, exaggeration, magnitude };
    return {
      summary,
      plot: { ...framePlot(members, drawing), exaggeration },
      diagram:
        diagram && this.diagram.get([members, diagram], () => diagramOf(members, diagram, links)),
      section: place && readSection(members, place),
      frameListing: lists
        ? this.listing.get([members], () => listFrame(result, members, links))
        : undefined,
    };
  }

  private movingPicture(
    model: Model,
    studied: Studied,
    question: FrameQuestion,
  ): Omit<Picture, 'diagnostics'> {
    const { modes, summary = { kind: 'unsolved' } } = studied;
    if (summary.kind === 'unsolved' && !question.isLenient) checkAxes(model);
    const shown = modes.at(Math.min(question.mode, modes.length - 1));
    const plot = shown ? modePlot(shown, studied, question) : restingPlot(model, question);
    return { summary, plot };
  }
}
