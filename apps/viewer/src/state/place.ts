import { effect } from '@preact/signals';
import type { Viewport } from '../plot/viewport';
import { attempt } from './scales';
import { display, opened, view, type Display } from './store';

/** Where the user was, and how things looked. Nothing is lost if this is. */
interface Place {
  /** Of the profile. */
  key: string;
  view: Viewport;
  display: Display;
}

const STORAGE_KEY = 'gpr-viewer-place-v1';

/** This tab's place before a reload, or else the last of any tab. */
export function lastPlace(): Place | undefined {
  return attempt(() => {
    const text = sessionStorage.getItem(STORAGE_KEY) ?? localStorage.getItem(STORAGE_KEY);
    return text === null ? undefined : (JSON.parse(text) as Place);
  }).value;
}

export function keepPlace(): void {
  display.value = { ...display.value, ...lastPlace()?.display };
  effect(() => {
    if (!opened.value) return;
    const place: Place = { key: opened.value.entry.key, view: view.value, display: display.value };
    attempt(() => {
      for (const storage of [sessionStorage, localStorage]) {
        storage.setItem(STORAGE_KEY, JSON.stringify(place));
      }
    });
  });
}
