import type { StepCall } from '@gpr/core';
import { findStep } from '@gpr/filters';
import { computed, signal } from '@preact/signals';
import { engine } from '../engine/client';
import { depth } from './scales';
import { newId, type ListedStep } from './session';
import { edit, opened, steps } from './store';

const SPECTRAL_STEPS = ['dewow', 'band_pass'];

/** The step that was added last, whose form is to take the focus. */
export const addedStepId = signal<string>();

export const recipe = computed(() => callsOf(steps.value));

/** The steps that are switched on, as the libraries take them. */
export function callsOf(list: readonly ListedStep[]): StepCall[] {
  return list
    .filter(({ enabled }) => enabled)
    .map(({ step, parameters }) => ({ step, parameters }));
}

export async function addStep(step: string): Promise<void> {
  const file = opened.value;
  const parameters = await startingValues(step);
  if (opened.value !== file) return;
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

/** From the depth settings or the profile's spectrum, so that a new step shows a result at once. */
async function startingValues(step: string): Promise<StepCall['parameters']> {
  if (SPECTRAL_STEPS.includes(step)) {
    // If the profile cannot give them, the step itself says what is missing.
    const suggested = await engine.suggestSteps().catch(() => []);
    return suggested.find((call) => call.step === step)?.parameters;
  }
  const velocity = depth.value?.value?.scale.ground.velocity;
  const takesOne = findStep(step).parameters.some(({ name }) => name === 'velocity');
  return velocity && takesOne ? { velocity: Number(velocity.toPrecision(4)) } : {};
}

function listed({ step, parameters = {} }: StepCall): ListedStep {
  return { id: newId(), step, parameters, enabled: true };
}
