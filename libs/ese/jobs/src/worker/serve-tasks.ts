import { closeConnections } from '@net/request';
import { messageOf } from '@tasks/registry';
import { stringifyJson } from '@tasks/validate';
import { strongerReset, type JobOrder } from '../job';
import { ClusterAccess } from './cluster-access';
import { allowOnlyHosts } from './fetch-hosts';
import { holdLifeline } from './lifeline';
import { NodeLink } from './node-link';
import type { FromWorker, Posting, ToWorker, WorkerSettings } from './protocol';
import { runJob } from './run-job';
import { TaskLibrary, type TaskSource } from './task-library';

/** The whole of a worker script: runs the jobs that its pool sends, until it is killed. */
export function serveTasks(source: TaskSource): void {
  if (!process.send) throw new Error('A worker script is for a job server to start.');
  const send: (message: FromWorker) => void = process.send.bind(process);
  // Some libraries report to any parent that they find, and this one is not theirs.
  delete process.send;
  const settings = JSON.parse(process.argv[2]!) as WorkerSettings;
  holdLifeline(settings.memoryLimitMb);
  allowOnlyHosts(settings.allowedFetchHosts);
  const library = new TaskLibrary(source, settings);
  const link = new NodeLink(send);
  let isRunningJob = false;

  const abandon = (error: string): void => {
    send({ type: 'ended', outcome: { state: 'failed', error }, spent: true });
  };
  const run = async (order: JobOrder, posting?: Posting): Promise<void> => {
    const before = countBackgroundWork();
    isRunningJob = true;
    const outcome = await runJob(order, {
      library,
      settings: { ...settings, documentRoot: posting?.documentRoot ?? settings.documentRoot },
      cluster: posting && new ClusterAccess(link, posting),
      abandon,
      sendProgress: (progress) => send({ type: 'progress', progress }),
    });
    isRunningJob = false;
    // Not awaited: it would wait for any transfer that the task left running.
    if (order.reset === 'closeEnvi') void closeConnections();
    // A timer or process that the task left behind could otherwise fail someone else's job.
    const isLittered = order.reset !== 'no' && countBackgroundWork() > before;
    const spent = isLittered || strongerReset(order.reset, 'yes') === order.reset;
    send({ type: 'ended', outcome, spent });
  };
  const list = async (taskFolder?: string): Promise<void> => {
    send({ type: 'listed', listingJson: stringifyJson(await library.list(taskFolder)) });
  };

  process.on('uncaughtException', (error) => {
    console.error(error);
    if (isRunningJob) abandon(`The task crashed: ${messageOf(error)}`);
    else process.exit(1);
  });
  process.on('message', (message: ToWorker) => {
    if (message.type === 'answer') link.hear(message);
    else if (message.type === 'run') void run(message.order, message.posting);
    else void list(message.taskFolder);
  });
  send({ type: 'ready' });
}

function countBackgroundWork(): number {
  return process
    .getActiveResourcesInfo()
    .filter((kind) => kind === 'Timeout' || kind === 'ProcessWrap').length;
}
