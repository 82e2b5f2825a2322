import { parentPort } from 'node:worker_threads';
import type { Job } from '../job';
import type { FromWorker, ToWorker } from './lanes';
import { runJob } from './run-job';

const port = parentPort!;
const post = (message: FromWorker): void => port.postMessage(message);
const cancelling = new AbortController();

port.on('message', (message: ToWorker) => {
  if (message === 'cancel') cancelling.abort();
  else start(message);
});

function start(job: Job): void {
  runJob(job, { signal: cancelling.signal, onShare: (share) => post({ share }) }).then(
    (outcome) => post({ outcome }),
    () => post('cancelled'),
  );
}
