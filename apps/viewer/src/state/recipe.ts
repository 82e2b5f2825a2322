import type { StepCall } from '@gpr/core';
import { findStep } from '@gpr/filters';
import { computed, signal } from '@preact/signals';
import { depth } from './scales';
import { newId, type ListedStep } from './session';
import { edit, steps } from './store';

/** The step that was added last, whose form is to take the focus. */
export const addedStepId = signal<string>();

export const recipe = computed(() => callsOf(steps.value));

/** The steps that are switched on, as the libraries take them. */
export function callsOf(list: readonly ListedStep[]): StepCall[] {
  return list
    .filter(({ enabled }) => enabled)
    .map(({ step, parameters }) => ({ step, parameters }));
}

/** A step that needs a velocity starts with that of the depth settings. */
export function addStep(step: string): void {
  const velocity = depth.value?.value?.scale.ground.velocity;
  const takesOne = findStep(step).parameters.some(({ name }) => name === 'velocity');
  const parameters = velocity && takesOne ? { velocity: Number(velocity.toPrecision(4)) } : {};
  const added = listed({ step, parameters });
  addedStepId.value = added.id;
  edit({ steps: [...steps.value, added] });
}

export function replaceSteps(calls: readonly StepCall[]): void {
  edit({ steps: calls.map(listed) });
}

export function changeStep(id: string, change: Partial<ListedStep>, gesture?: string): void {
  const changed = steps.value.map((step) => (step.id === id ? { ...step, ...change } : step));
  edit({ steps: changed }, gesture);
}

export function moveStep(id: string, toIndex: number): void {
  const moved = steps.value.find((step) => step.id === id);
  if (!moved || toIndex < 0 || toIndex >= steps.value.length) return;
  edit({ steps: steps.value.filter((step) => step !== moved).toSpliced(toIndex, 0, moved) });
}

export function removeStep(id: string): void {
  edit({ steps: steps.value.filter((step) => step.id !== id) });
}

function listed({ step, parameters = {} }: StepCall): ListedStep {
  return { id: newId(), step, parameters, enabled: true };
}
