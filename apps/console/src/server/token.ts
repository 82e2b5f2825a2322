import { signal, type ReadonlySignal } from '@preact/signals';
import { browserStorage } from '@web/ui';

const STORAGE_KEY = 'gpr-console-token-v1';
/** It outlasts a reload, but not the browser's tab. */
const storage = browserStorage('sessionStorage');
const held = signal(storage?.getItem(STORAGE_KEY) ?? undefined);

/** The server's token or the admin token, whichever the user gave last. */
export const token: ReadonlySignal<string | undefined> = held;

/** Whether the server has refused to show something, whatever it said of itself at first. */
export const wasRefused = signal(false);

export function keepToken(value: string): void {
  storage?.setItem(STORAGE_KEY, value);
  held.value = value;
}

export function forgetToken(): void {
  storage?.removeItem(STORAGE_KEY);
  held.value = undefined;
}
