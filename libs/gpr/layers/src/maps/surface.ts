import { Delaunay } from 'd3-delaunay';
import {
  boundsOf,
  cellAt,
  columnsBetween,
  diagonalOf,
  eastingOf,
  median,
  northingOf,
  rowsBetween,
  type GridLayout,
  type Places,
} from './map-grid';

/** Seven decimals of a degree put a straight line's points up to a centimetre off it. */
const ROUNDING_M = 0.02;
/** A line that is straight in degrees bends a little on the map. */
const BEND_SHARE = 1e-4;
const THINNING_STEPS = 32;
const [WIDEST_GAP_SHARE, WIDEST_GAP_IN_POINTS] = [0.2, 5];

/** Values at distinct places, linear over their Delaunay triangles. */
export class Surface {
  private readonly mesh: Delaunay<number> | undefined;

  constructor(
    private readonly places: Places,
    private readonly values: Float64Array,
  ) {
    this.mesh = triangulate(places);
  }

  get isOneLine(): boolean {
    return this.mesh === undefined;
  }

  /**
   * How far from a point it is fair to interpolate: the usual gap between the survey's lines, but
   * no more than a fifth of the survey, unless its points are sparse throughout.
   */
  usualGap(): number {
    if (!this.mesh) return 0;
    const diagonal = diagonalOf(boundsOf(this.places));
    const pointSpacing = medianEdge(this.mesh, Math.min);
    // Without thinning, most triangles would be slivers along one line.
    const coarse = triangulate(thinned(this.places, diagonal / THINNING_STEPS)) ?? this.mesh;
    const lineSpacing = medianEdge(coarse, Math.max);
    const widest = Math.max(WIDEST_GAP_SHARE * diagonal, WIDEST_GAP_IN_POINTS * pointSpacing);
    return Math.min(lineSpacing, widest);
  }

  /** The value at each cell's centre; NaN where that is over `reachM` from every point. */
  sample(layout: GridLayout, reachM: number): Float32Array {
    const cells = new Float32Array(layout.columns * layout.rows).fill(NaN);
    for (let corner = 0; corner < (this.mesh?.triangles.length ?? 0); corner += 3) {
      this.fillTriangle(cells, corner, layout, reachM);
    }
    this.fillTouched(cells, layout);
    return cells;
  }

  private fillTriangle(cells: Float32Array, at: number, layout: GridLayout, reachM: number): void {
    const { y } = this.places;
    const { triangles } = this.mesh!;
    const [a, b, c] = [triangles[at]!, triangles[at + 1]!, triangles[at + 2]!];
    const [south, north] = [Math.min(y[a]!, y[b]!, y[c]!), Math.max(y[a]!, y[b]!, y[c]!)];
    const [firstRow, lastRow] = rowsBetween(layout, south, north);
    for (let row = firstRow; row <= lastRow; row++) {
      const northing = Math.min(north, Math.max(south, northingOf(layout, row)));
      const { west, east, westValue, eastValue } = this.cutAt(northing, [a, b, c, a]);
      const [firstColumn, lastColumn] = columnsBetween(layout, west, east);
      for (let column = firstColumn; column <= lastColumn; column++) {
        const easting = eastingOf(layout, column);
        if (!this.isWithin(reachM, easting, northing, [a, b, c])) continue;
        const share = east > west ? Math.min(1, Math.max(0, (easting - west) / (east - west))) : 0;
        cells[row * layout.columns + column] = westValue + share * (eastValue - westValue);
      }
    }
  }

  /** Where a row enters and leaves a closed ring of points, and the values there. */
  private cutAt(northing: number, ring: readonly number[]): Cut {
    const { x, y } = this.places;
    const cut = { west: Infinity, east: -Infinity, westValue: NaN, eastValue: NaN };
    for (let side = 1; side < ring.length; side++) {
      const from = ring[side - 1]!;
      const to = ring[side]!;
      const share = (northing - y[from]!) / (y[to]! - y[from]!);
      if (!(share >= 0 && share <= 1)) continue;
      const easting = x[from]! + share * (x[to]! - x[from]!);
      const value = this.values[from]! + share * (this.values[to]! - this.values[from]!);
      if (easting < cut.west) Object.assign(cut, { west: easting, westValue: value });
      if (easting > cut.east) Object.assign(cut, { east: easting, eastValue: value });
    }
    return cut;
  }

  private isWithin(reachM: number, easting: number, northing: number, corners: number[]): boolean {
    const { x, y } = this.places;
    const isNear = (point: number): boolean =>
      (x[point]! - easting) ** 2 + (y[point]! - northing) ** 2 <= reachM ** 2;
    if (corners.some(isNear)) return true;
    return isNear(this.mesh!.find(easting - x[0]!, northing - y[0]!, corners[0]));
  }

  /** A cell that holds points, but whose centre no triangle covers, gets their mean. */
  private fillTouched(cells: Float32Array, layout: GridLayout): void {
    const touched = new Map<number, { sum: number; count: number }>();
    for (const [point, value] of this.values.entries()) {
      const cell = cellAt(layout, this.places.x[point]!, this.places.y[point]!);
      if (!Number.isNaN(cells[cell])) continue;
      const { sum = 0, count = 0 } = touched.get(cell) ?? {};
      touched.set(cell, { sum: sum + value, count: count + 1 });
    }
    for (const [cell, { sum, count }] of touched) cells[cell] = sum / count;
  }
}

type Cut = Record<'west' | 'east' | 'westValue' | 'eastValue', number>;

/** Counted from the first place, as seven-digit northings would cost the circle tests their digits. */
function triangulate(places: Places): Delaunay<number> | undefined {
  if (isOneLine(places)) return undefined;
  const { x, y } = places;
  const coordinates = new Float64Array(2 * x.length);
  for (let point = 0; point < x.length; point++) {
    coordinates[2 * point] = x[point]! - x[0]!;
    coordinates[2 * point + 1] = y[point]! - y[0]!;
  }
  return new Delaunay(coordinates);
}

function isOneLine({ x, y }: Places): boolean {
  const furthestFrom = (point: number): number => {
    const lengths = x.map(
      (_, other) => (x[other]! - x[point]!) ** 2 + (y[other]! - y[point]!) ** 2,
    );
    return lengths.reduce((best, length, other) => (length > lengths[best]! ? other : best), 0);
  };
  const start = furthestFrom(0);
  const end = furthestFrom(start);
  const [east, north] = [x[end]! - x[start]!, y[end]! - y[start]!];
  const length = Math.hypot(east, north);
  const area = length * Math.max(ROUNDING_M, BEND_SHARE * length);
  return x.every(
    (_, point) =>
      Math.abs((x[point]! - x[start]!) * north - (y[point]! - y[start]!) * east) <= area,
  );
}

/** One place from each square that has any. */
function thinned(places: Places, squareM: number): Places {
  const { left, top } = boundsOf(places);
  const side = THINNING_STEPS + 1;
  const squares = { columns: side, rows: side, cellM: squareM, leftM: left, topM: top };
  const kept = new Map<number, number>();
  places.x.forEach((x, point) => kept.set(cellAt(squares, x, places.y[point]!), point));
  return {
    x: Float64Array.from(kept.values(), (point) => places.x[point]!),
    y: Float64Array.from(kept.values(), (point) => places.y[point]!),
  };
}

/** The median, over the triangles, of the shortest or the longest edge. */
function medianEdge(
  { points, triangles }: Delaunay<number>,
  choose: (...lengths: number[]) => number,
): number {
  const squared = (from: number, to: number): number =>
    (points[2 * from]! - points[2 * to]!) ** 2 + (points[2 * from + 1]! - points[2 * to + 1]!) ** 2;
  const edges = new Float64Array(triangles.length / 3).map((_, index) => {
    const [a, b, c] = [triangles[3 * index]!, triangles[3 * index + 1]!, triangles[3 * index + 2]!];
    return choose(squared(a, b), squared(b, c), squared(c, a));
  });
  return Math.sqrt(median(edges)!);
}
