import { useId, type ReactNode } from 'react';
import { indexOfMax } from '../../linalg/dense';
import { length } from '../../linalg/vector';
import type { SectionReading } from '../../results/frame-readings';
import { useStore, useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { Slider } from '../controls/Slider';
import { pixelsPerUnit, SECTION_BOX, SectionShape } from '../frame/SectionShape';
import { FigureTable } from '../controls/FigureTable';

interface SectionStressProps {
  readonly reading: SectionReading;
  /** The peak stress in the frame, which sets the digits. */
  readonly scale: number;
}

/** The stress is a plane over the section, so one linear gradient draws it exactly. */
function StressDrawing({ reading, scale }: SectionStressProps): ReactNode {
  const units = useUnits();
  const id = useId();
  const {
    drawing,
    plane: [direct, alongY, alongZ],
    highest,
    lowest,
  } = reading;
  const size = pixelsPerUnit(drawing);
  const peak = Math.max(highest, -lowest, 1e-6 * scale);
  const slope = Math.hypot(alongY, alongZ);
  const isBent = highest - lowest > 1e-4 * Math.max(peak, scale);
  const [dx, dy] = [alongY / slope, -alongZ / slope];
  const pixelsTo = (stress: number): number => (size * (stress - direct)) / slope;
  const stresses = drawing.points.map(([y, z]) => alongY * y + alongZ * z);
  const zero = pixelsTo(0);
  const reach = SECTION_BOX.half + 16;
  const evenColour =
    Math.abs(direct) < 1e-4 * scale
      ? 'var(--canvas)'
      : `var(--${direct > 0 ? 'pulled' : 'pressed'})`;
  return (
    <svg
      className="section-drawing"
      viewBox={SECTION_BOX.viewBox}
      role="img"
      aria-label={`Stress from ${units.text(lowest, 'stress', scale)} to ${units.text(highest, 'stress', scale)} over the section`}
    >
      {isBent && (
        <linearGradient
          id={id}
          gradientUnits="userSpaceOnUse"
          x1={dx * pixelsTo(-peak)}
          y1={dy * pixelsTo(-peak)}
          x2={dx * pixelsTo(peak)}
          y2={dy * pixelsTo(peak)}
        >
          {['pressed', 'canvas', 'pulled'].map((colour, k) => (
            <stop key={colour} offset={k / 2} stopColor={`var(--${colour})`} />
          ))}
        </linearGradient>
      )}
      <SectionShape drawing={drawing} fill={isBent ? `url(#${id})` : evenColour} />
      {isBent && lowest < 0 && highest > 0 && (
        <path
          className="neutral"
          d={`M${zero * dx - reach * dy} ${zero * dy + reach * dx}l${2 * reach * dy} ${-2 * reach * dx}`}
        />
      )}
      {isBent &&
        [highest, lowest].map((stress, k) => {
          const [y, z] =
            drawing.points[indexOfMax(stresses.map((value) => (k === 0 ? value : -value)))];
          const side = y < 0 ? -1 : 1;
          return (
            <g key={k} transform={`translate(${size * y} ${-size * z})`}>
              <circle r={2.5} />
              <text
                className="figure"
                x={7 * side}
                y={z > 0 ? -3 : 11}
                textAnchor={side < 0 ? 'end' : 'start'}
              >
                {units.bare(stress, 'stress', scale)}
              </text>
            </g>
          );
        })}
    </svg>
  );
}

export function SectionStress({ reading, scale }: SectionStressProps): ReactNode {
  const units = useUnits();
  const { element, distance, forces, displacement, highest, lowest, torsion, equivalent } = reading;
  const share = useStore((state) => state.place?.share ?? reading.share);
  const stress = (value: number): string => units.text(value, 'stress', scale);
  const rowOf = (
    quantity: 'force' | 'moment',
    values: number[],
    least: number,
  ): { name: string; cells: string[] } => ({
    name: units.unit(quantity),
    cells: values.map((value) =>
      units.bare(value, quantity, Math.max(least, ...values.map(Math.abs)), 4),
    ),
  });
  return (
    <Section
      title={`Section of element ${element}`}
      cue={element}
      link={{ label: 'Close', run: () => useStore.setState({ place: undefined }) }}
    >
      <div className="row along">
        <Slider
          label="From I"
          share={share}
          onChange={(to) => useStore.setState({ place: { element, share: to } })}
        />
        <span className="value">{units.text(distance, 'length')}</span>
      </div>
      <StressDrawing reading={reading} scale={scale} />
      <Fact label="Highest stress">{stress(highest)}</Fact>
      <Fact label="Lowest stress">{stress(lowest)}</Fact>
      {torsion > 1e-4 * scale && <Fact label="Shear from torsion">{stress(torsion)}</Fact>}
      {torsion > 1e-4 * scale && <Fact label="Equivalent stress">{stress(equivalent)}</Fact>}
      <Fact label="It moves">{units.text(length(displacement), 'length')}</Fact>
      <FigureTable
        headings={['Local', 'x', 'y', 'z']}
        rows={[rowOf('force', forces.slice(0, 3), 1000), rowOf('moment', forces.slice(3), 1e6)]}
      />
      <p className="muted">Seen from J. Red is tension, and the dashed line has no stress.</p>
    </Section>
  );
}
