import { useState } from 'preact/hooks';

interface Action {
  /** Fit for a form's `onSubmit`. It does nothing while the action is under way. */
  run: (event?: Event) => void;
  busy: boolean;
  /** What the last run threw. */
  error?: unknown;
}

/** Something slow that the user asks for, and that may be refused. */
export function useAction(action: () => Promise<unknown>): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  function run(event?: Event): void {
    event?.preventDefault();
    if (state.busy) return;
    setState({ busy: true });
    action().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error }),
    );
  }
  return { ...state, run };
}
