// The files that the app makes of a sheet.
import type { EensResult } from '../analysis/result';
import type { FaceMesh } from '../geometry/face-mesh';
import type { CuttingPattern } from '../geometry/flatten/pattern';
import { InputError } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { Units } from '../model/number-text';
import type { ContourView } from '../results/contour-field';
import { stretchOf } from '../results/sheet-stretch';
import { writeContourCsv, writeCsv } from './csv';
import { writeObj } from './obj';
import { writePatternDxf, writePatternSvg } from './pattern-files';
import { shellFaces } from './shell-faces';
import { writeBinaryStl } from './stl';

interface ExportRequest {
  readonly model: Model;
  readonly view: ContourView;
  readonly units: Units;
  readonly evaluate: () => EensResult;
}

interface SheetExport {
  readonly label: string;
  /** What follows the title in the file's name. */
  readonly ending: string;
  write(request: ExportRequest): Blob;
}

export function textFile(lines: Iterable<string>): Blob {
  return new Blob(Array.from(lines, (line) => `${line}\n`));
}

/** In the unit on screen. */
function meshOf({ model, units }: ExportRequest): FaceMesh {
  const { coordinates, cornerNodes } = shellFaces(model);
  return { coordinates: coordinates.map((value) => units.number(value, 'length')), cornerNodes };
}

export function patternOf(model: Model): CuttingPattern {
  const { pattern } = stretchOf(model);
  if (pattern.pieces.length > 0) return pattern;
  throw new InputError('The mesh is closed all round, so it has no outline to cut.');
}

export const SHEET_EXPORTS = {
  contour: {
    label: 'The values in view',
    ending: '.csv',
    write: ({ evaluate, view, units }) => textFile(writeContourCsv(evaluate(), view, units)),
  },
  stresses: {
    label: 'All face stresses, in mm and MPa',
    ending: '-stresses.csv',
    write: ({ evaluate }) => textFile(writeCsv(evaluate())),
  },
  obj: {
    label: 'The mesh',
    ending: '.obj',
    write: (request) => textFile(writeObj(meshOf(request), request.units.unit('length'))),
  },
  stl: {
    label: 'The mesh in triangles',
    ending: '.stl',
    write: (request) => new Blob([writeBinaryStl(meshOf(request), request.units.unit('length'))]),
  },
  dxf: {
    label: 'The cutting pattern',
    ending: '-pattern.dxf',
    write: ({ model, units }) => textFile(writePatternDxf(patternOf(model), units)),
  },
  svg: {
    label: 'The cutting pattern',
    ending: '-pattern.svg',
    write: ({ model, units }) => textFile(writePatternSvg(patternOf(model), units)),
  },
} satisfies Record<string, SheetExport>;

export type ExportName = keyof typeof SHEET_EXPORTS;
