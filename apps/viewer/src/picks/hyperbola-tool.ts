import { fitDiffraction, type Diffraction } from '@gpr/layers/browser';
import { computed, signal } from '@preact/signals';
import { clamp, type Point } from '../plot/viewport';
import { attempt, depthOptionsOf, distance, measured, type Attempt } from '../state/scales';
import { settings } from '../state/store';
import { nearestWithin } from './hit-test';
import type { Tool } from './tool';

/** The three points that the curve passes through: its apex, and one on each flank. */
export const handles = signal<readonly Point[]>([]);

export const hyperbola = computed<Attempt<Diffraction> | undefined>(() => {
  const profile = measured.value;
  if (!profile || handles.value.length === 0) return undefined;
  if (!distance.value) return { fault: 'A velocity needs distances. Give the end under Depth.' };
  return attempt(() => fitDiffraction(profile, handles.value, depthOptionsOf(settings.value)));
});

export const hyperbolaTool: Tool = {
  label: 'Hyperbola',
  icon: 'hyperbola',
  shortcut: 'H',
  hint: 'Drag from the top of a hyperbola down one flank. Then move the handles to fit it.',
  grab(at, reach) {
    const held = nearestWithin(handles.value, at, reach);
    const start = handles.value;
    if (held >= 0) return { move: (to) => (handles.value = start.with(held, inside(to))) };
    return { move: (to) => (handles.value = throughFlank(inside(at), inside(to))) };
  },
};

/** The third point mirrors the second. Near an end of the line it lies halfway down instead. */
function throughFlank(apex: Point, flank: Point): Point[] {
  const mirrored = { ...flank, trace: 2 * apex.trace - flank.trace };
  if (inside(mirrored).trace === mirrored.trace) return [apex, flank, mirrored];
  const sample = Math.sqrt(apex.sample ** 2 + (flank.sample ** 2 - apex.sample ** 2) / 4);
  return [apex, flank, { trace: (apex.trace + flank.trace) / 2, sample }];
}

function inside({ trace, sample }: Point): Point {
  const { traces, samples } = measured.value!;
  return { trace: clamp(trace, 0, traces - 1), sample: clamp(sample, 0, samples - 1) };
}
