import { Button, Dialog } from '@web/ui';
import type { ComponentChildren, JSX } from 'preact';
import { Trouble } from './trouble';
import { useAction } from './use-action';

interface FormDialogProps {
  title: string;
  /** The label of the button that does it. */
  verb: string;
  /** It cannot be undone. */
  destroys?: boolean;
  /** If it throws, the dialog stays open and says why. */
  action: () => Promise<unknown>;
  onClose: (done: boolean) => void;
  children: ComponentChildren;
}

/** Asks for what an action needs, or only for consent to it. */
export function FormDialog(props: FormDialogProps): JSX.Element {
  const { title, verb, destroys, action, onClose, children } = props;
  const { run, busy, error } = useAction(() => action().then(() => onClose(true)));
  return (
    <Dialog title={title} onClose={() => onClose(false)}>
      <form class="stack dialog-form" aria-busy={busy} onSubmit={run}>
        {children}
        <Trouble error={error} />
        <div class="row end">
          <Button onClick={() => onClose(false)}>Cancel</Button>
          <Button type="submit" kind={destroys ? 'danger' : 'primary'}>
            {verb}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
