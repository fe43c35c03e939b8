import type { ReactNode } from 'react';
import { formatNumber } from '../../model/number-text';
import type { SheetSummary } from '../../results/sheet-summary';

const LEFT = 48;
const RIGHT = 270;
const TOP = 8;
const BOTTOM = 148;
const CENTRE = (LEFT + RIGHT) / 2;
const MIDDLE = (TOP + BOTTOM) / 2;
const REACH = 0.4 * (RIGHT - LEFT);

/** The governing principal stress against depth: a straight line, in one layer that only bends. */
export function DepthChart({
  summary: { peakStress, thickness, face },
}: {
  summary: SheetSummary;
}): ReactNode {
  const atTop = face === 'TOP' ? REACH : -REACH;
  const stress = formatNumber(peakStress);
  const depth = formatNumber(thickness / 2, 2);
  const description = `From ${stress} MPa of tension on one face to as much compression on the other`;
  return (
    <svg className="depth-chart" viewBox="0 0 270 170" role="img" aria-label={description}>
      <rect x={LEFT} y={TOP} width={RIGHT - LEFT} height={BOTTOM - TOP} />
      <path d={`M${CENTRE} ${TOP}h${atTop}L${CENTRE - atTop} ${BOTTOM}H${CENTRE}Z`} />
      <g textAnchor="end">
        <text x={LEFT - 6} y={TOP + 6}>
          +{depth}
        </text>
        <text x={LEFT - 6} y={MIDDLE + 4}>
          0 mm
        </text>
        <text x={LEFT - 6} y={BOTTOM}>
          −{depth}
        </text>
      </g>
      <g textAnchor="middle">
        <text x={CENTRE - REACH} y={BOTTOM + 16}>
          −{stress}
        </text>
        <text x={CENTRE} y={BOTTOM + 16}>
          0 MPa
        </text>
        <text x={CENTRE + REACH} y={BOTTOM + 16}>
          {stress}
        </text>
      </g>
    </svg>
  );
}
