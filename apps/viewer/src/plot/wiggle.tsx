import { colorPixels, type ValueRange } from '@gpr/render/browser';
import type { JSX } from 'preact';
import { formatAmplitude } from '../numbers';
import { cursorTrace } from '../state/cursor-trace';
import { cursor, display, view } from '../state/store';
import type { Sheet } from './draw-picks';
import { feeds } from './feed';
import { areaOf } from './pane';
import { inks, useCanvas } from './use-canvas';
import { clamp, shareOf } from './viewport';

/** The trace under the cursor, level with the radargram. The colour bar is its amplitude axis. */
export function Wiggle(): JSX.Element {
  const { canvas } = useCanvas((context, surface) => {
    const range = feeds.after.frames.value.at(-1)?.range;
    if (!range) return;
    const { scale } = surface;
    const { top, height } = areaOf('after', surface);
    const area = { left: 0, top, width: surface.width - Math.round(14 * scale), height };
    const sheet = { context, area, view: view.value, scale };
    const points = visiblePoints(cursorTrace.value?.values);
    const limits = widened(range, points);
    drawColourBar(sheet, range, limits);
    drawTrace(sheet, points, range, limits);
  });
  return <canvas ref={canvas} class="wiggle" role="img" aria-label="The trace under the cursor" />;
}

interface Reading {
  sample: number;
  value: number;
}

function visiblePoints(values: Float32Array = new Float32Array()): Reading[] {
  const first = Math.max(0, Math.floor(view.value.top));
  const shown = values.subarray(first, Math.ceil(view.value.bottom) + 1);
  const points = Array.from(shown, (value, index) => ({ sample: first + index, value }));
  return points.filter(({ value }) => Number.isFinite(value));
}

/** Doubles the colours' range until the trace fits, so that the scale seldom changes. */
function widened([low, high]: ValueRange, points: Reading[]): ValueRange {
  const [centre, half] = [(low + high) / 2, (high - low) / 2];
  const farthest = points.reduce(
    (most, { value }) => Math.max(most, Math.abs(value - centre)),
    half,
  );
  const reach = half * 2 ** Math.ceil(Math.log2(farthest / half));
  return [centre - reach, centre + reach];
}

function drawColourBar(
  { context, area, scale }: Sheet,
  range: ValueRange,
  limits: ValueRange,
): void {
  const [low, high] = limits;
  const [columns, rows] = [area.width, Math.round(8 * scale)];
  const values = new Float32Array(columns * rows).map(
    (_, at) => low + (((at % columns) + 0.5) / columns) * (high - low),
  );
  const pixels = colorPixels(
    { columns, rows, values },
    { colorMap: display.value.colorMap, range },
  );
  const top = area.top + area.height;
  context.putImageData(new ImageData(pixels, columns, rows), 0, top);
  context.strokeStyle = inks.value.faint;
  context.strokeRect(0.5, area.top - 0.5, columns - 1, area.height + rows + 1);
  context.fillStyle = inks.value.text;
  context.font = `${11 * scale}px Inter, sans-serif`;
  context.fillText(formatAmplitude(low, 2), 0, top + 21 * scale);
  context.textAlign = 'right';
  context.fillText(formatAmplitude(high, 2), columns, top + 21 * scale);
  context.textAlign = 'center';
  context.font = `${13 * scale}px Inter, sans-serif`;
  context.fillText('Amplitude', columns / 2, top + 41 * scale);
}

function drawTrace(sheet: Sheet, points: Reading[], range: ValueRange, limits: ValueRange): void {
  const { context, area, scale } = sheet;
  const xOf = (value: number): number =>
    ((value - limits[0]) / (limits[1] - limits[0])) * area.width;
  const yOf = (sample: number): number =>
    area.top + shareOf(sheet.view, { trace: 0, sample }).y * area.height;
  context.rect(0, area.top, area.width, area.height);
  context.clip();
  context.fillStyle = inks.value.faint;
  context.fillRect(Math.round(xOf(clamp(0, ...range))), area.top, 1, area.height);
  context.beginPath();
  for (const { sample, value } of points) context.lineTo(xOf(value), yOf(sample));
  context.strokeStyle = inks.value.strong;
  context.lineWidth = scale;
  context.lineJoin = 'bevel';
  context.stroke();
  if (!cursor.value) return;
  context.fillStyle = inks.value.accent;
  context.fillRect(0, yOf(cursor.value.sample) - scale / 2, area.width, scale);
}
