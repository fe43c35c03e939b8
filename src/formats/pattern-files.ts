// The cutting pattern at true size. Its lengths are in mm, and are written in the unit on screen.
import type { CuttingPattern, FlatPoint, PatternPiece } from '../geometry/flatten/pattern';
import type { Units } from '../model/number-text';

/** Of the pattern's larger side. */
const SIZES = { margin: 0.07, text: 0.025, line: 0.001 };
/** Of a piece's smaller side, but the mark is never longer than this of its width. */
const GRAIN_MARK = 0.3;
const DXF_UNITS = { metric: 4, inch: 1 };

type Line = readonly [from: FlatPoint, to: FlatPoint];

/** An arrow with a head at each end. */
export function grainMark({ middle: [x, y], width, height }: PatternPiece): Line[] {
  const half = GRAIN_MARK * Math.min(width, height);
  const heads = [-1, 1].flatMap((end) =>
    [-1, 1].map((side): Line => [
      [x + end * half, y],
      [x + 0.8 * end * half, y + 0.1 * side * half],
    ]),
  );
  return [
    [
      [x - half, y],
      [x + half, y],
    ],
    ...heads,
  ];
}

interface Dimension {
  readonly line: Line;
  readonly text: string;
  readonly textAt: FlatPoint;
  readonly isUpright: boolean;
}

/** The width below the pattern, and the height to its left. */
export function dimensionsOf(
  { width, height }: CuttingPattern,
  units: Units,
  gap: number,
): Dimension[] {
  const text = (size: number): string => units.text(size, 'length', Math.max(width, height), 5);
  return [
    {
      line: [
        [0, -gap],
        [width, -gap],
      ],
      text: text(width),
      textAt: [width / 2, -2.1 * gap],
      isUpright: false,
    },
    {
      line: [
        [-gap, 0],
        [-gap, height],
      ],
      text: text(height),
      textAt: [-1.4 * gap, height / 2],
      isUpright: true,
    },
  ];
}

/** With y turned down, as SVG has it. */
export function svgPath(loops: readonly (readonly FlatPoint[])[], end: 'Z' | '' = ''): string {
  const place = ([x, y]: FlatPoint): string =>
    `${Number(x.toPrecision(8))} ${Number((-y).toPrecision(8))}`;
  return loops.map((loop) => `M${loop.map(place).join('L')}${end}`).join('');
}

export function writePatternSvg(pattern: CuttingPattern, units: Units): string[] {
  const { pieces, width, height } = pattern;
  const size = Math.max(width, height);
  const margin = SIZES.margin * size;
  const [pageWidth, pageHeight] = [width + 2 * margin, height + 2 * margin];
  const dimensions = dimensionsOf(pattern, units, SIZES.text * size);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pageWidth}mm" height="${pageHeight}mm" viewBox="${-margin} ${-height - margin} ${pageWidth} ${pageHeight}">`,
    `<g fill="none" stroke-width="${SIZES.line * size}">`,
    `<path id="cut" stroke="red" d="${svgPath(
      pieces.flatMap(({ loops }) => loops),
      'Z',
    )}"/>`,
    `<path id="grain" stroke="blue" d="${svgPath(pieces.flatMap(grainMark))}"/>`,
    `<path id="dimensions" stroke="blue" d="${svgPath(dimensions.map(({ line }) => line))}"/>`,
    `</g><g fill="blue" font-family="sans-serif" font-size="${SIZES.text * size}" text-anchor="middle">`,
    ...dimensions.map(
      ({ text, textAt: [x, y], isUpright }) =>
        `<text transform="translate(${x} ${-y}) rotate(${isUpright ? -90 : 0})">${text}</text>`,
    ),
    '</g></svg>',
  ];
}

/** Release 12, which every cutter reads. The outline alone is on the layer CUT. */
export function writePatternDxf(pattern: CuttingPattern, units: Units): string[] {
  const number = (length: number): string => units.number(length, 'length').toFixed(8);
  const point = ([x, y]: FlatPoint, code = 10): (string | number)[] => [
    code,
    number(x),
    code + 10,
    number(y),
    code + 20,
    0,
  ];
  const line = (layer: string, [from, to]: Line): (string | number)[] => [
    0,
    'LINE',
    8,
    layer,
    ...point(from),
    ...point(to, 11),
  ];
  const outline = (loop: readonly FlatPoint[]): (string | number)[] => [
    ...[0, 'POLYLINE', 8, 'CUT', 66, 1, ...point([0, 0]), 70, 1],
    ...loop.flatMap((vertex) => [0, 'VERTEX', 8, 'CUT', ...point(vertex)]),
    ...[0, 'SEQEND', 8, 'CUT'],
  ];
  const textSize = SIZES.text * Math.max(pattern.width, pattern.height);
  return [
    ...[
      0,
      'SECTION',
      2,
      'HEADER',
      9,
      '$ACADVER',
      1,
      'AC1009',
      9,
      '$INSUNITS',
      70,
      DXF_UNITS[units.system],
      0,
      'ENDSEC',
    ],
    ...[0, 'SECTION', 2, 'ENTITIES'],
    ...pattern.pieces.flatMap(({ loops }) => loops.flatMap(outline)),
    ...pattern.pieces.flatMap(grainMark).flatMap((part) => line('GRAIN', part)),
    ...dimensionsOf(pattern, units, textSize).flatMap(({ line: span, text, textAt, isUpright }) => [
      ...line('DIMENSIONS', span),
      ...[0, 'TEXT', 8, 'DIMENSIONS', ...point(textAt), 40, number(0.7 * textSize), 1, text],
      ...[50, isUpright ? 90 : 0, 72, 1, ...point(textAt, 11)],
    ]),
    ...[0, 'ENDSEC', 0, 'EOF'],
  ].map(String);
}
