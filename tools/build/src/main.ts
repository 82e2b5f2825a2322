import { buildCommand } from './command';
import { buildKernels } from './kernels';

await buildKernels();
await buildCommand();
