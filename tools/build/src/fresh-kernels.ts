// For `node --import`, before a program that runs the libraries from their source.
import { buildKernels } from './kernels';

await buildKernels();
