import { signal } from '@preact/signals';

export const panelNames = ['Filter', 'Depth', 'Pick', 'File'] as const;

/** The side panel on show. */
export const panel = signal<(typeof panelNames)[number]>('Filter');
export const dialog = signal<'add-step' | 'export' | 'apply' | 'keys'>();

export function closeDialog(): void {
  dialog.value = undefined;
}
