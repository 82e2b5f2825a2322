import { envi } from './envi';
import type { Format } from './format';
import { mala } from './mala';
import { npy } from './npy';

/** To add a format, write its folder and name it here. */
export const formats: readonly Format[] = [mala, envi, npy];
