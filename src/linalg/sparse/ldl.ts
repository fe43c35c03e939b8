import { Heap, type Block, type Kernel } from '../heap';
import { forEachEntry, type BlockMatrix, type BlockPattern } from './block-matrix';
import factorBytes from './ldl.as.ts?kernel';
import { TILE, WIDEST_PANEL, type Panels } from './panels';
import substitutionBytes from './substitution.as.ts?kernel';

/** TILE vectors in the factor's own order, entry by entry, with one more entry that stays zero. */
export type Strip = Block<Float64Array>;

/**
 * A = L D Lᵀ for any matrix of one pattern, without pivoting: supernodal and left-looking.
 * It holds one factor at a time, in memory that is allocated once.
 */
export class Ldl {
  readonly heap = new Heap();
  private matrix?: BlockMatrix;
  private readonly factorKernel: Kernel<'mapRows' | 'update' | 'factorisePanel'>;
  private readonly solveKernel: Kernel<'forward' | 'backward' | 'divide'>;
  private readonly factor: Block<Float64Array>;
  private readonly pivots: Block<Float64Array>;
  private readonly rows: Block<Int32Array>;
  private readonly records: Block<Int32Array>;
  private readonly rowMap: Block<Int32Array>;
  private readonly scratch: Block<Float64Array>;
  private readonly waste: Block<Float64Array>;
  /** Where each panel begins in the factor. */
  private readonly offsets: Int32Array;
  private readonly panelOf: Int32Array;

  constructor(
    readonly pattern: BlockPattern,
    readonly panels: Panels,
  ) {
    const { heap } = this;
    const { firsts, rows, placeCount } = panels;
    this.offsets = new Int32Array(firsts.length);
    this.panelOf = new Int32Array(placeCount + 1).fill(-1);
    for (let panel = 0; panel + 1 < firsts.length; panel++) {
      const width = this.widthOf(panel);
      this.offsets[panel + 1] = this.offsets[panel] + width * (width + this.rowCountOf(panel));
      this.panelOf.fill(panel, firsts[panel], firsts[panel + 1]);
    }
    this.factorKernel = heap.load(factorBytes);
    this.solveKernel = heap.load(substitutionBytes);
    this.scratch = heap.reserve(Float64Array, TILE * TILE + WIDEST_PANEL * WIDEST_PANEL);
    this.waste = heap.reserve(Float64Array, TILE * WIDEST_PANEL);
    this.pivots = heap.reserve(Float64Array, placeCount);
    this.rowMap = heap.reserve(Int32Array, placeCount + 1);
    this.rows = heap.copy(Int32Array, rows.items);
    this.records = heap.reserve(Int32Array, 5 * (firsts.length - 1));
    this.factor = heap.reserve(Float64Array, this.offsets[firsts.length - 1]);
    for (let panel = 0; panel + 1 < firsts.length; panel++) {
      const address = this.factor.addressOf(this.offsets[panel]);
      const rowsAt = this.rows.addressOf(rows.starts[panel]);
      const record = [address, firsts[panel], this.widthOf(panel), rowsAt, this.rowCountOf(panel)];
      this.records.array.set(record, 5 * panel);
    }
  }

  /** Does nothing if this very matrix is the one that it holds. */
  factorise(matrix: BlockMatrix, onProgress?: (fraction: number) => void): this {
    if (matrix === this.matrix) return this;
    if (this.matrix) this.factor.array.fill(0);
    this.matrix = matrix;
    this.load(matrix);
    this.eliminate(onProgress);
    return this;
  }

  /** By Sylvester's law, the count of the matrix's eigenvalues that are below zero. */
  get negativeCount(): number {
    return this.pivots.array.reduce((count, pivot) => count + +(pivot < 0), 0);
  }

  solve(rightSides: readonly Float64Array[]): Float64Array[] {
    const strip = this.strip(0);
    const solutions: Float64Array[] = [];
    for (let first = 0; first < rightSides.length; first += TILE) {
      const batch = rightSides.slice(first, first + TILE);
      const { array } = strip;
      const { places } = this.panels;
      array.fill(0);
      batch.forEach((side, k) => side.forEach((value, i) => (array[TILE * places[i] + k] = value)));
      this.forward(strip);
      this.divide(strip, false);
      this.backward(strip);
      solutions.push(...batch.map((_, k) => this.vectorIn(strip, k)));
    }
    return solutions;
  }

  /** Working memory, which is kept from one use to the next. `solve` takes the first. */
  strip(index: number): Strip {
    return this.heap.scratch(`strip ${index}`, TILE * (this.panels.placeCount + 1));
  }

  /** One vector of a strip, by equation. */
  vectorIn({ array }: Strip, lane: number): Float64Array {
    const { places } = this.panels;
    const vector = new Float64Array(places.length);
    for (let i = 0; i < places.length; i++) vector[i] = array[TILE * places[i] + lane];
    return vector;
  }

  /** x ← L⁻¹ x */
  forward(x: Strip): void {
    this.solveKernel.forward(
      this.records.address,
      this.records.length / 5,
      x.address,
      this.scratch.address,
    );
  }

  /** x ← D⁻¹ x, or D^−½ x */
  divide(x: Strip, takesRoot: boolean): void {
    this.solveKernel.divide(x.address, this.pivots.address, this.pivots.length, +takesRoot);
  }

  /** x ← L⁻ᵀ x */
  backward(x: Strip): void {
    this.solveKernel.backward(this.records.address, this.records.length / 5, x.address);
  }

  private widthOf(panel: number): number {
    return this.panels.firsts[panel + 1] - this.panels.firsts[panel];
  }

  private rowCountOf(panel: number): number {
    return this.panels.rows.starts[panel + 1] - this.panels.rows.starts[panel];
  }

  /** Where the entry at two places lies in the factor, with the row the later of them. */
  private indexOf(row: number, column: number): number {
    const { firsts, rows } = this.panels;
    const panel = this.panelOf[column];
    const width = this.widthOf(panel);
    let local = row - firsts[panel];
    if (local >= width) {
      let low = rows.starts[panel];
      for (let high = rows.starts[panel + 1] - 1; low < high;) {
        const middle = (low + high) >>> 1;
        if (rows.items[middle] < row) low = middle + 1;
        else high = middle;
      }
      local = width + low - rows.starts[panel];
    }
    return (
      this.offsets[panel] + (local & ~3) * width + TILE * (column - firsts[panel]) + (local & 3)
    );
  }

  private load({ values }: BlockMatrix): void {
    const { places, placeCount } = this.panels;
    const factor = this.factor.array;
    const pivots = this.pivots.array;
    forEachEntry(this.pattern, (row, column, index) => {
      if (values[index] === 0) return;
      const a = places[row];
      const b = places[column];
      factor[this.indexOf(Math.max(a, b), Math.min(a, b))] = values[index];
    });
    // A spare place has a diagonal of zero. The guard against lost pivots raises it to one.
    for (let place = 0; place < placeCount; place++) {
      pivots[place] = Math.abs(factor[this.indexOf(place, place)]) || 1 / Number.EPSILON;
    }
  }

  /** Each panel waits in the list of the next panel that it has rows in. */
  private eliminate(onProgress?: (fraction: number) => void): void {
    const { factorKernel: kernel, panelOf, pivots, rowMap, scratch, waste } = this;
    const { firsts, rows } = this.panels;
    const count = firsts.length - 1;
    const records = this.records.array;
    const firstWaiting = new Int32Array(count).fill(-1);
    const nextWaiting = new Int32Array(count);
    const usedRows = new Int32Array(count);
    function enqueue(panel: number): void {
      const at = rows.starts[panel] + usedRows[panel];
      const target = at < rows.starts[panel + 1] ? panelOf[rows.items[at]] : -1;
      if (target < 0) return;
      nextWaiting[panel] = firstWaiting[target];
      firstWaiting[target] = panel;
    }
    let totalWork = 0;
    for (let panel = 0; panel < count; panel++) {
      totalWork += this.widthOf(panel) * this.rowCountOf(panel) ** 2;
    }
    let work = 0;

    for (let panel = 0; panel < count; panel++) {
      const [address, first, width, rowsAt, rowCount] = records.subarray(5 * panel, 5 * panel + 5);
      kernel.mapRows(rowMap.address, address, first, width, rowsAt, rowCount);
      rowMap.array[rowMap.length - 1] = waste.address;
      for (let earlier = firstWaiting[panel]; earlier >= 0;) {
        const next = nextWaiting[earlier];
        const depth = this.widthOf(earlier);
        const height = this.rowCountOf(earlier);
        const from = usedRows[earlier];
        let to = from;
        while (to < height && rows.items[rows.starts[earlier] + to] < first + width) to++;
        const strips = this.factor.addressOf(this.offsets[earlier] + depth * depth);
        const pivotsAt = pivots.addressOf(firsts[earlier]);
        kernel.update(
          strips,
          depth,
          pivotsAt,
          records[5 * earlier + 3],
          height,
          from,
          to,
          first,
          rowMap.address,
          scratch.address,
          waste.address,
        );
        work += depth * (to - from) * (2 * height - from - to);
        usedRows[earlier] = to;
        enqueue(earlier);
        earlier = next;
      }
      kernel.factorisePanel(address, width, rowCount, pivots.addressOf(first), scratch.address);
      enqueue(panel);
      onProgress?.(work / (totalWork || 1));
    }
  }
}
