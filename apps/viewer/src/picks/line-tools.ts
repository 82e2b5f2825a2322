import { computed, signal } from '@preact/signals';
import { snapped, type Point } from '../plot/viewport';
import { newId } from '../state/session';
import { result } from '../state/store';
import { toUncut } from './coordinates';
import {
  erased,
  withAnchor,
  withMovedAnchor,
  withoutAnchor,
  type AnchorPlace,
  type Edited,
} from './edit-lines';
import { anchorAt, gapAt, type Reach } from './hit-test';
import type { Guide, Line } from './layer';
import { activeLayer, addLayer, setLines } from './layers';
import type { Drag, Tool } from './tool';

/** The settings for the next guided line. */
export const guide = signal<Guide>({});
/** The corners of the eraser's box, on the uncut profile. */
export const eraserBox = signal<readonly [Point, Point]>();

/** Held by identity, so that after an undo it stands for nothing rather than for another anchor. */
const chosenAnchor = signal<Point>();

/** The anchor that Delete removes, and that the next click carries on from. */
export const selection = computed<AnchorPlace | undefined>(() => {
  const anchor = chosenAnchor.value;
  const lines = activeLayer.value?.lines ?? [];
  const line = anchor ? lines.findIndex(({ anchors }) => anchors.includes(anchor)) : -1;
  return anchor && line >= 0 ? { line, anchor: lines[line]!.anchors.indexOf(anchor) } : undefined;
});

export function finishLine(): void {
  chosenAnchor.value = undefined;
}

export function deleteSelectedAnchor(): void {
  const layer = activeLayer.value;
  if (layer && selection.value) apply(layer.id, withoutAnchor(layer.lines, selection.value));
}

/** Changes the settings, and with them the guided line that is being drawn. */
export function setGuide(next: Guide): void {
  guide.value = next;
  const [layer, place] = [activeLayer.value, selection.value];
  const line = place && layer?.lines[place.line];
  if (!layer || !place || !line?.guide) return;
  const changed = { ...line, guide: next, stale: line.anchors.length > 1 };
  setLines(layer.id, layer.lines.with(place.line, changed), 'guide');
}

export const polylineTool: Tool = {
  label: 'Polyline',
  icon: 'polyline',
  shortcut: 'L',
  hint: 'Click to add points. Drag one to move it, Delete removes it, and Esc ends the line.',
  grab: grabAnchor,
  click: (at, reach) => place(at, reach, undefined),
};

export const guidedTool: Tool = {
  label: 'Guided',
  icon: 'wave',
  shortcut: 'G',
  hint: 'Click on an echo here and there, and the line follows it between. Esc ends the line.',
  grab: grabAnchor,
  click: (at, reach) => place(at, reach, guide.value),
};

export const eraserTool: Tool = {
  label: 'Erase',
  icon: 'erase',
  shortcut: 'E',
  hint: 'Drag a box over the part of the chosen layer that is to go.',
  grab(at) {
    const from = uncut(at);
    return {
      move: (to) => (eraserBox.value = [from, uncut(to)]),
      end() {
        const [layer, box] = [activeLayer.value, eraserBox.value];
        eraserBox.value = undefined;
        if (layer && box) setLines(layer.id, erased(layer.lines, ...box));
      },
    };
  },
};

function grabAnchor(at: Point, reach: Reach): Drag | undefined {
  const layer = activeLayer.value;
  const held = layer && anchorAt(layer.lines, uncut(at), reach);
  if (!held) return undefined;
  const gesture = newId();
  const lines = (): readonly Line[] =>
    // A guided line keeps its latest points on show until it is traced again.
    layer.lines.with(held.line, {
      ...layer.lines[held.line]!,
      points: activeLayer.value?.lines[held.line]?.points,
    });
  return { move: (to) => apply(layer.id, withMovedAnchor(lines(), held, uncut(to)), gesture) };
}

function place(at: Point, reach: Reach, lineGuide: Guide | undefined): void {
  const gesture = newId();
  const { id, lines } = activeLayer.value ?? addLayer(gesture);
  const point = uncut(at);
  const existing = anchorAt(lines, point, reach);
  if (existing) {
    chosenAnchor.value = lines[existing.line]!.anchors[existing.anchor];
    return;
  }
  const where = gapAt(lines, point, reach) ?? continuation(lines, lineGuide !== undefined);
  const edited = where
    ? withAnchor(lines, where, point)
    : {
        lines: [...lines, { anchors: [point], guide: lineGuide }],
        place: { line: lines.length, anchor: 0 },
      };
  apply(id, edited, gesture);
}

/** Where the next anchor goes on the line that is being drawn, if that is of the tool's kind. */
function continuation(lines: readonly Line[], guided: boolean): AnchorPlace | undefined {
  if (!selection.value) return undefined;
  const { line, anchor } = selection.value;
  const { anchors, guide: lineGuide } = lines[line]!;
  if (guided !== (lineGuide !== undefined)) return undefined;
  return { line, anchor: anchor === 0 && anchors.length > 1 ? 0 : anchor + 1 };
}

function apply(layerId: string, { lines, place }: Edited, gesture?: string): void {
  setLines(layerId, lines, gesture);
  chosenAnchor.value = place && lines[place.line]!.anchors[place.anchor];
}

function uncut(point: Point): Point {
  const { profile } = result.value!;
  return toUncut(profile, snapped(point, profile));
}
