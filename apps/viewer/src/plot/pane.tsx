import { drawAxes, plotArea, type FigureOptions, type Rectangle } from '@gpr/render/browser';
import { effect, useComputed } from '@preact/signals';
import { Notice } from '@web/ui';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { convertedView, toOpened } from '../picks/coordinates';
import { tool } from '../picks/tools';
import { depth, measured, measuredBefore } from '../state/scales';
import { cursor, display, result, view } from '../state/store';
import { drawLayers, drawToolMarks } from './draw-picks';
import { feeds } from './feed';
import { letGo, onPlotKey } from './keyboard';
import { plotSize } from './navigation';
import { PointerControl } from './pointer';
import { inks, useCanvas, type Surface } from './use-canvas';
import { shareOf, type Viewport } from './viewport';

type Side = 'before' | 'after';

/** Beyond this, more pixels show no more of the data and only take longer. */
const MOST_DENSITY = 1.5;

/** The radargram with its axes, before the steps or after them. */
export function Pane({ side }: { side: Side }): JSX.Element {
  const feed = feeds[side];
  const { canvas, surface } = useCanvas((context, size) => draw(context, size, side));
  const area = useComputed(() => surface.value && cssArea(side, surface.value));
  const pointer = useMemo(
    () =>
      new PointerControl(
        () => area.value!,
        () => (side === 'after' ? tool.value : undefined),
      ),
    [area, side],
  );

  // At once rather than at the next frame, so that the worker starts sooner.
  useLayoutEffect(() => effect(() => area.value && order(side, area.value)), [area, side]);

  const progress = feed.progress.value;
  // What is left once each pane has its axes is shared evenly, so both plots have one scale.
  const axesWidth = useComputed(() =>
    Math.round(surface.value ? surface.value.width / surface.value.scale - area.value!.width : 0),
  );
  return (
    <div
      class="pane"
      data-side={side}
      aria-busy={progress !== undefined}
      style={{ flexBasis: `${axesWidth.value}px` }}
    >
      <canvas
        ref={canvas}
        {...pointer.handlers}
        {...(side === 'after'
          ? { tabIndex: 0, role: 'application', onKeyDown: onPlotKey, onBlur: letGo }
          : { role: 'img' })}
        aria-label={side === 'after' ? 'Radargram' : 'Radargram before the steps'}
      />
      <div class="plot" style={boxStyle(area.value)}>
        <Crosshair />
        {display.value.compare && <span class="badge">{side}</span>}
        {progress !== undefined && <div class="working" style={{ '--done': progress }} />}
        {feed.fault.value && <Notice tone="error">{feed.fault.value}</Notice>}
      </div>
    </div>
  );
}

/** Where a pane of this size has its radargram, in canvas pixels. */
export function areaOf(side: Side, surface: Surface): Rectangle {
  return plotArea(profileOf(side), figureOptions(side, surface));
}

function order(side: Side, area: Rectangle): undefined {
  const density = Math.min(devicePixelRatio, MOST_DENSITY);
  const size = { width: area.width * density, height: area.height * density };
  const [extent, { revision }] = [profileOf(side), result.value!];
  feeds[side].show({ ...display.value, revision, extent, view: viewOf(side), size });
  if (side === 'after') plotSize.value = area;
}

function Crosshair(): JSX.Element | null {
  if (!cursor.value) return null;
  const { x, y } = shareOf(view.value, cursor.value);
  return <div class="crosshair" style={{ left: `${100 * x}%`, top: `${100 * y}%` }} />;
}

function draw(context: CanvasRenderingContext2D, surface: Surface, side: Side): void {
  const [profile, shown, area] = [profileOf(side), viewOf(side), areaOf(side, surface)];
  const { background, text, faint } = inks.value;
  drawAxes(context, profile, {
    ...figureOptions(side, surface),
    theme: { background, text, faintText: text },
    range: [0, 1],
    view: {
      firstTrace: shown.left + 0.5,
      traces: shown.right - shown.left,
      firstSample: shown.top + 0.5,
      samples: shown.bottom - shown.top,
    },
  });
  context.beginPath();
  context.rect(area.left, area.top, area.width, area.height);
  context.clip();
  if (feeds[side].frames.value.length === 0) {
    context.fillStyle = faint;
    context.fill();
  }
  const sheet = { context, area, view: shown, scale: surface.scale };
  // The overview stands in for whatever a quick pan or zoom uncovers.
  if (side === 'after' && !feeds.after.fills(shown) && feeds.overview.look === feeds.after.look) {
    feeds.overview.draw(context, shown, area);
  }
  feeds[side].draw(context, shown, area);
  if (side === 'before') return;
  drawLayers(sheet, profile);
  drawToolMarks(sheet, profile);
}

function profileOf(side: Side): NonNullable<typeof measured.value> {
  return (side === 'after' ? measured : measuredBefore).value!;
}

function viewOf(side: Side): Viewport {
  if (side === 'after') return view.value;
  const [after, before] = [profileOf('after'), profileOf('before')];
  return convertedView(view.value, (point) => toOpened(after, before, point));
}

function figureOptions(side: Side, surface: Surface): FigureOptions {
  const options = side === 'after' ? depth.value?.value?.options : undefined;
  return { ...surface, colorBar: false, depth: options };
}

function cssArea(side: Side, surface: Surface): Rectangle {
  const { left, top, width, height } = areaOf(side, surface);
  const { scale } = surface;
  return { left: left / scale, top: top / scale, width: width / scale, height: height / scale };
}

function boxStyle(area: Rectangle | undefined): Record<string, string> {
  if (!area) return { display: 'none' };
  const { left, top, width, height } = area;
  return { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
}
