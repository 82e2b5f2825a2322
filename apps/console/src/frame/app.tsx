import type { AdminInfo } from '@ese/server';
import { Button, Messages, Tabs, ThemeButton } from '@web/ui';
import type { JSX } from 'preact';
import { DataTab } from '../data/data-tab';
import { JobDialog } from '../jobs/job-dialog';
import { JobsTab } from '../jobs/jobs-tab';
import { LogsTab } from '../logs/logs-tab';
import { NodesTab } from '../nodes/nodes-tab';
import { Trouble } from '../parts/trouble';
import { askAdmin, tokenQuestion } from '../server/admin';
import { forgetToken, token, wasRefused } from '../server/token';
import { useReply } from '../server/use-reply';
import { TasksTab } from '../tasks/tasks-tab';
import { UsageTab } from '../usage/usage-tab';
import { goToTab, place, tabNames, type TabName } from './place';
import { AdminTokenDialog, SignIn } from './token-forms';

const tabs: Record<TabName, (props: { info: AdminInfo }) => JSX.Element> = {
  Tasks: TasksTab,
  Jobs: JobsTab,
  Nodes: NodesTab,
  Logs: LogsTab,
  Usage: UsageTab,
  Data: DataTab,
};

export function App(): JSX.Element {
  const { value: info, error } = useReply(() => askAdmin<AdminInfo>('info'), []);
  const hasToken = token.value !== undefined;
  const isLocked = !hasToken && (wasRefused.value || info?.needsToken);
  const { tab, job } = place.value;
  const Tab = tabs[tab];
  return (
    <>
      <header class="top-bar row">
        <span class="brand">gpr console</span>
        {!isLocked && <Tabs label="Sections" names={tabNames} selected={tab} onSelect={goToTab} />}
        <span class="grow hint one-line server">
          {location.host}
          {info && ` · version ${info.version}`}
        </span>
        {hasToken && (
          <Button kind="quiet" icon="lock" onClick={forgetToken}>
            Forget token
          </Button>
        )}
        <ThemeButton />
      </header>
      <main aria-label={tab}>
        <Trouble error={error} />
        {info && (isLocked ? <SignIn /> : <Tab info={info} />)}
      </main>
      {info && !isLocked && job && <JobDialog key={job.id} {...job} />}
      {tokenQuestion.value && <AdminTokenDialog {...tokenQuestion.value} />}
      <Messages />
    </>
  );
}
