import { messageOf } from '../failure';
import type { Job, Verdict } from './lanes';
import { planType } from './plan-type';

async function answer({ type, bundleUrl }: Job): Promise<void> {
  const lines: string[] = [];
  const verdict: Verdict = await planType(type, bundleUrl, (line) => lines.push(line)).then(
    (files) => ({ lines, files }),
    (error: unknown) => ({ lines, fault: messageOf(error) }),
  );
  process.send!(verdict);
}

process.on('message', (job: Job) => void answer(job));
// A type's set-up may have left a timer or a server running.
process.on('disconnect', () => process.exit());
// A case may hold a rejected promise that its code never looks at.
process.on('unhandledRejection', () => undefined);
process.on('uncaughtException', (error) => process.send!(messageOf(error)));
