import { execFileSync } from 'node:child_process';

/** Tests run the built command and its workers, so a stale build would test old code. */
export default function buildFirst() {
  // No test leaves this machine, and loading extra certificates slows every process that one starts.
  delete process.env.NODE_EXTRA_CA_CERTS;
  execFileSync(process.execPath, ['--import=tsx', 'tools/build/src/main.ts', '--no-types'], {
    stdio: 'inherit',
  });
}
