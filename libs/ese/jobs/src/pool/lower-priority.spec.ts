import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { getPriority } from 'node:os';
import { lowerPriority } from './lower-priority';

test('a worker gives way to the server, and one that has gone is no fault', async () => {
  const own = getPriority();
  const child = spawn(process.execPath, ['-e', 'process.stdin.resume()'], { detached: true });
  lowerPriority(child.pid);
  const priorities = [getPriority(), getPriority(child.pid)];
  child.kill();
  await once(child, 'exit');
  expect(priorities).toEqual([own, Math.min(own + 5, 19)]);
  expect(() => lowerPriority(child.pid)).not.toThrow();
});
