import { Messages, Notice } from '@web/ui';
import type { JSX } from 'preact';
import { AddStepDialog } from '../dialogs/add-step-dialog';
import { ApplyDialog } from '../dialogs/apply-dialog';
import { ExportDialog } from '../dialogs/export-dialog';
import { KeysDialog } from '../dialogs/keys-dialog';
import { dialog } from '../state/page';
import { openFault, result } from '../state/store';
import { TopBar } from './top-bar';
import { Welcome } from './welcome';
import { Workbench } from './workbench';

const dialogs = {
  'add-step': AddStepDialog,
  apply: ApplyDialog,
  export: ExportDialog,
  keys: KeysDialog,
};

export function App(): JSX.Element {
  const OpenDialog = dialog.value && dialogs[dialog.value];
  return (
    <>
      <TopBar />
      {result.value ? <Workbench /> : <Welcome />}
      {OpenDialog && <OpenDialog />}
      {openFault.value !== undefined && (
        <div class="messages open-fault">
          <Notice tone="error" onDismiss={() => (openFault.value = undefined)}>
            {openFault.value}
          </Notice>
        </div>
      )}
      <Messages />
    </>
  );
}
