import { Button } from '@web/ui';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox } from '../parts/controls';
import { LogText, type Log } from '../parts/log-text';
import { askAdmin } from '../server/admin';
import { useReply } from '../server/use-reply';

export function LogsTab(): JSX.Element {
  const [live, setLive] = useState(false);
  const log = useReply(() => askAdmin<Log>('log'), [], { live });
  return (
    <div class="page filling">
      <div class="toolbar">
        <h1>Error log</h1>
        <p class="grow hint">
          Trouble with the configuration, task files, uploads and nodes. Its times are UTC.
        </p>
        <Checkbox label="Auto Refresh" value={live} onChange={setLive} />
        <Button icon="refresh" onClick={log.refresh}>
          Refresh
        </Button>
      </div>
      <LogText label="Error log" log={log} />
    </div>
  );
}
