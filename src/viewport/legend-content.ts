// What the legend says, on screen and in an exported picture alike.
import { counted } from '../model/diagnostics';
import { formatNumber, type Units } from '../model/number-text';
import { levelCaptions } from '../results/contour-field';
import { DIAGRAMS } from '../results/diagrams';
import type { Plot } from '../results/plot';
import type { SolveSummary } from '../results/solved-summary';
import { heldPlane } from '../store/held-plane';
import type { Answer } from '../store/store';
import type { ShownItem } from './shown-item';

interface LegendContent {
  readonly captions: readonly string[];
  /** From the top down, each at a share of the way down the bar. */
  readonly ticks: readonly { readonly share: number; readonly text: string }[];
  /** Of the bar, in pixels. */
  readonly height: number;
}

const BAR_PIXELS = { banded: 216, uniform: 24 };
const MOST_STEPS = 11;
const SMOOTH_STEPS = 8;

function deflectionCaption(largest: number, { exaggeration }: Plot, units: Units): string {
  const factor = exaggeration?.toLocaleString('en', { maximumSignificantDigits: 6 });
  return `DMX ${units.text(largest, 'length')} · drawn ${exaggeration ? `×${factor}` : 'at rest'}`;
}

function solveCaptions(summary: SolveSummary, plot: Plot, units: Units): string[] {
  const { modes, sets, chosen, deflection } = summary;
  if (!modes) {
    return [...(sets ? [sets[chosen]] : []), deflectionCaption(deflection.value, plot, units)];
  }
  const value = formatNumber(modes.rows[chosen].value, 4);
  return [
    `Mode ${chosen + 1} · ${modes.analysis === 'buckling' ? `${value} × the loads` : `${value} Hz`}`,
    `Scaled to ${deflectionCaption(deflection.value, plot, units)}`,
  ];
}

function captionsOf(
  { question, summary, plot, design, release, diagram }: Answer,
  units: Units,
): string[] {
  if (question.kind === 'sheet') {
    const [solution, level, ...axes] = levelCaptions(question);
    return [
      level ? `${solution} · ${level}` : solution,
      ...axes,
      ...(summary.kind === 'solve' ? solveCaptions(summary, plot, units) : []),
      ...(release ? ['Released · moved at true size'] : []),
      ...(question.isStretchOld ? ['Of the shape before this change'] : []),
      ...(plot.solid ? [`Edges by depth · ×${plot.solid.exaggeration} thick`] : []),
      ...(design.scope ? [`Only ${design.scope}`] : []),
    ];
  }
  const ofTable = question.table && [`${question.table.label} · in the deck’s units`];
  if (summary.kind === 'modes') {
    const mode = Math.min(question.mode + 1, summary.rows.length);
    return [`Mode ${mode} · ${summary.analysis}`, ...(ofTable ?? ['As a share of the largest'])];
  }
  if (summary.kind !== 'frame') return ofTable ?? [];
  return [
    ...(ofTable ?? ['Element solution']),
    deflectionCaption(summary.deflection.value, plot, units),
    ...(diagram
      ? [`${DIAGRAMS[diagram.name].name} in ${units.unit(DIAGRAMS[diagram.name].quantity)}`]
      : []),
    ...(diagram?.omitted ? [`${counted(diagram.omitted, 'smaller curve')} left out`] : []),
  ];
}

/** The edges of the bands, or as many of them as there is room for. */
function tickShares(count: number): number[] {
  const stride = Math.ceil(count / MOST_STEPS);
  const inner = Array.from({ length: Math.round(count / stride) }, (_, k) => (k * stride) / count);
  return [...inner, 1];
}

export function legendContent(
  shown: Answer,
  { bands, format }: ShownItem,
  units: Units,
): LegendContent {
  const { low, high, colours, isSmooth } = bands;
  const plane = shown.design.kind === 'frame' && heldPlane(shown.design.model);
  const isUniform = colours.length === 1;
  const shares = isUniform ? [0.5] : tickShares(isSmooth ? SMOOTH_STEPS : colours.length);
  return {
    captions: [
      ...captionsOf(shown, units),
      ...(plane ? [`Held in the ${plane.name} plane`] : []),
      ...(shown.plot.hasEnlarged ? ['Slender members drawn thicker'] : []),
    ],
    ticks: shares.map((share) => ({ share, text: format(high - share * (high - low)) })),
    height: BAR_PIXELS[isUniform ? 'uniform' : 'banded'],
  };
}

/** An unsolved model has colours only from an element table. */
export function hasLegend({ summary, question }: Answer): boolean {
  return summary.kind !== 'unsolved' || question.table !== undefined;
}
