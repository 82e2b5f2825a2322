import { serveTasks } from '@ese/jobs';
import { createStandardRegistry } from '@gpr/tasks';

serveTasks({ service: 'GPR', createRegistry: (path) => createStandardRegistry({ path }) });
