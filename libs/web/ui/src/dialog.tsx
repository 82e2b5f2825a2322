import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './button';

interface DialogProps {
  title: string;
  /** Called for Escape and the close button. The caller then stops rendering the dialog. */
  onClose: () => void;
  wide?: boolean;
  /** Buttons for the foot. */
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. Focus returns to where it was. */
export function Dialog({ title, onClose, wide, actions, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('.stack :is(input, select, textarea, button)')?.focus();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      // The event also follows the end of rendering, which the caller need not hear of.
      onClose={() => dialog.current && onClose()}
    >
      <header class="row">
        <h2 id={titleId} class="grow one-line">
          {title}
        </h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </header>
      <div class="stack">{children}</div>
      {actions && <footer class="row">{actions}</footer>}
    </dialog>
  );
}
