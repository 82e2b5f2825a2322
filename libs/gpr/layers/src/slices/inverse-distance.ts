import {
  columnsBetween,
  eastingOf,
  northingOf,
  rowsBetween,
  type GridLayout,
  type Places,
} from '../maps/map-grid';

const COINCIDENT_M = 1e-9;

/** Several grids of means weighted by 1/distance², which share the work of finding the weights. */
export class InverseDistanceGrids {
  /** Cell by cell, with a cell's levels side by side. */
  private readonly sums: Float64Array;
  private readonly weights: Float64Array;
  /** Where a trace lies on the cell's centre. Only such traces count there. */
  private readonly isExact: Uint8Array;

  constructor(
    private readonly layout: GridLayout,
    private readonly radiusM: number,
    private readonly levels: number,
  ) {
    const size = layout.columns * layout.rows * levels;
    this.sums = new Float64Array(size);
    this.weights = new Float64Array(size);
    this.isExact = new Uint8Array(size);
  }

  /** Adds one trace's value on each level; NaN where it has none. */
  add({ x, y }: Places, trace: number, values: Float64Array): void {
    const { layout, radiusM } = this;
    const [east, north] = [x[trace]!, y[trace]!];
    const [firstRow, lastRow] = rowsBetween(layout, north - radiusM, north + radiusM);
    const [firstColumn, lastColumn] = columnsBetween(layout, east - radiusM, east + radiusM);
    const reach = (radiusM + COINCIDENT_M) ** 2;
    for (let row = firstRow; row <= lastRow; row++) {
      const northSquared = (northingOf(layout, row) - north) ** 2;
      for (let column = firstColumn; column <= lastColumn; column++) {
        const squared = northSquared + (eastingOf(layout, column) - east) ** 2;
        if (squared <= reach) this.addToCell(row * layout.columns + column, squared, values);
      }
    }
  }

  /** One level's means; NaN where no trace was in range. */
  means(level: number): Float32Array {
    const { layout, levels, sums, weights } = this;
    return new Float32Array(layout.columns * layout.rows).map(
      (_, cell) => sums[cell * levels + level]! / weights[cell * levels + level]!,
    );
  }

  private addToCell(cell: number, squaredDistance: number, values: Float64Array): void {
    const { levels, sums, weights, isExact } = this;
    const exact = squaredDistance <= COINCIDENT_M ** 2 ? 1 : 0;
    const weight = exact ? 1 : 1 / squaredDistance;
    for (let level = 0, at = cell * levels; level < levels; level++, at++) {
      const value = values[level]!;
      if (Number.isNaN(value) || exact < isExact[at]!) continue;
      if (exact > isExact[at]!) {
        isExact[at] = 1;
        sums[at] = weights[at] = 0;
      }
      sums[at]! += weight * value;
      weights[at]! += weight;
    }
  }
}
