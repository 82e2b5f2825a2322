import { effect, signal } from '@preact/signals';
import { showError } from '@web/ui';
import { engine, wasCancelled } from '../engine/client';
import { amend, layers, result } from '../state/store';
import { toLocal, toUncut } from './coordinates';
import type { Line } from './layer';
import { shownLayers } from './layers';

/** Set while the worker is tracing a line. */
export const tracing = signal(false);

/** What was doubtful about the line that was traced last. */
export const warnings = signal<readonly string[]>([]);

/** Traces each guided line again after its anchors have changed, one line at a time. */
export function followGuides(): void {
  effect(() => {
    const line = shownLayers.value.flatMap(({ lines }) => lines).find(({ stale }) => stale);
    if (!line || !result.value || tracing.value) return;
    tracing.value = true;
    void trace(line).finally(() => (tracing.value = false));
  });
}

async function trace(line: Line): Promise<void> {
  const { profile, revision } = result.peek()!;
  const through = line.anchors.map((anchor) => toLocal(profile, anchor));
  let { points } = line;
  try {
    const found = await engine.pick(revision, { ...line.guide, through });
    points = found.points.map((point) => toUncut(profile, point));
    warnings.value = found.warnings;
  } catch (error) {
    if (wasCancelled(error)) return;
    showError(error);
  }
  const traced = { anchors: line.anchors, guide: line.guide, points };
  amend({
    layers: layers.peek().map((layer) => {
      const index = layer.lines.indexOf(line);
      return index < 0 ? layer : { ...layer, lines: layer.lines.with(index, traced) };
    }),
  });
}
