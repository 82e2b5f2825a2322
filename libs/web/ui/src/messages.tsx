import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from './button';
import { Icon } from './icon';

type Tone = 'info' | 'success' | 'warning' | 'error';

const BRIEF_MS = 4000;
const MOST_SHOWN = 4;
const shown = signal<readonly { text: string; tone: Tone }[]>([]);

/** Shows text in {@link Messages}. Warnings and errors stay until they are dismissed. */
export function showMessage(text: string, tone: Tone = 'info'): void {
  const others = shown.peek().filter((message) => message.text !== text);
  shown.value = [...others, { text, tone }].slice(-MOST_SHOWN);
  if (tone === 'info' || tone === 'success') setTimeout(() => dismiss(text), BRIEF_MS);
}

/** Shows what was thrown, unless it only says that the work was cancelled. */
export function showError(error: unknown): void {
  if (error instanceof Error && error.name === 'AbortError') return;
  showMessage(messageOf(error), 'error');
}

/** The text of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function dismiss(text: string): void {
  shown.value = shown.peek().filter((message) => message.text !== text);
}

/** The floating messages. A page renders this once. */
export function Messages(): JSX.Element {
  return (
    <div class="messages stack" aria-live="polite">
      {shown.value.map(({ text, tone }) => (
        <Notice key={text} tone={tone} onDismiss={() => dismiss(text)}>
          {text}
        </Notice>
      ))}
    </div>
  );
}

interface NoticeProps {
  tone?: Tone;
  onDismiss?: () => void;
  children: ComponentChildren;
}

/** A message in the flow of the page. */
export function Notice({ tone = 'info', onDismiss, children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div class="grow">{children}</div>
      {onDismiss && <IconButton icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
