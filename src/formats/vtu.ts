import type { EensResult } from '../analysis/result';
import { vectorAt } from '../linalg/vector';
import { cornerTable } from './corner-table';

const VTK_TRIANGLE = 5;
const VTK_QUAD = 9;
const NUMBERS_PER_LINE = 12;

function* dataArray(attributes: string, values: readonly number[]): Iterable<string> {
  yield `<DataArray ${attributes} format="ascii">`;
  for (let start = 0; start < values.length; start += NUMBERS_PER_LINE) {
    yield values.slice(start, start + NUMBERS_PER_LINE).join(' ');
  }
  yield '</DataArray>';
}

/** Each element has points of its own, so that its values are not averaged with its neighbours'. */
export function* writeVtu(result: EensResult): Iterable<string> {
  const { rows, columns } = cornerTable(result);
  const points = rows.flatMap(({ node }) => vectorAt(result.model.coordinates, node));
  const ends = rows.flatMap(({ element }, row) =>
    rows[row + 1]?.element === element ? [] : row + 1,
  );
  const types = ends.map((end, cell) =>
    end - (ends[cell - 1] ?? 0) === 3 ? VTK_TRIANGLE : VTK_QUAD,
  );
  yield '<?xml version="1.0"?>';
  yield '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">';
  yield `<UnstructuredGrid><Piece NumberOfPoints="${rows.length}" NumberOfCells="${ends.length}">`;
  yield '<Points>';
  yield* dataArray('type="Float64" NumberOfComponents="3"', points);
  yield '</Points><Cells>';
  yield* dataArray('type="Int32" Name="connectivity"', [...rows.keys()]);
  yield* dataArray('type="Int32" Name="offsets"', ends);
  yield* dataArray('type="UInt8" Name="types"', types);
  yield '</Cells><PointData Scalars="S1_TOP">';
  for (const { name, values } of columns) yield* dataArray(`type="Float64" Name="${name}"`, values);
  yield '</PointData></Piece></UnstructuredGrid></VTKFile>';
}
