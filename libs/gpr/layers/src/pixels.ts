import { GprError } from '@gpr/core';
import type { LayerPoint } from './layer';

/** A few bytes can describe a shape of any size, so its pixels are counted before they are made. */
export const MAX_SHAPE_PIXELS = 10_000_000;

/**
 * Every pixel that a line passes through, once each, from the centre of each vertex's pixel to the
 * next. A pixel that it touches only at a corner does not count.
 */
export function polylinePoints(vertices: readonly LayerPoint[]): LayerPoint[] {
  const pixels = vertices.map(pixelOf);
  const ends = pixels.slice(1);
  const steps = ends.reduce((total, end, index) => total + stepsBetween(pixels[index]!, end), 0);
  requireFewPixels(steps);
  const points = pixels.slice(0, 1);
  for (const [index, end] of ends.entries()) walk(pixels[index]!, end, points);
  return distinct([points]);
}

/** The pixels whose centres are inside a polygon. Further rings are holes in the first. */
export function polygonPoints(rings: readonly (readonly LayerPoint[])[]): LayerPoint[] {
  const crossings = new Map<number, number[]>();
  let crossed = 0;
  for (const ring of rings) {
    for (const [index, to] of ring.entries()) {
      const from = ring.at(index - 1)!;
      requireFewPixels((crossed += Math.abs(to.trace - from.trace)));
      addCrossings(from, to, crossings);
    }
  }
  const runs = [...crossings].sort(([a], [b]) => a - b).flatMap(runsInside);
  requireFewPixels(runs.reduce((total, run) => total + run.length, 0));
  return runs.flatMap(({ trace, first, length }) =>
    Array.from({ length }, (_, index) => ({ trace, sample: first + index })),
  );
}

function pixelOf({ trace, sample }: LayerPoint): LayerPoint {
  return { trace: Math.floor(trace), sample: Math.floor(sample) };
}

/** The points of some shapes, once each, as shapes may overlap. */
export function distinct(shapes: readonly (readonly LayerPoint[])[]): LayerPoint[] {
  const seen = new Map<number, Set<number>>();
  const points: LayerPoint[] = [];
  for (const shape of shapes) {
    for (const point of shape) {
      let samples = seen.get(point.trace);
      if (!samples) seen.set(point.trace, (samples = new Set()));
      if (samples.size < samples.add(point.sample).size) points.push(point);
    }
  }
  return points;
}

export function requireFewPixels(count: number): void {
  if (count <= MAX_SHAPE_PIXELS) return;
  throw new GprError(
    'over-limit',
    `The shapes cover over ${MAX_SHAPE_PIXELS} pixels, which is the limit. Trace a layer as a line.`,
  );
}

function stepsBetween(from: LayerPoint, to: LayerPoint): number {
  return Math.abs(to.trace - from.trace) + Math.abs(to.sample - from.sample);
}

function walk(from: LayerPoint, to: LayerPoint, points: LayerPoint[]): void {
  const [width, height] = [to.trace - from.trace, to.sample - from.sample];
  let [across, down] = [0, 0];
  while (across < Math.abs(width) || down < Math.abs(height)) {
    // Which pixel border comes next, in whole numbers so that a corner is met exactly.
    const lead = (2 * across + 1) * Math.abs(height) - (2 * down + 1) * Math.abs(width);
    if (lead <= 0) across++;
    if (lead >= 0) down++;
    points.push({
      trace: from.trace + across * Math.sign(width),
      sample: from.sample + down * Math.sign(height),
    });
  }
}

/** Records where an edge crosses the centre line of each trace. */
function addCrossings(from: LayerPoint, to: LayerPoint, crossings: Map<number, number[]>): void {
  const slope = (to.sample - from.sample) / (to.trace - from.trace);
  const end = firstCentreFrom(Math.max(from.trace, to.trace));
  for (let trace = firstCentreFrom(Math.min(from.trace, to.trace)); trace < end; trace++) {
    const samples = crossings.get(trace) ?? [];
    samples.push(from.sample + slope * (trace + 0.5 - from.trace));
    crossings.set(trace, samples);
  }
}

function runsInside([trace, samples]: [number, number[]]): Run[] {
  const borders = samples.sort((a, b) => a - b).map(firstCentreFrom);
  return Array.from({ length: borders.length / 2 }, (_, pair) => {
    const first = borders[2 * pair]!;
    return { trace, first, length: borders[2 * pair + 1]! - first };
  });
}

interface Run {
  trace: number;
  first: number;
  length: number;
}

function firstCentreFrom(position: number): number {
  // Adding 0 turns −0 into 0.
  return Math.ceil(position - 0.5) + 0;
}
