import type { Mark, Profile } from '@gpr/core';
import type { DepthOptions } from '@gpr/depth';
import { drawChart, penFor, plotWithin, type Chart, type PageOptions } from './chart';
import type { ColorMapName } from './color-maps';
import { amplitudeRange, type ContrastOptions } from './contrast';
import type { Overlay, Point } from './draw-overlays';
import { profileAxes } from './profile-axes';
import type { ProfileImage, ProfileWindow, Rectangle } from './raster';
import { drawText, textWidth, type DrawingContext, type Pen } from './style';

/** Points on this profile. Those on neighbouring traces are joined, and the others are dots. */
export interface FigureLayer {
  name?: string;
  color?: string;
  points: readonly { trace: number; sample: number }[];
}

export interface FigureOptions extends PageOptions, ContrastOptions {
  /** Default: `gray`. */
  colorMap?: ColorMapName;
  /** Adds a depth axis on the right. */
  depth?: DepthOptions;
  layers?: readonly FigureLayer[];
  /** What to show, in traces and samples that may be fractions. Default: the image's window. */
  view?: ProfileWindow;
}

type AxesOptions = FigureOptions & Required<Pick<FigureOptions, 'view' | 'range'>>;

/** Where {@link drawFigure} puts the radargram, in canvas pixels: the size to reduce it to. */
export function plotArea(profile: Profile, options: FigureOptions): Rectangle {
  const rightAxis = options.depth !== undefined && !profile.elevationAxis;
  return plotWithin(options, { rightAxis, extraLeft: profile.elevationAxis ? 14 : 0 });
}

/**
 * Draws a radargram with its axes, marks, layers and colour bar on an untransformed context.
 *
 * @example
 * const options = { width: canvas.width, height: canvas.height };
 * const image = await reduceSource(source, plotArea(source.profile, options));
 * drawFigure(canvas.getContext('2d'), source.profile, image, options);
 */
export function drawFigure(
  context: DrawingContext,
  profile: Profile,
  image: ProfileImage,
  options: FigureOptions,
): void {
  const { view = image.window } = options;
  const range = amplitudeRange(image.values, options);
  draw(context, profile, { ...options, view, range }, { raster: image, crop: cropOf(image, view) });
}

/** All of {@link drawFigure} but the radargram, for a caller that paints the plot area itself. */
export function drawAxes(context: DrawingContext, profile: Profile, options: AxesOptions): void {
  draw(context, profile, options, {});
}

function draw(
  context: DrawingContext,
  profile: Profile,
  options: AxesOptions,
  content: Pick<Chart, 'raster' | 'crop'>,
): void {
  const { view, range, colorMap = 'gray', layers = [] } = options;
  const pen = penFor(context, options);
  const plot = plotArea(profile, options);
  const chart = {
    ...profileAxes(profile, view, options.depth),
    ...content,
    plot,
    smooth: true,
    colorMap,
    range,
    valueLabel: 'Amplitude',
    overlays: layers.map((layer) => overlayOf(layer, view)),
  };
  drawChart(pen, chart, options);
  drawMarks(pen, profile.marks ?? [], view, plot);
}

function cropOf({ window, columns, rows }: ProfileImage, view: ProfileWindow): Rectangle {
  const [perTrace, perSample] = [columns / window.traces, rows / window.samples];
  return {
    left: (view.firstTrace - window.firstTrace) * perTrace,
    top: (view.firstSample - window.firstSample) * perSample,
    width: view.traces * perTrace,
    height: view.samples * perSample,
  };
}

function shareAcross(view: ProfileWindow, trace: number): number {
  return (trace + 0.5 - view.firstTrace) / view.traces;
}

function overlayOf({ name, color, points }: FigureLayer, view: ProfileWindow): Overlay {
  const runs: Point[][] = [];
  let lastTrace = -Infinity;
  for (const { trace, sample } of points.toSorted((a, b) => a.trace - b.trace)) {
    if (trace - lastTrace > 1) runs.push([]);
    const y = (sample + 0.5 - view.firstSample) / view.samples;
    runs.at(-1)!.push({ x: shareAcross(view, trace), y });
    lastTrace = trace;
  }
  return { name, color, runs };
}

/** Marks sit above the plot, where they hide no data. A label is shown if there is room for it. */
function drawMarks(pen: Pen, marks: readonly Mark[], view: ProfileWindow, plot: Rectangle): void {
  const { context, scale } = pen;
  const placed = marks
    .map(({ trace, label }) => ({ label, x: plot.left + shareAcross(view, trace) * plot.width }))
    .filter(({ x }) => x >= plot.left && x <= plot.left + plot.width);
  placed.forEach(({ label, x }, k) => {
    context.fillStyle = '#d55e00';
    context.beginPath();
    context.moveTo(x, plot.top - scale);
    context.lineTo(x - 4 * scale, plot.top - 8 * scale);
    context.lineTo(x + 4 * scale, plot.top - 8 * scale);
    context.fill();
    const style = { size: 9, align: 'left', faint: true } as const;
    const room = (placed[k + 1]?.x ?? plot.left + plot.width) - x - 12 * scale;
    if (label && textWidth(pen, label, style) <= room) {
      drawText(pen, label, x + 6 * scale, plot.top - 6 * scale, style);
    }
  });
}
