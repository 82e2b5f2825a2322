import type { Profile } from '@gpr/core';
import { batch, computed, effect, signal } from '@preact/signals';
import { showError } from '@web/ui';
import { engine } from '../engine/client';
import { convertedView, geometryOf, toLocal, toUncut } from '../picks/coordinates';
import { handles } from '../picks/hyperbola-tool';
import { feeds } from '../plot/feed';
import { confined, wholeView, type Viewport } from '../plot/viewport';
import { callsOf } from './recipe';
import type { ListedStep } from './session';
import { cursor, opening, result, steps, view, type Result } from './store';

/** While a slider is dragged, each value gets this long to show before the next replaces it. */
const SHOWING_MS = 100;

/** Set while the worker is taking in new steps. */
export const applying = signal(false);

/** Whether the result lags behind the list. */
export const lagging = computed(() => applying.value || result.value?.steps !== steps.value);

/** Keeps the result in step with the list. */
export function followSteps(): void {
  const resting = signal(false);
  let sent: readonly ListedStep[] | undefined;
  effect(() => {
    const [wanted, shown] = [steps.value, result.value];
    if (!shown || opening.value || resting.value) return;
    if (wanted === (applying.value ? sent : shown.steps)) return;
    sent = wanted;
    applying.value = resting.value = true;
    setTimeout(() => (resting.value = false), SHOWING_MS);
    resultOf(wanted).then((next) => {
      if (wanted !== sent) return;
      batch(() => {
        applying.value = false;
        if (!opening.peek()) show(next, result.peek()!);
      });
    }, showError);
  });
}

export async function resultOf(list: readonly ListedStep[]): Promise<Result> {
  const calls = callsOf(list);
  const { fault, ...applied } = await engine.apply(calls);
  const refused = fault && list.filter(({ enabled }) => enabled)[fault.index]!;
  return {
    ...applied,
    steps: list,
    calls: calls.slice(0, fault?.index),
    fault: refused && { stepId: refused.id, message: fault.message },
  };
}

/** Drops all that is placed by the traces and samples of the result before. */
export function startAfresh(shown: Viewport): void {
  for (const feed of Object.values(feeds)) feed.clear();
  cursor.value = undefined;
  handles.value = [];
  view.value = shown;
}

function show(next: Result, last: Result): void {
  result.value = next;
  if (shapeOf(next) !== shapeOf(last)) startAfresh(carriedView(last.profile, next.profile));
}

function shapeOf({ profile, calls }: Result): string {
  const { traces, samples, traceOffset, traceStride, sampleOffset } = profile;
  return [traces, samples, traceOffset, traceStride, sampleOffset, geometryOf(calls)].join();
}

/** The same stretch of ground, or all of an axis if all of it was on show. */
function carriedView(from: Profile, to: Profile): Viewport {
  const [old, was, whole] = [view.peek(), wholeView(from), wholeView(to)];
  const alike = Math.abs(from.traceStride ?? 1) === Math.abs(to.traceStride ?? 1);
  const moved = convertedView(old, (point) =>
    alike && from.regridded === to.regridded
      ? toLocal(to, toUncut(from, point))
      : { ...point, trace: (point.trace * to.traces) / from.traces },
  );
  const { left, right } = old.left === was.left && old.right === was.right ? whole : moved;
  const { top, bottom } = old.top === was.top && old.bottom === was.bottom ? whole : moved;
  return confined({ left, right, top, bottom }, to);
}
