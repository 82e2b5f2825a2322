/** A profile's size. */
export interface Extent {
  traces: number;
  samples: number;
}

/** A place in a profile. Whole numbers are the centres of traces and samples. */
export interface Point {
  trace: number;
  sample: number;
}

/** The traces at the left and right edges of the screen, and the samples at its top and bottom. */
export interface Viewport {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A place on the picture, as shares of its width and height. */
export interface Share {
  x: number;
  y: number;
}

const FEWEST_SHOWN = 8;

export function wholeView({ traces, samples }: Extent): Viewport {
  return { left: -0.5, right: traces - 0.5, top: -0.5, bottom: samples - 0.5 };
}

export function pointAt({ left, right, top, bottom }: Viewport, { x, y }: Share): Point {
  return { trace: left + x * (right - left), sample: top + y * (bottom - top) };
}

export function shareOf({ left, right, top, bottom }: Viewport, point: Point): Share {
  return { x: (point.trace - left) / (right - left), y: (point.sample - top) / (bottom - top) };
}

/** The recorded sample that is nearest to a place. */
export function snapped({ trace, sample }: Point, { traces, samples }: Extent): Point {
  return {
    trace: clamp(Math.round(trace), 0, traces - 1),
    sample: clamp(Math.round(sample), 0, samples - 1),
  };
}

/** Moves the view by shares of its own size. */
export function panned(view: Viewport, by: Share, extent: Extent): Viewport {
  const { trace: left, sample: top } = pointAt(view, by);
  const { trace: right, sample: bottom } = pointAt(view, { x: by.x + 1, y: by.y + 1 });
  return confined({ left, right, top, bottom }, extent);
}

/** Magnifies each axis by its factor, keeping what is at `about` in its place. */
export function zoomed(view: Viewport, factor: Share, about: Share, extent: Extent): Viewport {
  const fixed = pointAt(view, about);
  const width = legalSpan((view.right - view.left) / factor.x, extent.traces);
  const height = legalSpan((view.bottom - view.top) / factor.y, extent.samples);
  const [left, top] = [fixed.trace - about.x * width, fixed.sample - about.y * height];
  return confined({ left, right: left + width, top, bottom: top + height }, extent);
}

/** The view moved as little as will bring a point into it. */
export function including(view: Viewport, point: Point, extent: Extent): Viewport {
  const { x, y } = shareOf(view, point);
  const beyond = (share: number): number => share - clamp(share, 0.02, 0.98);
  return panned(view, { x: beyond(x), y: beyond(y) }, extent);
}

/** The nearest view that lies inside the profile. */
export function confined(view: Viewport, { traces, samples }: Extent): Viewport {
  const [left, right] = confinedRange(view.left, view.right, traces);
  const [top, bottom] = confinedRange(view.top, view.bottom, samples);
  return { left, right, top, bottom };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

function confinedRange(from: number, to: number, count: number): [number, number] {
  const span = legalSpan(Math.abs(to - from), count);
  const start = clamp(Math.min(from, to), -0.5, count - 0.5 - span);
  return [start, start + span];
}

function legalSpan(span: number, count: number): number {
  return clamp(span, Math.min(FEWEST_SHOWN, count), count);
}
