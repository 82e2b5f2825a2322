import { parentPort } from 'node:worker_threads';
import type { FromWorker, ToWorker } from './lanes';
import { runJob } from './run-job';

const port = parentPort!;
const post = (message: FromWorker): void => port.postMessage(message);
const cancelling = new AbortController();

port.on('message', (message: ToWorker) => {
  if (message === 'cancel') return cancelling.abort();
  runJob(message, { signal: cancelling.signal, onShare: (share) => post({ share }) }).then(
    (outcome) => post({ outcome }),
    () => post('cancelled'),
  );
});
