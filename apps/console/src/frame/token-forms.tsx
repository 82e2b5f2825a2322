import { Button, Field, Icon } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FormDialog } from '../parts/form-dialog';
import { Trouble } from '../parts/trouble';
import { useAction } from '../parts/use-action';
import { opens, type TokenQuestion } from '../server/admin';
import { keepToken } from '../server/token';

/** Stands in for the tabs, on a server that shows nothing without its token. */
export function SignIn(): JSX.Element {
  const [text, setText] = useState('');
  const { run, busy, error } = useAction(() =>
    tryToken(text, 'jobs?limit=0', "That is neither the server's token nor the admin token."),
  );
  return (
    <form class="sign-in card stack" onSubmit={run}>
      <h1 class="row">
        <Icon name="lock" /> This server needs a token
      </h1>
      <p>
        Give the token that it was started with. To change the catalog or the data, give the admin
        token: <WhereItIs />
      </p>
      <TokenField label="Token" text={text} onInput={setText} />
      <Trouble error={error} />
      <Button type="submit" kind="primary" disabled={busy}>
        Sign in
      </Button>
    </form>
  );
}

export function AdminTokenDialog({ answer }: TokenQuestion): JSX.Element {
  const [text, setText] = useState('');
  return (
    <FormDialog
      title="Admin token"
      verb="Continue"
      action={() => tryToken(text, 'token', 'That is not the admin token.')}
      onClose={answer}
    >
      <p>
        A change to the catalog or the data needs the admin token: <WhereItIs />
      </p>
      <TokenField label="Admin token" text={text} onInput={setText} />
    </FormDialog>
  );
}

function WhereItIs(): JSX.Element {
  return (
    <>
      it is in the file <code>bin/admin.token</code> of the server's work folder.
    </>
  );
}

interface TokenFieldProps {
  label: string;
  text: string;
  onInput: (text: string) => void;
}

function TokenField({ label, text, onInput }: TokenFieldProps): JSX.Element {
  return (
    <Field
      label={label}
      control={(id) => (
        <input
          id={id}
          type="password"
          autocomplete="off"
          required
          autofocus
          value={text}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    >
      <p class="hint">It is kept until you close this browser tab.</p>
    </Field>
  );
}

/** Keeps a token only if it opens the route. */
async function tryToken(text: string, route: string, refusal: string): Promise<void> {
  const candidate = text.trim();
  const fitsHeader = /^[ -~]+$/.test(candidate);
  if (!fitsHeader || !(await opens(route, candidate))) throw new Error(refusal);
  keepToken(candidate);
}
