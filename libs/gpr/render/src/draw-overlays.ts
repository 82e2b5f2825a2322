import type { Rectangle } from './raster';
import { drawText, textWidth, type Pen } from './style';

export interface Point {
  x: number;
  y: number;
}

/** Something drawn over a plot, in shares (0 to 1) of its width and height. */
export interface Overlay {
  /** Listed in the legend. */
  name?: string;
  color?: string;
  /** Each run is one line, or a dot if it has one point. */
  runs: readonly (readonly Point[])[];
}

/** Okabe and Ito's colours, which stay distinct with colour blindness. */
const COLORS = ['#e69f00', '#56b4e9', '#009e73', '#f0e442', '#d55e00', '#cc79a7', '#0072b2'];
const OUTLINE = 'rgba(0, 0, 0, 0.55)';
const MOST_LEGEND_ROWS = 8;

/** The colour that the overlay with this index gets, unless it has its own. */
export function overlayColor(index: number): string {
  return COLORS[index % COLORS.length]!;
}

export function drawOverlays(pen: Pen, overlays: readonly Overlay[], plot: Rectangle): void {
  const { context } = pen;
  const colored = overlays.map((overlay, k) => ({
    ...overlay,
    color: overlay.color ?? overlayColor(k),
  }));
  context.save();
  context.beginPath();
  context.rect(plot.left, plot.top, plot.width, plot.height);
  context.clip();
  for (const { runs, color } of colored) {
    const inPixels = runs.map((run) => toPixels(run, plot));
    drawRuns(pen, inPixels, color);
  }
  const named = colored.filter(({ name }) => name);
  if (named.length > 0) drawLegend(pen, named, plot);
  context.restore();
}

/** Drops points that fall on the pixel before, of which a long layer has very many. */
function toPixels(run: readonly Point[], plot: Rectangle): Point[] {
  const kept: Point[] = [];
  for (const point of run) {
    const [x, y] = [plot.left + point.x * plot.width, plot.top + point.y * plot.height];
    const last = kept.at(-1);
    if (!last || Math.abs(x - last.x) + Math.abs(y - last.y) >= 1) kept.push({ x, y });
  }
  return kept;
}

function drawRuns({ context, scale }: Pen, runs: Overlay['runs'], color: string): void {
  const dotRadius = (runs.length > 200 ? 1.2 : 3) * scale;
  context.lineCap = 'round';
  context.lineJoin = 'round';
  // An outline keeps a colour visible on any colour map.
  for (const [style, extra] of [[OUTLINE, 0.7 * scale] as const, [color, 0] as const]) {
    context.strokeStyle = context.fillStyle = style;
    context.lineWidth = 1.6 * scale + 2 * extra;
    for (const run of runs) {
      context.beginPath();
      if (run.length === 1) {
        context.arc(run[0]!.x, run[0]!.y, dotRadius + extra, 0, 2 * Math.PI);
        context.fill();
      } else {
        for (const { x, y } of run) context.lineTo(x, y);
        context.stroke();
      }
    }
  }
}

function drawLegend(pen: Pen, entries: (Overlay & { color: string })[], plot: Rectangle): void {
  const { context, scale } = pen;
  const shown = entries.slice(0, MOST_LEGEND_ROWS);
  const names = shown.map(({ name = '' }) => name);
  if (entries.length > shown.length) names.push(`and ${entries.length - shown.length} more`);
  const style = { size: 12, align: 'left', maxWidth: plot.width / 3 } as const;
  const widest = Math.max(...names.map((name) => textWidth(pen, name, style)));
  const width = Math.min(widest, style.maxWidth) + 44 * scale;
  const height = (18 * names.length + 8) * scale;
  const left = plot.left + plot.width - width - 8 * scale;
  const top = plot.top + plot.height - height - 8 * scale;
  context.globalAlpha = 0.9;
  context.fillStyle = pen.theme.background;
  context.fillRect(left, top, width, height);
  context.globalAlpha = 1;
  names.forEach((name, row) => {
    const y = top + (13 + 18 * row) * scale;
    drawText(pen, name, left + 36 * scale, y, style);
    const entry = shown[row];
    if (!entry) return;
    const offsets = entry.runs.some((run) => run.length > 1) ? [9, 29] : [19];
    drawRuns(pen, [offsets.map((offset) => ({ x: left + offset * scale, y }))], entry.color);
  });
}
