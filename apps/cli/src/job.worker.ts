import { serveTasks } from '@ese/jobs';
import { createStandardRegistry } from '@gpr/tasks';
import { fileURLToPath } from 'node:url';

const suppliedWorkflows = fileURLToPath(
  new URL('../../examples/water-equivalent', import.meta.url),
);

serveTasks({
  service: 'GPR',
  createRegistry: (path) => createStandardRegistry({ path: [...path, suppliedWorkflows] }),
});
