import { linearAxis, type Axis } from './axis';
import { CAPTION, captionLines } from './caption';
import { COLOR_LEVELS } from './color-maps';
import { drawBottomAxis, drawFrame, drawSideAxis } from './draw-axis';
import { drawOverlays, type Overlay } from './draw-overlays';
import { drawRaster, type RasterStyle } from './draw-raster';
import type { Raster, Rectangle } from './raster';
import { drawText, paperTheme, type DrawingContext, type Pen, type Theme } from './style';

/** What all figures take. */
export interface PageOptions {
  /** Of the whole figure, in canvas pixels. */
  width: number;
  height: number;
  /** Enlarges text, lines and margins; in a browser, `devicePixelRatio`. Default: 1. */
  scale?: number;
  title?: string;
  /** Small print under the title, on as many lines as it needs. */
  caption?: string;
  /** Default: true. */
  colorBar?: boolean;
  theme?: Partial<Theme>;
}

/** A raster with its axes: what radargrams and maps have in common. */
export interface Chart extends RasterStyle {
  /** Without it, the plot is left for the caller to fill. */
  raster?: Raster;
  plot: Rectangle;
  bottom: Axis;
  left: Axis;
  right?: Axis;
  valueLabel: string;
  overlays: readonly Overlay[];
}

/** In units of the layout. */
const room = { axis: 66, title: 24, captionGap: 3, bottom: 52, colorBar: 108, edge: 18 };

/** Where the raster goes. Margins do not depend on the data, so a plot stays put as it is zoomed. */
export function plotWithin(page: PageOptions, { rightAxis = false, extraLeft = 0 }): Rectangle {
  const { width, height, scale = 1, title, colorBar = true } = page;
  const pixels = (units: number): number => Math.round(units * scale);
  const left = pixels(room.axis + extraLeft);
  const top = pixels(room.edge + (title ? room.title : 0) + captionRoom(captionOf(page, left)));
  const right = pixels((rightAxis ? room.axis : 0) + (colorBar ? room.colorBar : room.edge));
  return {
    left,
    top,
    width: Math.max(1, Math.round(width) - left - right),
    height: Math.max(1, Math.round(height) - top - pixels(room.bottom)),
  };
}

/** The caption's lines, which may take a third of the page. */
function captionOf(
  { caption = '', width, height, scale = 1 }: PageOptions,
  left: number,
): string[] {
  return captionLines(caption, (width - left) / scale - room.edge, height / scale / 3);
}

function captionRoom({ length }: readonly string[]): number {
  return length > 0 ? room.captionGap + length * CAPTION.lineHeight : 0;
}

export function penFor(context: DrawingContext, { theme, scale = 1 }: PageOptions): Pen {
  return { context, scale, theme: { ...paperTheme, ...theme } };
}

export function drawChart(pen: Pen, chart: Chart, page: PageOptions): void {
  const { plot } = chart;
  pen.context.fillStyle = pen.theme.background;
  pen.context.fillRect(0, 0, page.width, page.height);
  if (chart.raster) drawRaster(pen, chart.raster, plot, chart);
  drawOverlays(pen, chart.overlays, plot);
  drawFrame(pen, plot);
  drawBottomAxis(pen, chart.bottom, plot);
  drawSideAxis(pen, chart.left, plot, 'left');
  if (chart.right) drawSideAxis(pen, chart.right, plot, 'right');
  if (page.colorBar ?? true) drawColorBar(pen, chart);
  drawHeading(pen, page, plot);
}

function drawHeading(pen: Pen, page: PageOptions, plot: Rectangle): void {
  const { title, width } = page;
  const lines = captionOf(page, plot.left);
  const above = (units: number): number => plot.top - units * pen.scale;
  const style = { align: 'left', maxWidth: width - plot.left - room.edge * pen.scale } as const;
  if (title) {
    const y = above(20 + captionRoom(lines));
    drawText(pen, title, plot.left, y, { ...style, size: 15, bold: true });
  }
  for (const [index, line] of lines.entries()) {
    const y = above(captionRoom(lines.slice(index)));
    drawText(pen, line, plot.left, y, { ...style, size: CAPTION.size, faint: true });
  }
}

function drawColorBar(pen: Pen, { plot, right, range, colorMap, valueLabel }: Chart): void {
  const bar = {
    ...plot,
    left: plot.left + plot.width + Math.round(((right ? room.axis : 0) + 16) * pen.scale),
    width: Math.ceil(12 * pen.scale),
  };
  const values = new Float32Array(COLOR_LEVELS).map((_, row) => COLOR_LEVELS - row - 0.5);
  const ramp = { columns: 1, rows: COLOR_LEVELS, values };
  drawRaster(pen, ramp, bar, { colorMap, range: [0, COLOR_LEVELS], smooth: false });
  drawFrame(pen, bar);
  drawSideAxis(pen, valueAxis(valueLabel, range), bar, 'right');
}

/** Gained amplitudes can have many digits, so a power of a thousand moves into the label. */
function valueAxis(label: string, [low, high]: Chart['range']): Axis {
  const largest = Math.max(Math.abs(low), Math.abs(high));
  if (largest < 1e5) return linearAxis(label, high, low);
  const power = 3 * Math.floor(Math.log10(largest) / 3);
  return linearAxis(`${label} (× 1e${power})`, high / 10 ** power, low / 10 ** power);
}
