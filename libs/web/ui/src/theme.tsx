import { signal, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { IconButton } from './button';
import { browserStorage } from './storage';

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'gpr-theme-v1';
const current = signal<Theme>('light');

/** The theme in force. Canvas drawing reads it, so as to redraw when it changes. */
export const theme: ReadonlySignal<Theme> = current;

/** Follows the system's theme until the user chooses one. Call it before the first render. */
export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => apply(chosen() ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', follow);
  follow();
}

/** The button that switches between light and dark. */
export function ThemeButton(): JSX.Element {
  const other = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <IconButton
      icon={other === 'dark' ? 'moon' : 'sun'}
      label={`Use the ${other} theme`}
      onClick={() => {
        apply(other);
        browserStorage('localStorage')?.setItem(STORAGE_KEY, other);
      }}
    />
  );
}

/** A token such as `--ink` as a plain colour, which is what a canvas needs. */
export function tokenColour(token: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.color = `var(${token})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

function apply(next: Theme): void {
  document.documentElement.dataset.theme = next;
  current.value = next;
}

function chosen(): Theme | undefined {
  const stored = browserStorage('localStorage')?.getItem(STORAGE_KEY);
  return stored === 'light' || stored === 'dark' ? stored : undefined;
}
