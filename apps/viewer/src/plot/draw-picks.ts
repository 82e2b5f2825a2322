import type { Profile } from '@gpr/core';
import type { Rectangle } from '@gpr/render/browser';
import { convertedView, toUncut } from '../picks/coordinates';
import { handles, hyperbola, hyperbolaTool } from '../picks/hyperbola-tool';
import type { DrawnLayer, Line } from '../picks/layer';
import { activeLayer, shownLayers } from '../picks/layers';
import { eraserBox, guidedTool, polylineTool, selection } from '../picks/line-tools';
import { tool } from '../picks/tools';
import { shareOf, type Point, type Viewport } from './viewport';

/** A part of a canvas that shows a view. */
export interface Sheet {
  context: CanvasRenderingContext2D;
  area: Rectangle;
  view: Viewport;
  /** Canvas pixels to a CSS pixel. */
  scale: number;
}

/** An outline keeps a colour visible on any colour map. */
const OUTLINE = 'rgb(0 0 0 / 60%)';
const HYPERBOLA_COLOUR = '#ff5fa2';

export function drawLayers(sheet: Sheet, profile: Profile): void {
  const uncut = uncutSheet(sheet, profile);
  for (const { lines, color } of shownLayers.value) {
    stroke(uncut, pathOf(uncut, lines.flatMap(runsOf)), color);
  }
}

/** What the tool in hand shows: anchors, the eraser's box or the hyperbola. */
export function drawToolMarks(sheet: Sheet, profile: Profile): void {
  const uncut = uncutSheet(sheet, profile);
  const editing = tool.value === polylineTool || tool.value === guidedTool;
  if (editing && activeLayer.value) drawAnchors(uncut, activeLayer.value);
  if (eraserBox.value) drawBox(uncut, ...eraserBox.value);
  if (tool.value === hyperbolaTool) drawHyperbola(sheet);
}

function uncutSheet(sheet: Sheet, profile: Profile): Sheet {
  return { ...sheet, view: convertedView(sheet.view, (point) => toUncut(profile, point)) };
}

/** A file's points are joined only where they touch, since it does not say what lies between. */
function runsOf({ anchors, points }: Line): (readonly Point[])[] {
  if (anchors.length > 0 || !points) return [points ?? anchors];
  const runs: Point[][] = [];
  points.forEach((point, index) => {
    if (Math.abs(point.trace - (points[index - 1]?.trace ?? Infinity)) > 1) runs.push([]);
    runs.at(-1)!.push(point);
  });
  return runs;
}

/** Leaves out points that are off the sheet or on the pixel before, as most of a long line's are. */
function pathOf(sheet: Sheet, runs: (readonly Point[])[]): Path2D {
  const { left, width } = sheet.area;
  const side = (x: number): number => (x < left ? -1 : Number(x > left + width));
  const path = new Path2D();
  for (const run of runs.filter(({ length }) => length > 0)) {
    let [lastX, lastY] = pixelOf(sheet, run[0]!);
    // A line of no length is drawn as a dot.
    path.moveTo(lastX - 0.01, lastY);
    path.lineTo(lastX, lastY);
    run.forEach((point, index) => {
      const [x, y] = pixelOf(sheet, point);
      const next = run[index + 1];
      const hidden = side(x) !== 0 && side(x) === side(lastX);
      if (next && hidden && side(pixelOf(sheet, next)[0]) === side(x)) return;
      if (next && Math.abs(x - lastX) < 1 && Math.abs(y - lastY) < 4) return;
      path.lineTo(x, y);
      [lastX, lastY] = [x, y];
    });
  }
  return path;
}

function stroke({ context, scale }: Sheet, path: Path2D, colour: string): void {
  context.lineCap = context.lineJoin = 'round';
  for (const [style, width] of [[OUTLINE, 3.4] as const, [colour, 1.8] as const]) {
    context.strokeStyle = style;
    context.lineWidth = width * scale;
    context.stroke(path);
  }
}

function drawAnchors(sheet: Sheet, { lines, color }: DrawnLayer): void {
  lines.forEach(({ anchors }, line) => {
    anchors.forEach((point, anchor) => {
      const selected = selection.value?.line === line && selection.value.anchor === anchor;
      drawHandle(sheet, point, selected ? '#ffffff' : color, selected ? 5.5 : 4);
    });
  });
}

function drawHandle(sheet: Sheet, point: Point, colour: string, radius: number): void {
  const { context, scale } = sheet;
  context.beginPath();
  context.arc(...pixelOf(sheet, point), radius * scale, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.strokeStyle = OUTLINE;
  context.lineWidth = 1.5 * scale;
  context.fill();
  context.stroke();
}

function drawBox(sheet: Sheet, from: Point, to: Point): void {
  const corners = [from, { ...from, trace: to.trace }, to, { ...to, trace: from.trace }, from];
  stroke(sheet, pathOf(sheet, [corners]), '#ffffff');
}

function drawHyperbola(sheet: Sheet): void {
  const fit = hyperbola.value?.value;
  if (fit) stroke(sheet, pathOf(sheet, [fit.curve]), HYPERBOLA_COLOUR);
  for (const handle of handles.value) drawHandle(sheet, handle, HYPERBOLA_COLOUR, 5);
}

function pixelOf({ view, area }: Sheet, point: Point): [x: number, y: number] {
  const { x, y } = shareOf(view, point);
  return [area.left + x * area.width, area.top + y * area.height];
}
