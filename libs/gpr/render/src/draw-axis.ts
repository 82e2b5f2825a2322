import { axisTicks, type Axis, type Tick } from './axis';
import type { Rectangle } from './raster';
import { drawText, hairline, textWidth, type Pen } from './style';

const TICK_LENGTH = 5;
const TICK_TEXT = { size: 12 };

export function drawFrame(pen: Pen, { left, top, width, height }: Rectangle): void {
  const line = hairline(pen);
  pen.context.strokeStyle = pen.theme.text;
  pen.context.lineWidth = line;
  pen.context.strokeRect(left - line / 2, top - line / 2, width + line, height + line);
}

export function drawBottomAxis(pen: Pen, axis: Axis, plot: Rectangle): void {
  const { context, scale } = pen;
  const bottom = plot.top + plot.height;
  const line = hairline(pen);
  const ticks = axisTicks(axis, plot.width / (110 * scale));
  const gap = widestText(pen, ticks) + 8 * scale;
  for (const { share, text } of spacedOut(ticks, gap / plot.width)) {
    const x = plot.left + share * plot.width;
    context.fillStyle = pen.theme.text;
    context.fillRect(Math.round(x - line / 2), bottom, line, Math.round(TICK_LENGTH * scale));
    drawText(pen, text, x, bottom + 15 * scale, TICK_TEXT);
  }
  drawText(pen, axis.label, plot.left + plot.width / 2, bottom + 36 * scale, {});
}

export function drawSideAxis(pen: Pen, axis: Axis, plot: Rectangle, side: 'left' | 'right'): void {
  const { context, scale } = pen;
  const [edge, outwards] = side === 'left' ? [plot.left, -1] : [plot.left + plot.width, 1];
  const out = (distance: number): number => Math.round(outwards * distance * scale);
  const line = hairline(pen);
  const ticks = axisTicks(axis, plot.height / (70 * scale));
  const align = side === 'left' ? 'right' : 'left';
  for (const { share, text } of spacedOut(ticks, (14 * scale) / plot.height)) {
    const y = plot.top + share * plot.height;
    context.fillStyle = pen.theme.text;
    context.fillRect(edge, Math.round(y - line / 2), out(TICK_LENGTH), line);
    drawText(pen, text, edge + out(8), y, { ...TICK_TEXT, align });
  }
  const x = edge + out(23) + outwards * widestText(pen, ticks);
  const maxWidth = plot.height + 40 * scale;
  drawText(pen, axis.label, x, plot.top + plot.height / 2, { turned: true, maxWidth });
}

function widestText(pen: Pen, ticks: Tick[]): number {
  return Math.max(0, ...ticks.map(({ text }) => textWidth(pen, text, TICK_TEXT)));
}

/** Leaves out ticks whose text would overlap, as where a surveyor sped up. */
function spacedOut(ticks: Tick[], leastShare: number): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) {
    if (tick.share - (kept.at(-1)?.share ?? -Infinity) >= leastShare) kept.push(tick);
  }
  return kept;
}
