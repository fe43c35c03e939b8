import type { ReactNode } from 'react';
import { formatNumber } from '../../model/number-text';
import type { SheetSummary } from '../../results/sheet-summary';

const LEFT = 48;
const RIGHT = 270;
const TOP = 8;
const BOTTOM = 148;
const CENTRE = (LEFT + RIGHT) / 2;
const REACH = 0.4 * (RIGHT - LEFT);
/** The label of the mesh's own height gives way to one this near. */
const LABEL_HEIGHT = 14;

function signed(value: number, digits?: number): string {
  return `${value > 0 ? '+' : ''}${formatNumber(value, digits)}`;
}

/**
 * The stress in the direction of the peak, against height above the mesh: a straight line within
 * each layer.
 */
export function DepthChart({
  summary: { peakStress, profile },
}: {
  summary: SheetSummary;
}): ReactNode {
  const peak = Math.abs(peakStress);
  const [bottom, top] = [profile[0], profile[profile.length - 1]];
  const x = (stress: number): number => CENTRE + (REACH * stress) / peak;
  const y = (height: number): number =>
    BOTTOM - ((BOTTOM - TOP) * (height - bottom.height)) / (top.height - bottom.height);
  const outline = profile.map(({ height, stress }) => `L${x(stress)} ${y(height)}`).join('');
  const interfaces = profile.filter((_, face) => face > 0 && face % 2 === 0);
  const description =
    `From ${formatNumber(bottom.stress)} MPa on the bottom face ` +
    `to ${formatNumber(top.stress)} MPa on the top face`;
  return (
    <svg className="depth-chart" viewBox="0 0 270 170" role="img" aria-label={description}>
      <rect x={LEFT} y={TOP} width={RIGHT - LEFT} height={BOTTOM - TOP} />
      {interfaces.map(({ height }) => (
        <line key={height} x1={LEFT} x2={RIGHT} y1={y(height)} y2={y(height)} />
      ))}
      <path d={`M${CENTRE} ${BOTTOM}${outline}H${CENTRE}Z`} />
      <g textAnchor="end">
        <text x={LEFT - 6} y={TOP + 6}>
          {top.height === 0 ? '0 mm' : signed(top.height, 2)}
        </text>
        {y(0) > TOP + LABEL_HEIGHT && y(0) < BOTTOM - LABEL_HEIGHT && (
          <text x={LEFT - 6} y={y(0) + 4}>
            0 mm
          </text>
        )}
        <text x={LEFT - 6} y={BOTTOM}>
          {bottom.height === 0 ? '0 mm' : signed(bottom.height, 2)}
        </text>
      </g>
      <g textAnchor="middle">
        <text x={CENTRE - REACH} y={BOTTOM + 16}>
          {formatNumber(-peak)}
        </text>
        <text x={CENTRE} y={BOTTOM + 16}>
          0 MPa
        </text>
        <text x={CENTRE + REACH} y={BOTTOM + 16}>
          {formatNumber(peak)}
        </text>
      </g>
    </svg>
  );
}
