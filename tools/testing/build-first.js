import { execFileSync } from 'node:child_process';

/** Tests run the built command and its workers, so a stale build would test old code. */
export default function buildFirst() {
  execFileSync(process.execPath, ['--import=tsx', 'tools/build/src/main.ts', '--no-types'], {
    stdio: 'inherit',
  });
}
