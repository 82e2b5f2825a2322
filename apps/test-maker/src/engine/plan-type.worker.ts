import { messageOf } from '../failure';
import type { Job, Verdict } from './lanes';
import { planType } from './plan-type';
import { progressWriter } from './progress';

async function answer({ type, bundleUrl, progressFile }: Job): Promise<void> {
  const lines: string[] = [];
  const reporter = { log: (line: string) => lines.push(line), begin: progressWriter(progressFile) };
  const verdict: Verdict = await planType(type, bundleUrl, reporter).then(
    (files) => ({ lines, files }),
    (error: unknown) => ({ lines, fault: messageOf(error) }),
  );
  process.send!(verdict);
}

process.on('message', (job: Job) => void answer(job));
// The parent may have been killed.
process.on('disconnect', () => process.exit());
// A case may hold a rejected promise that its code never looks at.
process.on('unhandledRejection', () => undefined);
process.on('uncaughtException', (error) => process.send!(messageOf(error)));
