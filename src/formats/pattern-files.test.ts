import { expect, test } from 'vitest';
import { quads, sheet, STOCK } from '../analysis/sheets.fixture';
import { UNITS } from '../model/number-text';
import { stretchOf } from '../results/sheet-stretch';
import { writePatternDxf, writePatternSvg } from './pattern-files';

test('the files are at true size', () => {
  const { pattern } = stretchOf(
    sheet(
      quads((u, v) => [254 * u, 127 * v, 0], 4),
      STOCK,
    ),
  );
  const svg = writePatternSvg(pattern, UNITS.inch).join('');
  const [, page, box] = /width="([\d.]+)mm".*?viewBox="\S+ \S+ (\S+)/.exec(svg);
  expect(page).toBe(box);
  expect(svg).toMatch(/id="cut"[^>]*254 -127/);
  expect(svg).toContain('10.000 in');
  const dxf = writePatternDxf(pattern, UNITS.inch).join(' ');
  expect(dxf).toContain('$INSUNITS 70 1');
  expect(dxf).toContain('VERTEX 8 CUT 10 10.00000000 20 5.00000000');
});
