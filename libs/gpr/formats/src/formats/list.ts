import { dt1 } from './dt1';
import { envi } from './envi';
import type { Format } from './format';
import { gssi } from './gssi';
import { impulseRadar } from './impulseradar';
import { mala } from './mala';
import { npy } from './npy';
import { segy } from './segy';

/** To add a format, write its folder and name it here. */
export const formats: readonly Format[] = [mala, gssi, dt1, impulseRadar, segy, envi, npy];
