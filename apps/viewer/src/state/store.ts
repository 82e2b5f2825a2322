import type { StepCall } from '@gpr/core';
import type { ColorMapName } from '@gpr/render/browser';
import { computed, signal } from '@preact/signals';
import type { Applied, FileFacts } from '../engine/engine';
import type { Entry } from '../files/entry';
import type { Point, Viewport } from '../plot/viewport';
import { record, redo, startHistory, undo } from './history';
import { noWork, type Reading, type Settings, type Work } from './session';

/** The file on show. */
export interface Opened extends FileFacts {
  entry: Entry;
  reading: Reading;
}

/** What the steps make of it. */
export interface Result extends Omit<Applied, 'fault'> {
  /** The list that it was made from. */
  steps: Work['steps'];
  /** The steps that were applied: all that are switched on, up to one that was refused. */
  calls: readonly StepCall[];
  fault?: { stepId: string; message: string };
}

export interface Display {
  colorMap: ColorMapName;
  contrast: number;
  /** Shows the profile before the steps beside the one after. */
  compare: boolean;
}

export const entries = signal<readonly Entry[]>([]);
export const opened = signal<Opened>();
/** Set while another file is being opened. */
export const opening = signal(false);
/** Why the file that was last asked for could not be opened. */
export const openFault = signal<string>();
export const result = signal<Result>();
export const display = signal<Display>({ colorMap: 'gray', contrast: 1, compare: false });
/** In the result's traces and samples, as is the cursor. */
export const view = signal<Viewport>({ left: 0, right: 1, top: 0, bottom: 1 });
export const cursor = signal<Point>();

export const history = signal(startHistory(noWork));
export const steps = computed(() => history.value.present.steps);
export const settings = computed(() => history.value.present.settings);
export const layers = computed(() => history.value.present.layers);

/** Changes the work, undoably. Changes in a row that name the same gesture are undone as one. */
export function edit(change: Partial<Work>, gesture?: string): void {
  const before = history.peek();
  history.value = record(before, { ...before.present, ...change }, gesture);
}

/** Completes the last change with something that was worked out from it. */
export function amend(change: Partial<Work>): void {
  const before = history.peek();
  history.value = { ...before, present: { ...before.present, ...change } };
}

export function undoEdit(): void {
  history.value = undo(history.peek());
}

export function redoEdit(): void {
  history.value = redo(history.peek());
}

export function changeSettings(change: Partial<Settings>, gesture?: string): void {
  edit({ settings: { ...settings.peek(), ...change } }, gesture);
}

export function changeDisplay(change: Partial<Display>): void {
  display.value = { ...display.peek(), ...change };
}
